package org.plectic.lyapunov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;
import org.plectic.linalg.Qr;
import org.plectic.linalg.TriangularSylvester;
import org.plectic.linalg.View;

/**
 * The triangular U for which X = UUᵀ solves SXTᵀ + TXSᵀ + BBᵀ = 0, on a stable Schur form.
 *
 * <p>It is built with M and N such that SU = TUM, B = TUN and M + Mᵀ + NNᵀ = 0, which together are the equation. The
 * trailing half of the problem comes first. Its M and N give a Sylvester equation for the block of U above it, and what
 * that block leaves of B is the input of the leading half. No part of U is inverted, so it may be singular.
 */
final class TriangularFactor {
    /** Rows of the normalized B that have decayed below this would only bring slow subnormal numbers. */
    private static final double NEGLIGIBLE = 0x1p-300;

    private final DMatrixRMaj s;
    private final @Nullable DMatrixRMaj t;
    private final DMatrixRMaj b;
    private final DMatrixRMaj u;
    private final DMatrixRMaj m;
    private final DMatrixRMaj n;

    private TriangularFactor(DMatrixRMaj s, @Nullable DMatrixRMaj t, DMatrixRMaj b) {
        this.s = s;
        this.t = t;
        this.b = b;
        u = Dense.zeros(s.numRows, s.numRows);
        m = Dense.zeros(s.numRows, s.numRows);
        n = Dense.zeros(s.numRows, b.numCols);
    }

    /** Z for which X = ZZᵀ solves the Lyapunov equation of a stable pencil, without the columns that are only rounding. */
    static DMatrixRMaj of(SchurPencil form, DMatrixRMaj input, boolean discrete) {
        int order = input.numRows;
        DMatrixRMaj b = Dense.times(form.left(), input);
        if (Norms.maxAbs(b) == 0) {
            return Dense.zeros(order, 0);
        }
        double size = Math.scalb(1.0, Math.getExponent(Norms.maxAbs(b)));
        b = Dense.scaled(
                1 / size,
                b.numCols > order ? Dense.transpose(Qr.of(Dense.transpose(b)).r()) : b);
        var factor = discrete ? ofDiscrete(form, b) : new TriangularFactor(form.s(), form.t(), b);
        factor.solve(0, order);
        var kept = Blocks.selectColumns(factor.u, significantColumns(factor.u));
        return Dense.sparseTimes(form.right(), Dense.scaled(size, kept));
    }

    /** Twice the discrete equation is the continuous one in S − T and S + T. */
    private static TriangularFactor ofDiscrete(SchurPencil form, DMatrixRMaj b) {
        DMatrixRMaj t = form.t() == null ? Dense.identity(b.numRows) : form.t();
        return new TriangularFactor(Dense.minus(form.s(), t), Dense.plus(form.s(), t), Dense.scaled(Math.sqrt(2), b));
    }

    /** Each row is measured against itself, so that a state in small units keeps its digits. */
    private static int[] significantColumns(DMatrixRMaj u) {
        int order = u.numRows;
        var significant = new boolean[order];
        for (int i = 0; i < order; i++) {
            double[] row = Arrays.copyOfRange(u.data, i * order + i, (i + 1) * order);
            double rounding = Dense.EPSILON / 8 * Norms.length(row);
            for (int j = 0; j < row.length; j++) {
                significant[i + j] |= !(Math.abs(row[j]) <= rounding) || Double.isInfinite(rounding);
            }
        }
        return IntStream.range(0, order).filter(j -> significant[j]).toArray();
    }

    private void solve(int from, int to) {
        if (Norms.maxAbs(Blocks.rows(b, from, to)) < NEGLIGIBLE) {
            return;
        }
        if (to - from == 1 || (to - from == 2 && splitsPair(from + 1))) {
            solveDiagonalBlock(from, to);
            return;
        }
        int middle = (from + to) / 2;
        middle += splitsPair(middle) ? 1 : 0;
        solve(middle, to);
        couple(from, middle, to);
        solve(from, middle);
        if (to - from < s.numRows) {
            var trailing = View.of(n, middle, to, 0, n.numCols).transposed();
            Dense.gemm(-1, View.of(n, from, middle, 0, n.numCols), trailing, 0, View.of(m, from, middle, middle, to));
        }
    }

    private boolean splitsPair(int index) {
        return s.get(index, index - 1) != 0 || (t != null && t.get(index, index - 1) != 0);
    }

    /** S₁₁U₁₂ + T₁₁U₁₂M₂₂ᵀ = −B₁N₂ᵀ − S₁₂U₂₂ − T₁₂U₂₂M₂₂ᵀ, and then B₁ loses (TU)₁₂N₂. */
    private void couple(int from, int middle, int to) {
        View b1 = View.of(b, from, middle, 0, b.numCols);
        View n2 = View.of(n, middle, to, 0, n.numCols);
        View u22 = View.of(u, middle, to, middle, to);
        DMatrixRMaj m22 = Blocks.block(m, middle, to, middle, to);
        DMatrixRMaj t11 = t == null ? null : Blocks.block(t, from, middle, from, middle);
        var known = Dense.zeros(middle - from, to - middle);
        var tu = Dense.zeros(middle - from, to - middle);
        Dense.gemm(-1, b1, n2.transposed(), 0, View.of(known));
        Dense.gemm(-1, View.of(s, from, middle, middle, to), u22, 1, View.of(known));
        if (t != null) {
            Dense.gemm(1, View.of(t, from, middle, middle, to), u22, 0, View.of(tu));
            Dense.gemm(-1, View.of(tu), View.of(m22).transposed(), 1, View.of(known));
        }
        DMatrixRMaj u12 = new TriangularSylvester(
                        new TriangularSylvester.Term(1, Blocks.block(s, from, middle, from, middle), null),
                        new TriangularSylvester.Term(1, t11, m22))
                .solve(known);
        Blocks.setBlock(u, from, middle, u12);
        Dense.gemm(-1, View.of(t11 == null ? u12 : Dense.plus(tu, Dense.times(t11, u12))), n2, 1, b1);
    }

    private void solveDiagonalBlock(int from, int to) {
        DMatrixRMaj block = Blocks.block(s, from, to, from, to);
        DMatrixRMaj input = Blocks.rows(b, from, to);
        if (t != null) {
            var divisor = Lu.of(Blocks.block(t, from, to, from, to));
            block = divisor.solve(block);
            input = divisor.solve(input);
        }
        var part = to - from == 1 ? DiagonalFactor.ofReal(block, input) : DiagonalFactor.ofPair(block, input);
        Blocks.setBlock(u, from, from, part.u());
        Blocks.setBlock(m, from, from, part.m());
        Blocks.setBlock(n, from, 0, part.n());
    }
}
