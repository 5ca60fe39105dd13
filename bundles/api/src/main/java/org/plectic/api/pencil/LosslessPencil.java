package org.plectic.api.pencil;

import java.util.Locale;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/**
 * The pencil λE − BA of a lossless Hamiltonian system, with Bᵀ = −B and AᵀE = EᵀA. With λ, −λ is an eigenvalue too.
 *
 * <p>The matrices may be complex, and the transposes are then not conjugated.
 */
public final class LosslessPencil {
    private final Matrix b;
    private final Matrix a;
    private final Matrix e;

    private LosslessPencil(Matrix b, Matrix a, Matrix e) {
        this.b = b;
        this.a = Symmetries.isReal(a) ? a.realPart() : a;
        this.e = Symmetries.isReal(e) ? e.realPart() : e;
    }

    /**
     * Takes matrices that have the structure up to rounding, and makes that of B exact.
     *
     * @throws InvalidInputException if they lack it
     */
    public static LosslessPencil of(Matrix b, Matrix a, Matrix e) {
        int order = Require.square("B", Require.finite("B", b)).rows();
        Require.shape("A", Require.finite("A", a), order, order, "like B");
        Require.shape("E", Require.finite("E", e), order, order, "like B");
        double asymmetry = Residuals.asymmetryOfProduct(a, e);
        if (asymmetry > Require.STRUCTURE_TOLERANCE) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT, "A.'*E is not symmetric: it is off by %.1e of the size of its factors.", asymmetry));
        }
        return new LosslessPencil(Symmetries.require("B", b, -1, -1, "skew-symmetric"), a, e);
    }

    /** The structure matrix. */
    public Matrix b() {
        return b;
    }

    /** The matrix that takes a state to its effort. */
    public Matrix a() {
        return a;
    }

    /** The coefficient of λ. */
    public Matrix e() {
        return e;
    }

    /** The number of rows. */
    public int order() {
        return b.rows();
    }

    /** Whether an entry has an imaginary part. */
    public boolean isComplex() {
        return b.isComplex() || a.isComplex() || e.isComplex();
    }
}
