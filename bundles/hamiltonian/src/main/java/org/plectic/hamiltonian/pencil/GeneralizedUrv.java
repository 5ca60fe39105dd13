package org.plectic.hamiltonian.pencil;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.hamiltonian.periodic.Factor;
import org.plectic.hamiltonian.periodic.FormalProduct;
import org.plectic.hamiltonian.periodic.PeriodicQz;
import org.plectic.hamiltonian.periodic.RotatedMatrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;

/**
 * The generalized symplectic URV decomposition of a real even pencil of index at most 1, in periodic Schur form.
 *
 * <p>With the first halves U₁ and V₁ of the bases, x = U₁a + V₁b is an eigenvector for λ if λ·Nu·a = Mv·b and λ·Nv·b =
 * Mu·a. So λ² is an eigenvalue of Mu·Nu⁻¹·Mv·Nv⁻¹, whose factors are triangular but for the 2×2 blocks of Mu.
 */
final class GeneralizedUrv {
    /** The spaces of the formal product. */
    private static final int V2 = 0;

    private static final int U1 = 1;
    private static final int U2 = 2;
    private static final int V1 = 3;

    /** How much of the decomposition is kept. */
    enum Extent {
        EIGENVALUES,
        FIRST_HALVES,
        WHOLE_BASES
    }

    private final FormalProduct product;
    private final List<Complex> squares;
    private final Map<Integer, RotatedMatrix> bases = new HashMap<>();

    /** Takes a pencil of even order, with the coordinates that span the kernel of N. */
    GeneralizedUrv(EvenPencil pencil, int[] kernel, Extent extent, Runnable checkpoint) {
        int order = pencil.order();
        DMatrixRMaj m = pencil.m().dense();
        var split = NullSplit.of(Mat.of(m), kernel);
        int margin = split.margin();
        double[][] u = Blocks.toRows(split.uTransposed());
        double[][] v = margin == 0 ? u : Blocks.toRows(split.vTransposed());
        SkewForm nu = skewForm(pencil.n(), u, margin, checkpoint);
        SkewForm nv = margin == 0 ? nu.copy() : skewForm(pencil.n(), v, margin, checkpoint);
        RotatedMatrix t = RotatedMatrix.of(Matrices.folded(Blocks.fromRows(u), m, Blocks.fromRows(v)));
        clearMargin(t, margin);

        RotatedMatrix basisU = RotatedMatrix.of(Matrix.of(u), false);
        RotatedMatrix basisV = RotatedMatrix.of(Matrix.of(v), false);
        boolean valuesOnly = extent == Extent.EIGENVALUES;
        Side rows = valuesOnly ? nu : nu.tracking(basisU);
        UrvSweeps.reduce(t, rows.reversed(order), valuesOnly ? nv : nv.tracking(basisV), margin, checkpoint);

        product = new FormalProduct(List.of(
                Factor.of(Matrices.bottom(t)),
                Factor.inverseOf(nu.triangle()),
                Factor.of(Matrices.top(t)),
                Factor.inverseOf(nv.triangle())));
        if (!valuesOnly) {
            track(U1, U2, basisU.toMatrix().dense(), extent);
            track(V1, V2, basisV.toMatrix().dense(), extent);
        }
        squares = valuesOnly ? PeriodicQz.eigenvalues(product, checkpoint) : PeriodicQz.schurForm(product, checkpoint);
    }

    private static SkewForm skewForm(Matrix n, double[][] basis, int margin, Runnable checkpoint) {
        DMatrixRMaj skew = margin == 0 ? n.dense() : Dense.skewPart(congruence(Blocks.fromRows(basis), n.dense()));
        return SkewForm.reduce(Blocks.toRows(skew), basis, margin, checkpoint);
    }

    private static DMatrixRMaj congruence(DMatrixRMaj transposed, DMatrixRMaj x) {
        return Dense.timesTranspose(Dense.times(transposed, x), transposed);
    }

    private static void clearMargin(RotatedMatrix t, int margin) {
        int last = t.rows() - 1;
        for (int i = 1; i <= last; i++) {
            for (int j = 0; j < (i > last - margin ? i : Math.min(i, margin)); j++) {
                t.set(i, j, 0);
            }
        }
    }

    private void track(int firstSpace, int secondSpace, DMatrixRMaj transposed, Extent extent) {
        int half = transposed.numRows / 2;
        bases.put(firstSpace, RotatedMatrix.of(Blocks.rows(transposed, 0, half)));
        if (extent == Extent.WHOLE_BASES) {
            bases.put(secondSpace, RotatedMatrix.of(Blocks.reverseRows(Blocks.rows(transposed, half, 2 * half))));
        }
        bases.forEach(product::track);
    }

    /** Mu·Nu⁻¹·Mv·Nv⁻¹. The bases follow its reordering. */
    FormalProduct product() {
        return product;
    }

    /** The λ², down the diagonal as the iteration left it. */
    List<Complex> squares() {
        return squares;
    }

    /** Uᵀ, or U₁ᵀ if only the first halves are kept. */
    DMatrixRMaj uTransposed() {
        return transposed(U1, U2);
    }

    /** Vᵀ, or V₁ᵀ. */
    DMatrixRMaj vTransposed() {
        return transposed(V1, V2);
    }

    private DMatrixRMaj transposed(int firstSpace, int secondSpace) {
        DMatrixRMaj first =
                Objects.requireNonNull(bases.get(firstSpace)).toMatrix().dense();
        RotatedMatrix second = bases.get(secondSpace);
        return second == null
                ? first
                : Blocks.stacked(first, Blocks.reverseRows(second.toMatrix().dense()));
    }
}
