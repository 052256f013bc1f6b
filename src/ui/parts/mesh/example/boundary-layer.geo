// An inclined ellipse in a channel, with layers of thin quadrilaterals on it and on both walls.
// gmsh -2 boundary-layer.geo -format msh41 -o boundary-layer.msh
coarse = 0.11; fine = 0.055; tilt = -0.35;

Point(1) = {0, 0, 0, coarse}; Point(2) = {3, 0, 0, coarse};
Point(3) = {3, 2, 0, coarse}; Point(4) = {0, 2, 0, coarse};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};

Point(5) = {1.3, 1, 0, fine};
Point(6) = {1.85, 1, 0, fine / 2}; Point(7) = {1.3, 1.24, 0, fine};
Point(8) = {0.75, 1, 0, fine / 2}; Point(9) = {1.3, 0.76, 0, fine};
Rotate {{0, 0, 1}, {1.3, 1, 0}, tilt} { Point{6:9}; }
Ellipse(5) = {6, 5, 6, 7}; Ellipse(6) = {7, 5, 8, 8}; Ellipse(7) = {8, 5, 8, 9}; Ellipse(8) = {9, 5, 6, 6};

Curve Loop(1) = {1:4}; Curve Loop(2) = {5:8};
Plane Surface(1) = {1, 2};

Field[1] = BoundaryLayer;
Field[1].CurvesList = {1, 3, 5:8};
Field[1].PointsList = {1:4};
Field[1].Size = 1e-4;
Field[1].Ratio = 2.6;
Field[1].Thickness = 0.06;
Field[1].Quads = 1;
BoundaryLayer Field = 1;

Physical Curve("inlet") = {4};
Physical Curve("outlet") = {2};
Physical Curve("walls") = {1, 3};
Physical Curve("obstacle") = {5:8};
Physical Surface("fluid") = {1};
