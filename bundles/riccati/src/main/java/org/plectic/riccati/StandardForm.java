package org.plectic.riccati;

import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.DeclinedException;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.View;

/** The equation with only A, G = BR⁻¹Bᵀ and Q: the cross term is moved into A and Q, and E may be divided out. */
record StandardForm(DMatrixRMaj a, DMatrixRMaj g, DMatrixRMaj q) {
    /** Below this reciprocal condition an inverse leaves too few digits for Newton's method to start from. */
    private static final double INVERTIBLE = 1e-12;

    /** Leaves E where it is. */
    static StandardForm besideE(Coefficients equation) {
        Lu r = invertible(equation.r(), "R");
        DMatrixRMaj b = equation.b();
        DMatrixRMaj g = Dense.symmetricProduct(View.of(b), View.of(r.solve(Dense.transpose(b))));
        DMatrixRMaj s = equation.s();
        if (s == null) {
            return new StandardForm(equation.a(), g, equation.q());
        }
        DMatrixRMaj gain = r.solve(Dense.transpose(s));
        return new StandardForm(
                equation.closedLoop(gain),
                g,
                Dense.minus(equation.q(), Dense.symmetricProduct(View.of(s), View.of(gain))));
    }

    /** The X of an equation, by a method that knows no E. */
    static DMatrixRMaj solve(Coefficients equation, Function<StandardForm, DMatrixRMaj> method) {
        StandardForm form = besideE(equation);
        if (equation.e() == null) {
            return method.apply(form);
        }
        DMatrixRMaj inverse = invertible(equation.e(), "E").inverse();
        var divided = new StandardForm(Dense.times(inverse, form.a), Dense.outerCongruence(inverse, form.g), form.q);
        return Dense.congruence(inverse, method.apply(divided));
    }

    /** Factors a matrix, or declines the equation because it is nearly singular. */
    static Lu invertible(DMatrixRMaj matrix, String name) {
        var factors = Lu.of(matrix);
        if (!(factors.rcond() >= INVERTIBLE)) {
            throw new DeclinedException("it inverts " + name + ", which is singular or nearly so");
        }
        return factors;
    }

    /** [A −G; −Q −Aᵀ], whose stable invariant subspace is that of [I; X]. */
    DMatrixRMaj hamiltonian() {
        return Blocks.twoByTwo(a, Dense.negated(g), Dense.negated(q), Dense.negated(Dense.transpose(a)));
    }
}
