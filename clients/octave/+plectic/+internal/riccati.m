function [X, L, G, report] = riccati(command, given)
%RICCATI What care and dare share.

[variables, options] = plectic.internal.matrices(given, {'A', 'B', 'Q', 'R', 'S', 'E'}, 3);
[report, result] = plectic.run(command, variables, options{:});
X = plectic.internal.solution(result);
G = result.K;
L = zeros(0, 1);
if isfield(report, 'closedLoopPoles') && ~isempty(report.closedLoopPoles)
    L = report.closedLoopPoles * [1; 1i];
end
end
