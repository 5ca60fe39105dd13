% Written by Plectic.
X = [
    1, 1
    1, 2
];
