% Written by Plectic.
X = [
    1.5, -2, 0.1
    4.0e-9, 5, 6
];
