// Prisms over an unstructured floor. The first layer is 10,000 times wider than it is high.
Point(1) = {0, 0, 0, 0.25}; Point(2) = {1, 0, 0, 0.25}; Point(3) = {1, 1, 0, 0.25}; Point(4) = {0, 1, 0, 0.25};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
For k In {0:13}
  counts[k] = 1; heights[k] = (2^(k + 1) - 1) / (2^14 - 1);
EndFor
out[] = Extrude {0, 0, 0.4} { Surface{1}; Layers{counts[], heights[]}; Recombine; };
Physical Surface("wall") = {1};
Physical Volume("air") = {out[1]};
