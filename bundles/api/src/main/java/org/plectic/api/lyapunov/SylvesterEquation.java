package org.plectic.api.lyapunov;

import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.internal.Operator;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/** AX + XB = C. There is no solution where an eigenvalue of A and one of B add up to 0, to working precision. */
public final class SylvesterEquation implements Problem<SylvesterSolution> {
    private final Matrix a;
    private final Matrix b;
    private final Matrix c;

    private SylvesterEquation(Matrix a, Matrix b, Matrix c) {
        this.a = Require.square("A", Require.real("A", a));
        this.b = Require.square("B", Require.real("B", b));
        this.c = Require.shape("C", Require.real("C", c), a.rows(), b.rows(), "with A's rows and B's columns");
    }

    /** The equation with these matrices. */
    public static SylvesterEquation of(Matrix a, Matrix b, Matrix c) {
        return new SylvesterEquation(a, b, c);
    }

    /** A. */
    public Matrix a() {
        return a;
    }

    /** B. */
    public Matrix b() {
        return b;
    }

    /** C. */
    public Matrix c() {
        return c;
    }

    @Override
    public String title() {
        return "Sylvester equation";
    }

    /** Measures the residual on one vector. */
    @Override
    public Check check(SylvesterSolution solution) {
        Matrix x = solution.x();
        if (!x.shape().equals(c.shape()) || !x.isFinite()) {
            return Check.failed("X is not a finite matrix of the shape of C");
        }
        return Operator.of(a)
                .times(Operator.of(x))
                .plus(Operator.of(x).times(Operator.of(b)))
                .minus(Operator.of(c))
                .vanishes(b.rows());
    }
}
