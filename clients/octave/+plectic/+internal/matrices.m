function [variables, options] = matrices(given, names, required)
%MATRICES Name the matrices that a list of arguments begins with. An optional one that is empty is left out.

count = find([~cellfun(@(x) isnumeric(x) || islogical(x), given), true], 1) - 1;
if count < required || count > numel(names)
    error('plectic:invalidInput', 'The arguments are the matrices %s, of which the first %d are needed.', ...
          strjoin(names, ', '), required);
end
variables = struct();
for k = 1:count
    if k <= required || ~isempty(given{k})
        variables.(names{k}) = double(given{k});
    end
end
options = given(count + 1:end);
end
