package org.plectic.fractional;

import static org.plectic.linalg.Dense.EPSILON;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.poles.PoleMap;
import org.plectic.api.poles.Poles;
import org.plectic.api.staircase.PolynomialSplit;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexSvd;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RealSchur;

/** A fractional model is stable if every pole λ has |arg λ| &gt; νπ/2. */
@Component
@Published(
        id = "fractional.matignon",
        solves = Poles.class,
        summary = "Sorts a fractional-order model's poles by their angle.",
        reference = "Matignon, 1996",
        cost = "O(n³)")
public final class Matignon implements Solver<Poles, PoleMap> {
    @Override
    public Fit fit(Poles problem) {
        return Fractional.fit(problem.model(), 30, Fit::at);
    }

    @Override
    public PoleMap solve(Poles problem, SolveContext context) {
        StateSpace model = problem.model();
        StateSpace standard =
                model.isDescriptor() ? context.solve(PolynomialSplit.of(model)).proper() : model;
        DMatrixRMaj a = context.solve(StateScaling.of(standard)).model().a().dense();
        double angle = Fractional.angle(model);
        RealSchur schur = RealSchur.of(a);
        double[] conditions = conditions(schur);
        double rounding = 4 * Math.sqrt(a.numRows) * EPSILON * Norms.frobenius(a);
        var stable = new ArrayList<Complex>();
        var onBoundary = new ArrayList<Complex>();
        var unstable = new ArrayList<Complex>();
        for (int i = 0; i < a.numRows; i++) {
            context.checkpoint();
            Complex pole = schur.eigenvalues().get(i);
            Complex nearest = nearestOnBoundary(pole, angle);
            // A multiple pole has an infinite condition number, so that number only says where to look closer.
            boolean near = !(pole.minus(nearest).abs() > rounding * conditions[i]);
            if (near
                    && isAlmostPole(a, nearest, rounding)
                    && isAlmostPole(a, nearest.plus(pole).times(0.5), rounding)) {
                onBoundary.add(pole);
            } else {
                (Math.abs(pole.arg()) > angle ? stable : unstable).add(pole);
            }
        }
        Comparator<Complex> leastStableFirst = Comparator.comparingDouble(pole -> Math.abs(pole.arg()));
        stable.sort(leastStableFirst);
        unstable.sort(leastStableFirst);
        return PoleMap.of(stable, onBoundary, unstable);
    }

    private static Complex nearestOnBoundary(Complex pole, double angle) {
        double along = pole.abs() * Math.cos(Math.abs(pole.arg()) - angle);
        return Complex.polar(Math.max(0, along), Math.copySign(angle, pole.im()));
    }

    private static boolean isAlmostPole(DMatrixRMaj a, Complex point, double rounding) {
        ZMatrixRMaj shift = ComplexDense.scaled(point, ComplexDense.complexIdentity(a.numRows));
        return ComplexSvd.valuesOf(ComplexDense.minus(ComplexDense.complex(a), shift))[a.numRows - 1] <= rounding;
    }

    /** 1/|yᴴx| for each eigenvalue's unit eigenvectors. */
    private static double[] conditions(RealSchur schur) {
        ZMatrixRMaj overlaps = ComplexDense.adjointTimes(schur.leftEigenvectors(), schur.rightEigenvectors());
        var conditions = new double[overlaps.numRows];
        Arrays.setAll(conditions, i -> 1 / Math.hypot(overlaps.getReal(i, i), overlaps.getImag(i, i)));
        return conditions;
    }
}
