function process = java_process(program)
%JAVA_PROCESS Start plectic batch in MATLAB, which has pipes only through its Java.

words = javaObject('java.util.ArrayList');
words.add(javaObject('java.lang.String', program));
words.add(javaObject('java.lang.String', 'batch'));
builder = javaObject('java.lang.ProcessBuilder', words);
child = builder.start();
in = javaObject('java.io.PrintStream', child.getOutputStream(), true, 'UTF-8');
out = reader(child.getInputStream());
errors = reader(child.getErrorStream());
process.send = @(text) in.print(javaObject('java.lang.String', text));
process.receive = @() receive(out, errors);
process.alive = @() child.isAlive();
process.stop = @() child.destroy();
end

function lines = reader(stream)
lines = javaObject('java.io.BufferedReader', javaObject('java.io.InputStreamReader', stream, 'UTF-8'));
end

function text = receive(out, errors)
while errors.ready()
    fprintf(2, '%s\n', char(errors.readLine()));
end
text = '';
if out.ready()
    text = [char(out.readLine()) newline()];
end
end
