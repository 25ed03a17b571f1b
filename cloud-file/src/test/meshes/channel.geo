// The meshes channel-* were made from this with gmsh -2 -order 2 -save_parametric, in msh22 and msh41, and with -bin.
Point(1) = {0, 0, 0}; Point(2) = {2, 0, 0}; Point(3) = {2, 1, 0}; Point(4) = {0, 1, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
Physical Point("corner") = {1};
Physical Curve("walls") = {1, 3};
Physical Curve("böden") = {-1};
Physical Curve("outlet") = {2};
Physical Surface("fluid") = {1};
Physical Surface("all") = {1};
Periodic Curve{2} = {-4} Translate{2, 0, 0};
Mesh.MeshSizeMin = 0.8; Mesh.MeshSizeMax = 0.8;
