function close()
%CLOSE End the process of Plectic. The next call starts another.

plectic.internal.batch('');
end
