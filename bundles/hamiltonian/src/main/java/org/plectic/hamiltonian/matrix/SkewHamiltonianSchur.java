package org.plectic.hamiltonian.matrix;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.hamiltonian.symplectic.PaigeVanLoan;
import org.plectic.hamiltonian.symplectic.SymplecticQr;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.algebra.Mat;

/**
 * UᵀWU = [T C; 0 Tᵀ] with an orthogonal symplectic U, and T in real Schur form.
 *
 * @param reduction the form of Paige and Van Loan
 * @param schur the Schur form of its leading block
 */
record SkewHamiltonianSchur(PaigeVanLoan reduction, RealSchur schur) {
    static SkewHamiltonianSchur of(DMatrixRMaj w, RowKernels kernels, SolveContext context) {
        var reduction = PaigeVanLoan.of(w, kernels, context::checkpoint);
        return new SkewHamiltonianSchur(reduction, RealSchur.of(reduction.r11()));
    }

    /** One copy of each double eigenvalue. */
    static List<Complex> eigenvaluesOf(DMatrixRMaj w, RowKernels kernels, SolveContext context) {
        return RealSchur.eigenvaluesOf(
                PaigeVanLoan.of(w, kernels, context::checkpoint).r11());
    }

    /** The form with these eigenvalues of T first. */
    SkewHamiltonianSchur reordered(List<Complex> wanted) {
        return new SkewHamiltonianSchur(reduction, Eigenvalues.ordered(schur, wanted));
    }

    /** The first columns of U, which span an isotropic invariant subspace. */
    DMatrixRMaj leadingColumns(int count) {
        return Dense.times(reduction.u(), Blocks.columns(schur.q(), 0, count));
    }

    /** The form as a source of eigenvectors, which a map takes from those of W to the caller's. */
    DoubledForm eigenvectors(UnaryOperator<Mat> map, SolveContext context) {
        DMatrixRMaj c = Dense.transposeTimes(schur.q(), Dense.times(reduction.r12(), schur.q()));
        Mat u = Mat.of(SymplecticQr.completed(leadingColumns(c.numRows)));
        return new DoubledForm(schur.t(), c, 1, schur.eigenvalues(), y -> map.apply(u.times(y)), context);
    }
}
