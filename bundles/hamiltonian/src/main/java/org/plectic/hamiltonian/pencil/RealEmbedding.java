package org.plectic.hamiltonian.pencil;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.hamiltonian.periodic.Factor;
import org.plectic.hamiltonian.periodic.FormalProduct;
import org.plectic.hamiltonian.periodic.Givens;
import org.plectic.hamiltonian.periodic.PeriodicQz;
import org.plectic.hamiltonian.periodic.RotatedMatrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;

/**
 * A complex even pencil with a nonsingular N, as a real pencil of twice the order (Benner, Byers, Mehrmann and Xu, 2002).
 *
 * <p>N and iM are skew-Hermitian, so their embeddings [Re −Im; Im Re] are skew-symmetric, and have each iλ twice as an
 * eigenvalue. One orthogonal congruence splits that pencil into two mirrored halves. In a half, a real eigenvalue is an
 * imaginary λ, and a conjugate pair is a mirror pair.
 */
final class RealEmbedding {
    private RealEmbedding() {}

    /** The finite eigenvalues of the complex pencil. */
    static List<Complex> eigenvalues(EvenPencil pencil, Runnable checkpoint) {
        DMatrixRMaj n = embed(pencil.n().dense(), pencil.n().imaginaryPart().dense());
        DMatrixRMaj m = embed(
                Dense.negated(pencil.m().imaginaryPart().dense()), pencil.m().dense());
        double[][] basis = Blocks.toRows(Dense.identity(n.numRows));
        SkewForm skew = SkewForm.reduce(Blocks.toRows(n), basis, 0, checkpoint);
        DMatrixRMaj q = Blocks.fromRows(basis);
        RotatedMatrix hessenberg = RotatedMatrix.of(Matrices.folded(q, m, q));
        for (int column = 0; column < pencil.order(); column++) {
            checkpoint.run();
            clearColumn(hessenberg, column, skew);
        }
        var half = new FormalProduct(List.of(Factor.of(Matrices.top(hessenberg)), Factor.inverseOf(skew.triangle())));
        return Spectra.finite(PeriodicQz.eigenvalues(half, checkpoint)).stream()
                .map(value -> new Complex(value.im(), -value.re()))
                .toList();
    }

    private static DMatrixRMaj embed(DMatrixRMaj re, DMatrixRMaj im) {
        return Blocks.twoByTwo(re, Dense.negated(im), im, re);
    }

    /** Clears a column from the antidiagonal, which is zero, up to the subdiagonal. Its mirror image is a row. */
    private static void clearColumn(RotatedMatrix hessenberg, int column, Side side) {
        int order = hessenberg.rows();
        int last = order - 1 - column;
        List<Givens> sweep = new ArrayList<>();
        for (int row = last - 1; row > column + 1; row--) {
            Givens g = hessenberg.eliminateByRows(row, column, last).mirrored(order);
            if (!g.isIdentity()) {
                Givens mirror = side.follow(g);
                hessenberg.rotateRows(mirror.mirrored(order), column, last);
                sweep.add(g);
                sweep.add(mirror);
            }
        }
        sweep.forEach(g -> hessenberg.rotateColumns(g, 0, last));
    }
}
