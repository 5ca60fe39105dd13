function X = solution(result)
%SOLUTION The solution of an equation, which for a large sparse one comes as a factor.

if isfield(result, 'X')
    X = result.X;
else
    X = result.Z * result.Z';
end
end
