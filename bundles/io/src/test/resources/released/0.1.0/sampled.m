% Written by Plectic.
A = [
    0.1, -0.3333333333333333
    2.5e-7, 0.75
];
B = [
    1, 0, -2
    0.5, 30000000000, 4
];
C = [
    7, -0.2
];
D = [
    0, 0.25, -1
];
E = sparse([1, 1, 2], ...
    [1, 2, 2], ...
    [2, -0.5, 3], 2, 2);
dt = 0.05;
inputNames = {'force'; 'it''s "é", 50%'; '=1+2'};
outputNames = {'θ'};
stateNames = {'x 1'; ['two', char(10), 'lines']};
