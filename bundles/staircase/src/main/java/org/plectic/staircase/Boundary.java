package org.plectic.staircase;

import static org.plectic.linalg.Dense.EPSILON;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.FrequencyResponse;
import org.plectic.linalg.RealSchur;

/** The stability boundary of a time base: the imaginary axis, the unit circle, or the rays at the angles ±νπ/2. */
record Boundary(TimeBase time) {
    /** Where a pole lies. */
    enum Side {
        STABLE,
        ON,
        PAST
    }

    /** A pole inside by this fraction of ‖A‖ is stable whatever its condition. */
    private static final double CLEARLY_INSIDE = 1e-8;

    /** So many random vectors estimate the norm of the resolvent. */
    private static final int PROBES = 4;

    /** Whether all poles are stable by a margin that makes their condition irrelevant. Computes no vectors. */
    boolean clearlyEncloses(DMatrixRMaj a) {
        double margin = CLEARLY_INSIDE * frobenius(a);
        return RealSchur.eigenvaluesOf(a).stream().allMatch(pole -> isInside(pole) && distance(pole) > margin);
    }

    /** The side of each eigenvalue. One is on the boundary if rounding A could move it there. */
    List<Side> sides(RealSchur schur) {
        int n = schur.t().numRows;
        double rounding = 4 * Math.sqrt(n) * EPSILON * frobenius(schur.t());
        double[] conditions = Clusters.conditions(schur.leftEigenvectors(), schur.rightEigenvectors());
        var resolvent = FrequencyResponse.of(schur, Noise.of(n, PROBES), identity(n), zeros(n, PROBES));
        Predicate<Complex> isAlmostPole = point -> !(resolvent.gain(point) * rounding < 1);
        var sides = new ArrayList<Side>();
        for (int i = 0; i < n; i++) {
            Complex pole = schur.eigenvalues().get(i);
            Complex edge = nearest(pole);
            // A multiple pole has an infinite condition number, which therefore only says where to look closer.
            boolean on = distance(pole) <= rounding
                    || (!(distance(pole) > rounding * conditions[i])
                            && isAlmostPole.test(edge)
                            && isAlmostPole.test(edge.plus(pole).times(0.5)));
            Side side = on ? Side.ON : isInside(pole) ? Side.STABLE : Side.PAST;
            sides.add(pole.im() < 0 ? sides.get(i - 1) : side);
        }
        return sides;
    }

    Complex nearest(Complex pole) {
        if (time.isDiscrete()) {
            return pole.abs() == 0 ? Complex.ONE : pole.times(1 / pole.abs());
        }
        if (!time.isFractional()) {
            return Complex.imaginary(pole.im());
        }
        double along = pole.abs() * Math.cos(Math.abs(pole.arg()) - angle());
        return Complex.polar(Math.max(0, along), Math.copySign(angle(), pole.im()));
    }

    private double distance(Complex pole) {
        return pole.minus(nearest(pole)).abs();
    }

    private boolean isInside(Complex pole) {
        return time.isDiscrete() ? pole.abs() < 1 : Math.abs(pole.arg()) > angle();
    }

    private double angle() {
        return time.nu() * Math.PI / 2;
    }
}
