package org.plectic.hamiltonian.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.api.NotConvergedException;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.RealSchur;

/** Lists of eigenvalues. */
final class Eigenvalues {
    private Eigenvalues() {}

    /** λ and −λ for each λ². */
    static List<Complex> bothRoots(List<Complex> squares) {
        var roots = new ArrayList<Complex>(2 * squares.size());
        for (Complex square : squares) {
            Complex root = square.sqrt();
            roots.add(root);
            roots.add(root.negate());
        }
        return roots;
    }

    static List<Complex> twice(List<Complex> values) {
        return Stream.concat(values.stream(), values.stream()).toList();
    }

    static Complex mirror(Complex value) {
        return new Complex(-value.re(), value.im());
    }

    /** The position of the value nearest to a target, among those that are not taken; −1 if all are. */
    static int nearest(List<Complex> values, Complex target, boolean[] taken) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < values.size(); i++) {
            double re = Math.abs(values.get(i).re() - target.re());
            double im = Math.abs(values.get(i).im() - target.im());
            if (!taken[i] && (best < 0 || (re < least && im < least && Math.hypot(re, im) < least))) {
                best = i;
                least = Math.hypot(re, im);
            }
        }
        return best;
    }

    /** Marks a position of its own for each target: that of the nearest value that is left. */
    static boolean[] positions(List<Complex> values, List<Complex> targets) {
        boolean[] taken = new boolean[values.size()];
        targets.forEach(target -> taken[nearest(values, target, taken)] = true);
        return taken;
    }

    /** The values nearest to the targets; if they are those of a real matrix, with their conjugates. */
    static List<Complex> chosen(List<Complex> values, List<Complex> targets, boolean real) {
        boolean[] taken = positions(values, targets);
        var chosen = new ArrayList<Complex>();
        IntStream.range(0, taken.length).filter(i -> taken[i]).forEach(i -> chosen.add(values.get(i)));
        for (Complex value : List.copyOf(chosen)) {
            if (real && Collections.frequency(chosen, value) > Collections.frequency(chosen, value.conjugate())) {
                chosen.add(value.conjugate());
            }
        }
        return chosen;
    }

    /** The real Schur form with the eigenvalues first that stand for the wanted ones. */
    static RealSchur ordered(RealSchur schur, List<Complex> wanted) {
        List<Complex> values = schur.eigenvalues();
        boolean[] selected = positions(values, wanted);
        for (int i = 0; i < selected.length; i++) {
            if (values.get(i).im() > 0 && selected[i] != selected[i + 1]) {
                throw new NotConvergedException("rounding has merged a wanted eigenvalue with another");
            }
        }
        return schur.reordered(selected);
    }
}
