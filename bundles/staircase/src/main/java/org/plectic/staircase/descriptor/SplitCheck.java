package org.plectic.staircase.descriptor;

import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Rounding.EPSILON;

import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.staircase.common.Ranks;

/** Compares a descriptor model's response with that of its parts, since a rank decision can drop a pole that matters. */
final class SplitCheck {
    private static final double AGREEMENT = 1e-7;

    /** The share of the states' contributions that may be lost where they cancel in the output. */
    private static final double CANCELLATION = 1e-9;

    /** Off the real axis, and far from the angles that people give to poles. */
    private static final double ANGLE = 1.1;

    /** A pole that is slower than the typical one by this factor is tested on its own. */
    private static final double STIFF = 1e-4;

    private static final int POWER_STEPS = 4;

    private SplitCheck() {}

    /** Tests at the typical speed of the poles, or of the pencil if that says nothing, and at the slowest pole. */
    static boolean passes(Descriptor model, Decoupling parts, Ranks ranks) {
        Descriptor finite = parts.finite();
        double logarithm = finite.a().lu().logAbsDeterminant() - finite.e().lu().logAbsDeterminant();
        double ofPoles = Math.exp(logarithm / finite.order());
        double ofPencil = model.a().norm() / model.e().norm();
        double typical = ofPoles > EPSILON * ofPencil ? ofPoles : ofPencil;
        double slowest = slowestSpeed(model);
        return agreeAt(model, parts, typical, ranks)
                && !(slowest < STIFF * typical && !agreeAt(model, parts, slowest, ranks));
    }

    /** By the power method on A⁻¹E; 0 if A is singular. */
    private static double slowestSpeed(Descriptor model) {
        LuFactors a = model.a().lu();
        Mat x = filled(model.order(), 1, (i, j) -> 2 + Math.cos(i));
        for (int step = 0; step < POWER_STEPS && !a.isSingular(); step++) {
            x = a.solve(model.e().times(x.normalizeColumns()));
        }
        return a.isSingular() ? 0 : 1 / x.norm();
    }

    private static boolean agreeAt(Descriptor model, Decoupling parts, double speed, Ranks ranks) {
        if (!(speed > 0 && Double.isFinite(speed))) {
            return true;
        }
        Complex s = Complex.polar(speed, ANGLE);
        Mat pencil = model.pencilAt(s);
        LuFactors resolvent = pencil.lu();
        if (resolvent.isSingular()) {
            return true;
        }
        Mat x = resolvent.solve(model.b());
        Mat response = model.d().plus(model.c().times(x));
        Mat sensitivity =
                resolvent.solveRight(model.c()).abs().times(pencil.abs().times(x.abs()));
        double allowed = AGREEMENT * response.norm()
                + CANCELLATION * model.c().norm() * x.norm()
                + ranks.tolerance(1) * sensitivity.norm();
        return response.minus(responseOf(parts, s)).norm() <= allowed;
    }

    private static Mat responseOf(Decoupling parts, Complex s) {
        Descriptor finite = parts.finite();
        Mat sum = finite.d().plus(finite.c().times(finite.pencilAt(s).solve(finite.b())));
        Complex power = s;
        for (Mat coefficient : parts.coefficients()) {
            sum = sum.plus(coefficient.times(power));
            power = power.times(s);
        }
        return sum;
    }
}
