// Prisms round a unit sphere. The first layer is over 10,000 times wider than it is high.
h = 0.7;
Point(1) = {0,0,0,h}; Point(2) = {1,0,0,h}; Point(3) = {0,1,0,h}; Point(4) = {0,0,1,h}; Point(5) = {-1,0,0,h}; Point(6) = {0,-1,0,h}; Point(7) = {0,0,-1,h};
Circle(1) = {2,1,3}; Circle(2) = {3,1,5}; Circle(3) = {5,1,6}; Circle(4) = {6,1,2};
Circle(5) = {2,1,4}; Circle(6) = {3,1,4}; Circle(7) = {5,1,4}; Circle(8) = {6,1,4};
Circle(9) = {2,1,7}; Circle(10) = {3,1,7}; Circle(11) = {5,1,7}; Circle(12) = {6,1,7};
For k In {1:4}
  Curve Loop(k) = {k, 5 + k % 4, -(4 + k)}; Surface(k) = {k};
  Curve Loop(4 + k) = {-k, 8 + k, -(9 + k % 4)}; Surface(4 + k) = {4 + k};
EndFor
For k In {0:13}
  counts[k] = 1; heights[k] = 3e-5 * (2^(k + 1) - 1);
EndFor
Extrude { Surface{1:8}; Layers{counts[], heights[]}; Recombine; }
Physical Surface("wall") = {1:8};
Physical Volume("air") = Volume{:};
