function value = number(report, key)
%NUMBER A number of a report, where infinity is a text. NaN if there is none.

if ~isfield(report, key) || isempty(report.(key))
    value = NaN;
elseif strcmp(report.(key), 'Infinity')
    value = Inf;
else
    value = report.(key);
end
end
