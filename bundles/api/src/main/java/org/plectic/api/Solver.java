package org.plectic.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An algorithm for one type of problem. Publish it as a service with {@code @Component} and {@link Published}.
 *
 * <p>A solver holds no state: several threads call one instance at once.
 *
 * @param <P> the problem type, which {@link Published#solves()} repeats
 * @param <R> the type of its answer
 */
@ConsumerType
public interface Solver<P extends Problem<R>, R> {
    /** Cheap: declines with a reason that a user can read, or estimates the cost. */
    Fit fit(P problem);

    /**
     * Solves a problem that {@link #fit} accepted. Any exception but the first below passes it on to the next solver.
     *
     * @throws NoSolutionException if what is asked for does not exist, which is an answer
     * @throws DeclinedException if it turns out that the method does not apply
     * @throws NotConvergedException if the method applies and fails
     */
    R solve(P problem, SolveContext context);

    /** The settings that this solver reads through {@link SolveContext#option}. */
    default List<Option<?>> options() {
        return List.of();
    }
}
