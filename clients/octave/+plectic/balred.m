function varargout = balred(varargin)
%BALRED Reduce the order of a model by balanced truncation.
%   [REDUCED, REPORT] = plectic.balred(SYS, ORDER) gives an ss object for an
%   object, and a struct for a struct. REPORT.bound limits the error, and
%   REPORT.values are the Hankel singular values.
%   [AR, BR, CR, DR, REPORT] = plectic.balred(A, B, C, D, ORDER) works on matrices.
%   plectic.balred(SYS, 'error', E) takes the least order whose bound meets E.
%   plectic.balred(SYS, ORDER, 'method', 'residualization') keeps the DC gain,
%   as MATLAB's own balred does by default.

[model, options] = plectic.internal.model(varargin);
if ~isempty(options) && isnumeric(options{1})
    options = [{'order'}, options];
end
[report, reduced] = plectic.run('reduce', model, options{:});
report.bound = plectic.internal.number(report, 'bound');
period = 0;
if isfield(reduced, 'dt')
    period = reduced.dt;
    reduced = rmfield(reduced, 'dt');
end

given = varargin{1};
if isnumeric(given)
    varargout = {reduced.A, reduced.B, reduced.C, reduced.D, report};
elseif isstruct(given)
    reduced.Ts = period;
    varargout = {reduced, report};
else
    if isfield(reduced, 'E')
        sys = dss(reduced.A, reduced.B, reduced.C, reduced.D, full(reduced.E), period);
    else
        sys = ss(reduced.A, reduced.B, reduced.C, reduced.D, period);
    end
    sys.InputName = given.InputName;
    sys.OutputName = given.OutputName;
    varargout = {sys, report};
end
end
