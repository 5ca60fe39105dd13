package org.plectic.api.staircase;

import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.matrix.Matrix;

/**
 * A smaller pencil of the same structure that has the finite eigenvalues of a regular pencil of any index, and no others.
 * For a singular pencil there is no solution.
 */
public final class Deflation implements Problem<DeflatedPencil> {
    private final StructuredPencil pencil;
    private final double tolerance;

    private Deflation(StructuredPencil pencil, double tolerance) {
        this.pencil = pencil;
        this.tolerance = Tolerances.require(tolerance);
    }

    /** The finite part of this pencil. */
    public static Deflation of(StructuredPencil pencil) {
        return new Deflation(pencil, Tolerances.AUTOMATIC);
    }

    /** The finite part of λN − M, in the structure that {@link StructuredPencil#of} finds. */
    public static Deflation of(Matrix n, Matrix m) {
        return of(StructuredPencil.of(n, m));
    }

    /** This problem, in which a singular value is zero up to this fraction of its matrix's norm. */
    public Deflation withTolerance(double newTolerance) {
        return new Deflation(pencil, newTolerance);
    }

    /** The pencil. */
    public StructuredPencil pencil() {
        return pencil;
    }

    /** The rank tolerance; 0 leaves it to the solver. */
    public double tolerance() {
        return tolerance;
    }

    /** V must give the smaller pencil. */
    @Override
    public Check check(DeflatedPencil part) {
        return part.checkAgainst(pencil.n(), pencil.m(), pencil.conjugates());
    }
}
