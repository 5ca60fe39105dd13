function answer = batch(line)
%BATCH Send a line to the one process of plectic batch, and wait for its answer. An empty line ends the process.

persistent process waiting
mlock();
% After an interrupt, the pending answer would be taken for that of this call.
if ~isempty(process) && (isempty(line) || waiting || ~process.alive())
    process.stop();
    process = [];
end
answer = '';
if isempty(line)
    return
elseif isempty(process)
    program = getenv('PLECTIC');
    if isempty(program)
        program = 'plectic';
    end
    if exist('OCTAVE_VERSION', 'builtin')
        process = plectic.internal.octave_process(program);
    else
        process = plectic.internal.java_process(program);
    end
end

waiting = true;
process.send([line newline()]);
started = tic();
while isempty(answer) || answer(end) ~= newline()
    alive = process.alive();
    piece = process.receive();
    answer = [answer piece];
    if isempty(piece) && ~alive
        error('plectic:process', 'plectic ended without an answer. Put it on the PATH, or its path in PLECTIC.');
    elseif isempty(piece)
        pause(min(0.05, 0.0002 + toc(started) / 20));
    end
end
waiting = false;
end
