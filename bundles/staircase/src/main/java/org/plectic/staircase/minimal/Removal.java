package org.plectic.staircase.minimal;

import java.util.List;
import java.util.stream.Stream;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Realization;
import org.plectic.staircase.common.Ranks;

/** What is left of a model, which modes went, and the decisions behind that. */
record Removal(Realization part, List<Complex> unreachable, List<Complex> unobservable, Ranks ranks) {
    List<Complex> hidden() {
        return Stream.concat(unreachable.stream(), unobservable.stream()).toList();
    }

    int count() {
        return unreachable.size() + unobservable.size();
    }
}
