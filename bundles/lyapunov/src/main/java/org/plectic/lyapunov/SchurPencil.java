package org.plectic.lyapunov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.NoSolutionException;
import org.plectic.linalg.BlockSchur;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.DiagonalBalancing;
import org.plectic.linalg.Equilibration;
import org.plectic.linalg.GeneralizedSchur;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;

/**
 * S = LAR and T = LER, with S upper quasi-triangular and T upper triangular. A Lyapunov equation in A, E and Q becomes
 * one in S, T and LQLᵀ, whose solution Y gives X = RYRᵀ.
 *
 * @param t null for the identity
 */
record SchurPencil(
        DMatrixRMaj s, @Nullable DMatrixRMaj t, DMatrixRMaj left, DMatrixRMaj right, List<Eigenvalue> eigenvalues) {
    /** The backward error of a Schur form, relative to the Frobenius norm. */
    private static final double ROUNDING = 8 * Dense.EPSILON;

    /** An E this well conditioned is divided out, which is several times faster than the QZ algorithm. */
    private static final double SAFELY_INVERTIBLE = 1e-2;

    /** Takes the units of the states as they are. */
    static SchurPencil of(DMatrixRMaj a, @Nullable DMatrixRMaj e) {
        if (e == null) {
            return standard(a);
        }
        var lu = Lu.of(e);
        if (lu.rcond() < SAFELY_INVERTIBLE) {
            return generalized(a, e);
        }
        var form = standard(lu.solve(a));
        return new SchurPencil(form.s, null, lu.solveRight(form.left), form.right, form.eigenvalues);
    }

    /** Scales by powers of two first. */
    static SchurPencil balanced(DMatrixRMaj a, @Nullable DMatrixRMaj e) {
        if (e == null) {
            var balancing = DiagonalBalancing.of(a);
            return standard(balancing.balanced()).scaled(Dense.reciprocals(balancing.scales()), balancing.scales());
        }
        var scaling = Equilibration.of(a, e);
        return of(scaling.applyTo(a), scaling.applyTo(e)).scaled(scaling.left(), scaling.right());
    }

    private static SchurPencil standard(DMatrixRMaj a) {
        var blocks = BlockSchur.of(a);
        var schur = blocks.schur();
        var eigenvalues = new ArrayList<Eigenvalue>(a.numRows);
        for (int i = 0; i < a.numRows; i++) {
            eigenvalues.add(new Eigenvalue(schur.eigenvalues().get(i), 1, ROUNDING * blocks.blockNorms()[i], 0));
        }
        return new SchurPencil(schur.t(), null, Dense.transpose(schur.q()), schur.q(), eigenvalues);
    }

    private static SchurPencil generalized(DMatrixRMaj a, DMatrixRMaj e) {
        var qz = GeneralizedSchur.of(a, e);
        double alphaError = ROUNDING * Norms.frobenius(a);
        double betaError = ROUNDING * Norms.frobenius(e);
        var eigenvalues = new ArrayList<Eigenvalue>(a.numRows);
        for (int i = 0; i < a.numRows; i++) {
            eigenvalues.add(new Eigenvalue(qz.alpha().get(i), qz.beta()[i], alphaError, betaError));
        }
        return new SchurPencil(qz.s(), qz.t(), Dense.transpose(qz.q()), qz.z(), eigenvalues);
    }

    private SchurPencil scaled(double[] rows, double[] columns) {
        if (Arrays.stream(rows).allMatch(d -> d == 1) && Arrays.stream(columns).allMatch(d -> d == 1)) {
            return this;
        }
        return new SchurPencil(s, t, Dense.scaleColumns(left, rows), Dense.scaleRows(columns, right), eigenvalues);
    }

    /** The form of λEᵀ − Aᵀ. */
    SchurPencil transposed() {
        return new SchurPencil(
                Blocks.antiTranspose(s),
                t == null ? null : Blocks.antiTranspose(t),
                Blocks.reverseRows(Dense.transpose(right)),
                Blocks.reverseColumns(Dense.transpose(left)),
                eigenvalues);
    }

    boolean isStable(boolean discrete) {
        return eigenvalues.stream().allMatch(eigenvalue -> eigenvalue.isStable(discrete));
    }

    /** Refuses a pencil whose Lyapunov equation has no unique solution. */
    void requireSolvable(boolean discrete) {
        requireRegular(discrete);
        if (isStable(discrete)) {
            return;
        }
        for (int i = 0; i < eigenvalues.size(); i++) {
            Eigenvalue first = eigenvalues.get(i);
            for (Eigenvalue second : eigenvalues.subList(i, eigenvalues.size())) {
                if (discrete ? first.inverts(second) : first.cancels(second)) {
                    throw singular(first, second, discrete);
                }
            }
        }
    }

    /** Refuses a pencil that has no Gramians. */
    void requireStable(boolean discrete) {
        requireRegular(discrete);
        for (Eigenvalue eigenvalue : eigenvalues) {
            if (!eigenvalue.isStable(discrete)) {
                throw new NoSolutionException("The model is not stable: its pole at " + eigenvalue.text()
                        + " does not lie " + (discrete ? "inside the unit circle" : "in the open left half-plane")
                        + ", so it has no Gramian.");
            }
        }
    }

    private void requireRegular(boolean discrete) {
        if (eigenvalues.stream().anyMatch(Eigenvalue::isUndetermined)) {
            throw new NoSolutionException("The Lyapunov equation is singular, because the pencil λE − A is.");
        }
        if (!discrete && eigenvalues.stream().anyMatch(Eigenvalue::isInfinite)) {
            throw new NoSolutionException("The Lyapunov equation is singular, because E is.");
        }
    }

    private static NoSolutionException singular(Eigenvalue first, Eigenvalue second, boolean discrete) {
        String cause = first.text().equals(second.text())
                ? "the eigenvalue " + first.text() + " lies on the " + (discrete ? "unit circle" : "imaginary axis")
                : "the eigenvalues " + first.text() + " and " + second.text()
                        + (discrete ? " multiply to 1" : " add up to 0");
        return new NoSolutionException("The Lyapunov equation is singular: " + cause + ".");
    }
}
