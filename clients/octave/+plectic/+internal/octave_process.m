function process = octave_process(program)
%OCTAVE_PROCESS Start plectic batch in Octave. Reading never blocks, so that Ctrl-C works.

if ~exist(program, 'file') || isfolder(program)
    found = file_in_path(getenv('PATH'), {program, [program '.cmd']});
    if isempty(found)
        error('plectic:process', 'The program %s was not found. Put it on the PATH, or its path in PLECTIC.', program);
    end
    program = found;
end
[in, out, id] = popen2(program, {'batch'});
process.send = @(text) send(in, text);
process.receive = @() receive(out);
process.alive = @() waitpid(id, WNOHANG()) == 0;
process.stop = @() stop(in, out, id);
end

function send(in, text)
fputs(in, text);
fflush(in);
end

function text = receive(out)
fclear(out);
text = char(fread(out, [1, 65536], 'uint8'));
end

function stop(in, out, id)
fclose(in);
fclose(out);
if waitpid(id, WNOHANG()) == 0
    kill(id, SIG().TERM);
    waitpid(id);
end
end
