package org.plectic.api.staircase;

import java.util.Optional;
import java.util.stream.Stream;
import org.plectic.api.Check;
import org.plectic.api.InvalidInputException;
import org.plectic.api.Problem;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/**
 * A smaller pencil of the same structure as λN − M = λA⋆ − σA, without the eigenvalue 1 or −1. The pencil is palindromic
 * for σ = 1 and anti-palindromic for σ = −1. For a singular pencil there is no solution.
 */
public final class PalindromicDeflation implements Problem<DeflatedPencil> {
    private final Matrix m;
    private final Mirror mirror;
    private final int eigenvalue;
    private final double tolerance;

    private PalindromicDeflation(Matrix m, Mirror mirror, int eigenvalue, double tolerance) {
        if (Math.abs(mirror.sign()) != 1 || Math.abs(eigenvalue) != 1) {
            throw new InvalidInputException(
                    "The sign of a palindromic pencil and the eigenvalue to remove are 1 or -1.");
        }
        this.m = m;
        this.mirror = mirror;
        this.eigenvalue = eigenvalue;
        this.tolerance = Tolerances.require(tolerance);
    }

    /** Removes the eigenvalue σ from λA⋆ − σA, where ⋆ is the conjugate transpose or the plain one. */
    public static PalindromicDeflation of(Matrix a, int sigma, boolean conjugate) {
        Require.square("A", Require.finite("A", a));
        Matrix m = new Mirror(sigma, conjugate).apply(new Mirror(1, conjugate).apply(a));
        return new PalindromicDeflation(m, new Mirror(sigma, conjugate), sigma, Tolerances.AUTOMATIC);
    }

    /** The problem for λN − M, if M = σN⋆ up to rounding, for either sign and either transpose. */
    public static Optional<PalindromicDeflation> find(Matrix n, Matrix m) {
        StructuredPencil.requirePencil(n, m);
        return Stream.of(new Mirror(1, true), new Mirror(-1, true), new Mirror(1, false), new Mirror(-1, false))
                .filter(mirror -> mirror.maps(n, m))
                .findFirst()
                .map(mirror ->
                        new PalindromicDeflation(mirror.mean(m, n), mirror, mirror.sign(), Tolerances.AUTOMATIC));
    }

    /** This problem for the eigenvalue 1 or −1. */
    public PalindromicDeflation withEigenvalue(int newEigenvalue) {
        return new PalindromicDeflation(m, mirror, newEigenvalue, tolerance);
    }

    /** This problem, in which a singular value is zero up to this fraction of its matrix's norm. */
    public PalindromicDeflation withTolerance(double newTolerance) {
        return new PalindromicDeflation(m, mirror, eigenvalue, newTolerance);
    }

    /** The coefficient of λ: A⋆. */
    public Matrix n() {
        return mirror.apply(m);
    }

    /** The constant coefficient: σA. */
    public Matrix m() {
        return m;
    }

    /** The sign σ. */
    public int sigma() {
        return mirror.sign();
    }

    /** Whether ⋆ is the conjugate transpose. */
    public boolean conjugates() {
        return mirror.conjugate();
    }

    /** The eigenvalue to remove. */
    public int eigenvalue() {
        return eigenvalue;
    }

    /** The rank tolerance; 0 leaves it to the solver. */
    public double tolerance() {
        return tolerance;
    }

    /** V must give the smaller pencil. */
    @Override
    public Check check(DeflatedPencil part) {
        return part.checkAgainst(n(), m, conjugates());
    }
}
