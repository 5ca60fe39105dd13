package org.plectic.norm;

import static org.plectic.linalg.Dense.combination;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexLu;
import org.plectic.linalg.Dense;

/**
 * The response from the model's own entries, by an LU factorization at each point and a correction from the residual.
 * That costs O(n³), and leaves an error that is the square of what a reduced form leaves.
 */
final class DirectResponse implements Response {
    private final StateSpace model;
    private final Equations equations;
    private final DMatrixRMaj a;
    private final DMatrixRMaj e;
    private @Nullable Solved last;

    /** The state X = (sE − A)⁻¹B, the costate Y = (sE − A)⁻ᵀCᵀ and the response at one point. */
    private record Solved(Complex s, ComplexLu factors, ZMatrixRMaj x, ZMatrixRMaj y, ZMatrixRMaj response) {}

    DirectResponse(StateSpace model) {
        this.model = model;
        equations = new Equations(model);
        a = model.a().dense();
        e = model.eOrIdentity().dense();
    }

    @Override
    public ZMatrixRMaj[] taylorCoefficients(Complex s, int degree) {
        Solved at = solve(s);
        var coefficients = new ZMatrixRMaj[degree + 1];
        Arrays.fill(coefficients, at.response());
        ZMatrixRMaj power = at.x();
        for (int k = 1; k <= degree && !at.factors().isSingular(); k++) {
            ZMatrixRMaj rightSide =
                    ComplexDense.scaled(-1, model.isDescriptor() ? ComplexDense.times(e, power) : power);
            coefficients[k] = ComplexDense.transposeTimes(at.y(), rightSide);
            power = k < degree ? at.factors().solve(rightSide) : power;
        }
        return coefficients;
    }

    /** See {@link Equations#noise}. */
    double noise(Complex s) {
        Solved at = solve(s);
        return equations.noise(s, at.x(), at.y());
    }

    private Solved solve(Complex s) {
        if (last == null || !last.s().equals(s)) {
            var factors = ComplexLu.of(ComplexDense.complex(combination(s.re(), e, -1, a), Dense.scaled(s.im(), e)));
            ZMatrixRMaj b = model.b().complex();
            ZMatrixRMaj c = model.c().transpose().complex();
            if (factors.isSingular()) {
                ZMatrixRMaj infinite = model.d().complex();
                Arrays.fill(infinite.data, Double.POSITIVE_INFINITY);
                return new Solved(s, factors, b, c, infinite);
            }
            ZMatrixRMaj x = factors.solve(b);
            ZMatrixRMaj y = factors.solveTransposed(c);
            ZMatrixRMaj correction = ComplexDense.transposeTimes(y, equations.residual(s, x));
            last = new Solved(s, factors, x, y, ComplexDense.plus(equations.output(x), correction));
        }
        return last;
    }
}
