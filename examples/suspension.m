% A quarter of a car: the body on its spring and damper, the wheel on its tyre.
% The input is the height of the road, and the output that of the body.
body = 290;  wheel = 45;          % kg
spring = 17e3;  tyre = 190e3;     % N/m
damper = 1000;                    % Ns/m

A = [zeros(2), eye(2)
     [-spring,  spring,        -damper,  damper] / body
     [ spring, -spring - tyre,  damper, -damper] / wheel];
B = [0; 0; 0; tyre / wheel];
C = [1 0 0 0];
D = 0;

sys = ss(A, B, C, D, 'InputName', {'road'}, 'OutputName', {'body'});
