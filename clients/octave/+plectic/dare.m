function [X, L, G, report] = dare(varargin)
%DARE The stabilizing solution of a discrete-time Riccati equation.
%   [X, L, G] = plectic.dare(A, B, Q, R, S, E) solves
%
%       A'XA - E'XE - (A'XB + S) inv(R + B'XB) (A'XB + S)' + Q = 0.
%
%   L are the poles of the closed loop under u = -Gx. R, S and E may be empty or
%   left out, and are then I, 0 and I. Options follow as in plectic.run.

[X, L, G, report] = plectic.internal.riccati('dare', varargin);
end
