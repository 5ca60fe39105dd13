package org.plectic.hamiltonian.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Rounding;

/** Restores the symmetry about the imaginary axis in eigenvalues that an unstructured method has computed. */
final class MirrorPairs {
    private static final double SAFETY = 100;

    private final List<Complex> computed;
    private final Complex[] paired;
    private final List<Double> doubtful = new ArrayList<>();

    /** Of a real matrix, each complex eigenvalue with a positive imaginary part is followed by its conjugate. */
    MirrorPairs(List<Complex> computed, boolean real, double norm) {
        this.computed = computed;
        paired = new Complex[computed.size()];
        var open = new ArrayList<Integer>();
        for (int i = 0; i < paired.length; i++) {
            if (!real || computed.get(i).im() >= 0) {
                open.add(i);
            }
        }
        open.sort(Comparator.comparingDouble(i -> Math.abs(computed.get(i).re())));
        while (!open.isEmpty()) {
            Integer farthest = open.remove(open.size() - 1);
            Integer partner = partnerOf(farthest, open, real);
            open.remove(partner);
            join(farthest, partner, norm);
        }
        for (int i = 0; real && i < paired.length; i++) {
            if (computed.get(i).im() < 0) {
                paired[i] = paired[i - 1].conjugate();
            }
        }
    }

    /** In the order of the computed eigenvalues. */
    List<Complex> values() {
        return List.of(paired);
    }

    /** The frequencies of the pairs that rounding alone may have moved off the axis, times a unit. */
    double[] doubtfulFrequencies(double unit) {
        return doubtful.stream().mapToDouble(frequency -> frequency * unit).toArray();
    }

    /** The eigenvalue nearest to the mirror image of the i-th. That of an imaginary one is itself. */
    private int partnerOf(int i, List<Integer> open, boolean real) {
        int best = i;
        double least = mismatch(i, i);
        for (int j : open) {
            boolean alike =
                    !real || (computed.get(i).im() == 0) == (computed.get(j).im() == 0);
            if (alike && mismatch(i, j) < least) {
                best = j;
                least = mismatch(i, j);
            }
        }
        return best;
    }

    private double mismatch(int i, int j) {
        Complex x = computed.get(i);
        Complex y = computed.get(j);
        return Math.abs(x.re() + y.re()) + Math.abs(x.im() - y.im());
    }

    private void join(int i, int j, double norm) {
        Complex x = computed.get(i);
        Complex y = computed.get(j);
        var mean = new Complex((x.re() - y.re()) / 2, (x.im() + y.im()) / 2);
        paired[i] = mean;
        paired[j] = mean.negate().conjugate();
        if (Math.abs(mean.re())
                <= SAFETY * (mismatch(i, j) + Rounding.EPSILON * norm) + Rounding.HALF_PRECISION * mean.abs()) {
            doubtful.add(mean.im());
        }
    }
}
