package org.plectic.riccati;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NotConvergedException;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Qr;

/** A pencil λY − Z of order 2n whose stable deflating subspace is that of [I; XE]. */
record Pencil(DMatrixRMaj z, DMatrixRMaj y) {
    /** The Hamiltonian pencil, or the Cayley transform of the symplectic one: stable means a negative real part. */
    static Pencil forSignFunction(Coefficients equation) {
        StandardForm form = StandardForm.besideE(equation);
        DMatrixRMaj e = equation.eOrIdentity();
        if (!equation.discrete()) {
            return new Pencil(form.hamiltonian(), Blocks.blockDiagonal(e, Dense.transpose(e)));
        }
        var zero = Dense.zeros(e.numRows, e.numRows);
        DMatrixRMaj l = Blocks.twoByTwo(form.a(), zero, Dense.negated(form.q()), Dense.transpose(e));
        DMatrixRMaj m = Blocks.twoByTwo(e, form.g(), zero, Dense.transpose(form.a()));
        return new Pencil(Dense.minus(l, m), Dense.plus(l, m));
    }

    /** The extended pencil of order 2n + m, with the inputs removed by an orthogonal transformation (Van Dooren, 1981). */
    static Pencil extended(Coefficients equation) {
        int n = equation.order();
        int m = equation.inputs();
        DMatrixRMaj e = equation.eOrIdentity();
        DMatrixRMaj s = equation.sOrZero();
        DMatrixRMaj states = Blocks.stacked(equation.a(), equation.q(), Dense.transpose(s));
        DMatrixRMaj derivatives = Blocks.stacked(e, Dense.zeros(n + m, n));
        DMatrixRMaj adjoint =
                Blocks.stacked(Dense.zeros(n, n), Dense.transpose(equation.a()), Dense.transpose(equation.b()));
        DMatrixRMaj mass = Blocks.stacked(Dense.zeros(n, n), Dense.transpose(e), Dense.zeros(m, n));
        DMatrixRMaj z = Blocks.beside(states, equation.discrete() ? Dense.negated(mass) : adjoint);
        DMatrixRMaj y = Blocks.beside(derivatives, Dense.negated(equation.discrete() ? adjoint : mass));
        // With R on top, the reflections leave the rows of a state alone if no input touches it.
        int[] order = IntStream.range(0, 2 * n + m)
                .map(i -> (i + 2 * n) % (2 * n + m))
                .toArray();
        var inputs = Qr.of(Blocks.stacked(equation.r(), equation.b(), s));
        return new Pencil(
                Blocks.rows(inputs.qTransposeTimes(Blocks.selectRows(z, order)), m, 2 * n + m),
                Blocks.rows(inputs.qTransposeTimes(Blocks.selectRows(y, order)), m, 2 * n + m));
    }

    /** |det Z / det Y| to the power of one over the order: the geometric mean of the eigenvalues' moduli. */
    static double meanModulus(Lu z, Lu y, int order) {
        double mean = Math.exp((z.logAbsDeterminant() - y.logAbsDeterminant()) / order);
        if (!(mean > 0 && Double.isFinite(mean))) {
            throw new NotConvergedException("An eigenvalue lies on the stability boundary.");
        }
        return mean;
    }

    /** X, once the pencil is its own sign function, so that Z + Y annihilates [I; XE]. */
    DMatrixRMaj solutionFromSign(Coefficients equation) {
        int n = equation.order();
        DMatrixRMaj sum = Dense.plus(z, y);
        DMatrixRMaj xe = Qr.of(Blocks.columns(sum, n, 2 * n)).solve(Dense.negated(Blocks.columns(sum, 0, n)));
        return Dense.symmetricPart(
                equation.e() == null ? xe : Lu.of(equation.e()).solveRight(xe));
    }
}
