% Written by Plectic.
A = -0.5;
B = 1;
C = 2;
D = 0;
notes = struct();
notes.gain = [
    3, 0.1
];
notes.author = {'me'};
