package org.plectic.api;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * How a problem was solved: a tree, rooted at the solver that answered.
 *
 * @param problem the problem's {@linkplain Problem#title() title}
 * @param seconds the time of the attempt that answered, with its sub-problems and its check
 * @param residual what the problem's check measured, if anything
 * @param children the sub-problems that the solver had answered, in order
 * @param passedOver the other solvers of this problem type, and why each did not answer
 */
public record Trace(
        SolverInfo solver,
        String problem,
        double seconds,
        OptionalDouble residual,
        List<Trace> children,
        List<PassedOver> passedOver) {
    /** Copies the lists. */
    public Trace {
        children = List.copyOf(children);
        passedOver = List.copyOf(passedOver);
    }

    /** This node and all below it, depth first. */
    public Stream<Trace> nodes() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Trace::nodes));
    }

    /**
     * A solver that did not answer.
     *
     * @param solver its id
     * @param seconds the time spent on it
     */
    public record PassedOver(String solver, Outcome outcome, String reason, double seconds) {}

    /** What became of a solver that did not answer. */
    public enum Outcome {
        /** The request left it out, or another solver came first. */
        SKIPPED,
        /** It said that its method does not apply. */
        DECLINED,
        /** It threw an exception, or its result failed the check. */
        FAILED
    }
}
