function [variables, rest] = model(given)
%MODEL The variables of the model that a list of arguments begins with, and the other arguments.

rest = given(2:end);
if numel(given) >= 4 && all(cellfun(@isnumeric, given(1:4)))
    variables = cell2struct(given(1:4), {'A', 'B', 'C', 'D'}, 2);
    rest = given(5:end);
elseif ~isempty(given) && isstruct(given{1})
    variables = given{1};
elseif ~isempty(given) && isa(given{1}, 'lti')
    variables = from_object(given{1});
else
    error('plectic:invalidInput', 'A model is an ss or tf object, a struct, or the four matrices A, B, C and D.');
end
end

function model = from_object(sys)
if ismethod(sys, 'hasdelay') && hasdelay(sys)
    error('plectic:invalidInput', 'The model has time delays; replace them with pade or absorbDelay first.');
elseif isa(sys, 'tf') && issiso(sys)
    % Plectic's own realization keeps coefficients that span many decades.
    [model.num, model.den, model.Ts] = tfdata(sys, 'v');
else
    [model.A, model.B, model.C, model.D, model.E, model.Ts] = dssdata(sys);
end
% Octave marks a static gain with -2.
if model.Ts == -2
    model.Ts = 0;
end
end
