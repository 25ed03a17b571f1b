// rooms.msh was made from this with gmsh -2. It has a wall from floor to ceiling, and a bent fence that stands on the floor.
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1.5, 0, 0}; Point(4) = {2, 0, 0}; Point(5) = {2, 1, 0};
Point(6) = {1, 1, 0}; Point(7) = {0, 1, 0}; Point(8) = {1.5, 0.5, 0}; Point(9) = {1.75, 0.5, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5}; Line(5) = {5, 6}; Line(6) = {6, 7};
Line(7) = {7, 1}; Line(8) = {2, 6}; Line(9) = {3, 8}; Line(10) = {8, 9};
Curve Loop(1) = {1, 8, 6, 7}; Plane Surface(1) = {1};
Curve Loop(2) = {2, 3, 4, 5, -8}; Plane Surface(2) = {2};
Curve{9, 10} In Surface{2};
Physical Curve("partition") = {8};
Physical Curve("fence") = {9, 10};
Physical Surface("air") = {1, 2};
Mesh.MeshSizeMax = 0.2;
