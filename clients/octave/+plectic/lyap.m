function [X, report] = lyap(varargin)
%LYAP Solve a continuous-time Lyapunov equation, or a Sylvester equation.
%   X = plectic.lyap(A, Q) solves AX + XA' + Q = 0.
%   X = plectic.lyap(A, Q, [], E) solves AXE' + EXA' + Q = 0.
%   X = plectic.lyap(A, B, C) solves AX + XB + C = 0.
%
%   Options follow as in plectic.run; 'discrete', true gives AXA' - EXE' + Q = 0.

[given, options] = plectic.internal.matrices(varargin, {'A', 'Q', 'C', 'E'}, 2);
if ~isfield(given, 'C')
    [report, result] = plectic.run('lyap', given, options{:});
elseif isfield(given, 'E')
    error('plectic:invalidInput', 'A Sylvester equation has no E.');
else
    [report, result] = plectic.run('sylvester', struct('A', given.A, 'B', given.Q, 'C', -given.C), options{:});
end
X = plectic.internal.solution(result);
end
