% Written by Plectic.
A = [
    -1, 2
    0, -3
];
B = [
    1
    0.5
];
C = [
    4, 0.1
];
D = 0;
nu = 0.7;
