package org.plectic.eclipse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.plectic.api.Registry;
import org.plectic.api.Request;
import org.plectic.api.SolverInfo;

/** The user's word on a solver. It is kept with the workspace. */
enum Choice {
    AUTOMATIC,
    PREFERRED,
    DISABLED;

    private static final String NODE = "org.plectic.eclipse";

    static Choice of(String solverId) {
        String stored = preferences().get(solverId, "");
        return Arrays.stream(values())
                .filter(choice -> choice.name().equals(stored))
                .findFirst()
                .orElse(AUTOMATIC);
    }

    /** The choices for the solvers that are running. That for an uninstalled one waits for its return. */
    static Request request() {
        Request request = Request.defaults();
        for (SolverInfo solver : liveSolvers()) {
            request = switch (of(solver.id())) {
                case PREFERRED -> request.using(solver.id());
                case DISABLED -> request.without(solver.id());
                case AUTOMATIC -> request;
            };
        }
        return request;
    }

    /** Each id once, in order. One that serves several problems is listed with its fullest summary. */
    static List<SolverInfo> liveSolvers() {
        var byId = new TreeMap<String, SolverInfo>();
        Services.with(Registry.class, Registry::solvers)
                .forEach(solver -> byId.merge(
                        solver.id(),
                        solver,
                        BinaryOperator.maxBy(
                                Comparator.comparingInt(info -> info.summary().length()))));
        return List.copyOf(byId.values());
    }

    void applyTo(String solverId) {
        preferences().put(solverId, name());
        try {
            preferences().flush();
        } catch (BackingStoreException failure) {
            Services.log().warn("The choice of solvers holds until Eclipse ends, but could not be saved.", failure);
        }
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }
}
