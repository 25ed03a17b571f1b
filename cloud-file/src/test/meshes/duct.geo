// The meshes beside this file were made from it with gmsh -3, and -format msh41, su2, or msh22 with -order 2.
SetFactory("OpenCASCADE");
Box(1) = {0,0,0,2,1,1};
Box(2) = {0.75,0.25,0.25,0.5,0.5,0.5};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
Physical Volume("air") = {3};
Physical Surface("block") = Surface In BoundingBox{0.7,0.2,0.2,1.3,0.8,0.8};
Physical Surface("inlet") = Surface In BoundingBox{-0.1,-0.1,-0.1,0.1,1.1,1.1};
Mesh.MeshSizeMax = 0.45;
