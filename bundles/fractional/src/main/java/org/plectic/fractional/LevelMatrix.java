package org.plectic.fractional;

import static org.plectic.linalg.Blocks.blockDiagonal;
import static org.plectic.linalg.Blocks.stacked;
import static org.plectic.linalg.Blocks.twoByTwo;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexGeneralizedSchur;
import org.plectic.linalg.ComplexSchur;
import org.plectic.linalg.DiagonalBalancing;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Qr;
import org.plectic.linalg.Svd;

/**
 * The "Hamiltonian" H_γ of Fadiga et al., which has the eigenvalue (jω)^ν exactly where γ is a singular value of the
 * response at ω. It is complex and lacks the Hamiltonian structure.
 */
final class LevelMatrix {
    /** Closer to a singular value of D, forming H_γ would cost more than four digits. */
    private static final double LEAST_CLEARANCE = 1e-4;

    private final int n;
    private final double angle;
    private final boolean nearFeedthrough;

    /** H_γ is diag(I, exp(jνπ)·I)·(states − inputs·coupling⁻¹·outputs). */
    private final DMatrixRMaj states;

    private final DMatrixRMaj inputs;
    private final DMatrixRMaj outputs;
    private final DMatrixRMaj coupling;

    /** The level goes into B, C and D, so that B and C have one size and γ becomes 1. */
    LevelMatrix(StateSpace model, double level) {
        n = model.states();
        angle = Fractional.angle(model);
        double ratio = Math.sqrt(model.c().norm()) / Math.sqrt(model.b().norm());
        double shift = ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
        DMatrixRMaj a = model.a().dense();
        DMatrixRMaj b = scaled(shift / Math.sqrt(level), model.b().dense());
        DMatrixRMaj c = scaled(1 / shift / Math.sqrt(level), model.c().dense());
        DMatrixRMaj d = scaled(1 / level, model.d().dense());
        nearFeedthrough = Arrays.stream(Svd.valuesOf(d)).anyMatch(value -> Math.abs(value - 1) < LEAST_CLEARANCE);
        states = blockDiagonal(a, transpose(a));
        inputs = blockDiagonal(b, transpose(c));
        outputs = blockDiagonal(c, transpose(b));
        coupling = twoByTwo(d, negated(identity(d.numRows)), negated(identity(d.numCols)), transpose(d));
    }

    /** H_γ up to a diagonal similarity that balances it. */
    ZMatrixRMaj matrix() {
        DMatrixRMaj real = minus(states, times(inputs, Lu.of(coupling).solve(outputs)));
        return withPhase(DiagonalBalancing.of(real).balanced());
    }

    /** The finite eigenvalues, turned by −νπ/2: a crossing is a positive one, and the others form conjugate pairs. */
    List<Complex> turnedEigenvalues() {
        List<Complex> eigenvalues = nearFeedthrough ? pencilEigenvalues() : ComplexSchur.eigenvaluesOf(matrix());
        Complex turn = Complex.polar(1, -angle);
        return eigenvalues.stream().filter(Complex::isFinite).map(turn::times).toList();
    }

    /** From the extended pencil, which inverts nothing. An orthogonal step removes its columns without λ. */
    private List<Complex> pencilEigenvalues() {
        int signals = coupling.numRows;
        DMatrixRMaj q = Qr.of(stacked(inputs, coupling)).fullQ();
        DMatrixRMaj complement = transpose(Blocks.columns(q, signals, q.numCols));
        DMatrixRMaj a = times(complement, stacked(states, outputs));
        // The phase moves to the other side, where it scales the columns of the costate.
        ZMatrixRMaj inversePhase = ComplexDense.conjugate(withPhase(identity(2 * n)));
        ZMatrixRMaj e = ComplexDense.times(Blocks.columns(complement, 0, 2 * n), inversePhase);
        return ComplexGeneralizedSchur.eigenvaluesOf(ComplexDense.complex(a), e);
    }

    private ZMatrixRMaj withPhase(DMatrixRMaj real) {
        return ComplexDense.stacked(
                ComplexDense.complex(Blocks.rows(real, 0, n)),
                ComplexDense.scaled(Complex.polar(1, 2 * angle), ComplexDense.complex(Blocks.rows(real, n, 2 * n))));
    }
}
