package org.plectic.api.hamiltonian;

import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.matrix.Matrix;

/** An exact symplectic similarity that isolates the eigenvalues which can be read off, and lowers the norm of the rest. */
public final class SymplecticBalancing implements Problem<SymplecticScaling> {
    private final StructuredMatrix matrix;
    private final boolean scaling;

    private SymplecticBalancing(StructuredMatrix matrix, boolean scaling) {
        this.matrix = matrix;
        this.scaling = scaling;
    }

    /** By permutation and scaling. */
    public static SymplecticBalancing of(StructuredMatrix matrix) {
        return new SymplecticBalancing(matrix, true);
    }

    /** By permutation alone, which is orthogonal. */
    public SymplecticBalancing withoutScaling() {
        return new SymplecticBalancing(matrix, false);
    }

    /** The matrix. */
    public StructuredMatrix matrix() {
        return matrix;
    }

    /** Whether the transformation may scale. */
    public boolean allowsScaling() {
        return scaling;
    }

    @Override
    public Check check(SymplecticScaling result) {
        Matrix original = matrix.matrix();
        if (result.order() != original.rows()) {
            return Check.failed("the transformation has the wrong order");
        }
        return Check.that(scaling || result.isOrthogonal(), "the transformation scales")
                .and(Check.that(result.isExactFor(original), "the scaling rounds an entry"))
                .and(Check.that(isolates(result, original.realPart()), "an isolated eigenvalue is coupled"))
                .and(Check.that(
                        !original.isComplex() || isolates(result, original.imaginaryPart()),
                        "an isolated eigenvalue is coupled"));
    }

    private static boolean isolates(SymplecticScaling scaling, Matrix part) {
        for (int j = 0; j < scaling.isolated(); j++) {
            for (int i = j + 1; i < scaling.order(); i++) {
                if (part.get(scaling.source(i), scaling.source(j)) != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
