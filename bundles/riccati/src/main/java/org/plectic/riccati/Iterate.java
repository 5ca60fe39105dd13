package org.plectic.riccati;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.plectic.api.NotConvergedException;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;

/** A symmetric X for a scaled equation, with its gain and what it leaves of the equation. */
final class Iterate {
    private final Coefficients equation;
    private final Scaling scaling;
    private final DMatrixRMaj x;
    private final DMatrixRMaj weight;
    private final DMatrixRMaj k;
    private final DMatrixRMaj residual;
    private final double scaledResidual;
    private final double originalResidual;
    private double backwardError = Double.NaN;

    Iterate(Coefficients equation, Scaling scaling, DMatrixRMaj x) {
        this.equation = equation;
        this.scaling = scaling;
        this.x = x;
        if (!Dense.isFinite(x)) {
            throw new NotConvergedException("X overflowed.");
        }
        boolean discrete = equation.discrete();
        DMatrixRMaj xe = equation.timesE(x);
        DMatrixRMaj y = discrete ? Dense.times(x, equation.a()) : xe;
        DMatrixRMaj cross = Dense.transposeTimes(equation.b(), y);
        if (equation.s() != null) {
            CommonOps_DDRM.addEquals(cross, Dense.transpose(equation.s()));
        }
        weight = discrete ? Dense.plus(equation.r(), Dense.congruence(equation.b(), x)) : equation.r();
        k = Lu.of(weight).solve(cross);
        DMatrixRMaj first = Dense.transposeTimes(equation.a(), y);
        DMatrixRMaj second = discrete ? Dense.negated(withE(xe)) : first;
        DMatrixRMaj quadratic = Dense.transposeTimes(cross, k);
        var sum = Dense.zeros(x.numRows, x.numRows);
        for (int i = 0; i < sum.data.length; i++) {
            sum.data[i] = first.data[i] + second.data[i] - quadratic.data[i] + equation.q().data[i];
        }
        residual = Dense.symmetricPart(sum);
        var terms = List.of(first, second, quadratic, equation.q());
        scaledResidual = relative(Norms::frobenius, terms);
        originalResidual = relative(scaling::originalNorm, terms);
    }

    private DMatrixRMaj withE(DMatrixRMaj m) {
        DMatrixRMaj e = equation.e();
        return e == null ? m : Dense.transposeTimes(e, m);
    }

    private double relative(ToDoubleFunction<DMatrixRMaj> norm, List<DMatrixRMaj> terms) {
        double size = norm.applyAsDouble(residual);
        double scale = 0;
        for (DMatrixRMaj term : terms) {
            scale += norm.applyAsDouble(term);
        }
        return size == 0 ? 0 : size / scale;
    }

    /** Another X for the same equation. */
    Iterate at(DMatrixRMaj other) {
        return new Iterate(equation, scaling, other);
    }

    Coefficients equation() {
        return equation;
    }

    Scaling scaling() {
        return scaling;
    }

    DMatrixRMaj x() {
        return x;
    }

    DMatrixRMaj k() {
        return k;
    }

    /** R, or in discrete time R + BᵀXB. */
    DMatrixRMaj weight() {
        return weight;
    }

    /** The equation's left side. */
    DMatrixRMaj residual() {
        return residual;
    }

    /** The residual over the sum of the terms' norms, in the user's units. */
    double originalResidual() {
        return originalResidual;
    }

    /** The worse of the relative residuals in the scaled units and in the user's. */
    double error() {
        return Math.max(scaledResidual, originalResidual);
    }

    /** Whether the residual is as small as rounding errors in well-scaled terms would leave it. */
    boolean isAccurate() {
        return error() <= 8 * Dense.EPSILON * Math.sqrt(equation.order());
    }

    /** |A| + |B||K|, which bounds the closed loop and its rounding errors. */
    DMatrixRMaj loopBound() {
        return Dense.plus(Dense.absolute(equation.a()), Dense.times(Dense.absolute(equation.b()), Dense.absolute(k)));
    }

    /** The terms that hold no B, with every entry made positive. */
    DMatrixRMaj openLoopTermBound() {
        return termBound(Dense.absolute(equation.a()));
    }

    private DMatrixRMaj termBound(DMatrixRMaj loop) {
        DMatrixRMaj size = Dense.absolute(x);
        DMatrixRMaj mass = Dense.absolute(equation.eOrIdentity());
        DMatrixRMaj linear = equation.discrete()
                ? Dense.plus(Dense.congruence(loop, size), Dense.congruence(mass, size))
                : Dense.scaled(2, Dense.symmetricPart(Dense.transposeTimes(loop, Dense.times(size, mass))));
        return Dense.plus(linear, Dense.absolute(equation.q()));
    }

    /** All terms with every entry made positive. Times ε, it bounds what rounding X or the data leaves. */
    private DMatrixRMaj termBound() {
        DMatrixRMaj gain = Dense.absolute(k);
        DMatrixRMaj cross = Dense.symmetricPart(Dense.times(Dense.absolute(equation.sOrZero()), gain));
        DMatrixRMaj input = Dense.combination(2, cross, 1, Dense.congruence(gain, Dense.absolute(equation.r())));
        return Dense.plus(termBound(loopBound()), input);
    }

    /** Whether no method could leave a clearly smaller residual. */
    boolean isConverged() {
        return isAccurate() || backwardError() <= 1e-14;
    }

    /** The residual over the bound of its terms, in the worse of both units: near ε if cancellation is all that is left. */
    double backwardError() {
        if (Double.isNaN(backwardError)) {
            var bound = List.of(termBound());
            backwardError = Math.max(relative(Norms::frobenius, bound), relative(scaling::originalNorm, bound));
        }
        return backwardError;
    }
}
