function [X, L, G, report] = care(varargin)
%CARE The stabilizing solution of a continuous-time Riccati equation.
%   [X, L, G] = plectic.care(A, B, Q, R, S, E) solves
%
%       A'XE + E'XA - (E'XB + S) inv(R) (E'XB + S)' + Q = 0.
%
%   L are the poles of the closed loop under u = -Gx. R, S and E may be empty or
%   left out, and are then I, 0 and I. Options follow as in plectic.run.

[X, L, G, report] = plectic.internal.riccati('care', varargin);
end
