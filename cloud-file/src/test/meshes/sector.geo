// A sector of 40 degrees round the axis (1, 1, 1), made with gmsh -3. In sector-matched.msh, for which
// -setnumber matched 1 was added, the side "high" is a turned copy of "low", point for point.
DefineConstant[matched = 0];
angle = 40 * Pi / 180; a = 1 / Sqrt(3); r = 1 / Sqrt(2);
For k In {0:3}
  radius = 1 + (k == 1 || k == 2); height = 0.8 * (k > 1);
  Point(k + 1) = {r * radius + a * height, -r * radius + a * height, a * height};
EndFor
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
swept[] = Extrude{{1, 1, 1}, {0, 0, 0}, angle}{Surface{1};};
Physical Surface("low") = {1};
Physical Surface("high") = {swept[0]};
Physical Volume("gas") = {swept[1]};
MeshSize{Point{:}} = 0.3;
If (matched)
  Periodic Surface{swept[0]} = {1} Rotate{{a, a, a}, {0, 0, 0}, angle};
Else
  MeshSize{1:4} = 0.22;
EndIf
