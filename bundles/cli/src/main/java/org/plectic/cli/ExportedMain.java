package org.plectic.cli;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The program's entry under bnd's launcher, which runs the features and the jars exported from them. */
@Component(service = Callable.class, property = "main.thread=true")
public final class ExportedMain implements Callable<Integer> {
    @Reference(target = "(plectic.main=true)")
    private ToIntFunction<String[]> terminal;

    @Reference(service = Object.class, target = "(launcher.arguments=*)")
    private Map<String, Object> launch;

    @Override
    public Integer call() {
        return terminal.applyAsInt((String[]) launch.getOrDefault("launcher.arguments", new String[0]));
    }
}
