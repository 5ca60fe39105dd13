package org.plectic.hamiltonian.periodic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plectic.api.matrix.Complex;

/**
 * The product A₀·A₁^±1 ⋯ Aₖ₋₁^±1 of square matrices, all real or all complex, under unitary changes of basis.
 *
 * <p>Space i lies on the left of factor i, and space 0 also on the right of the last. In Hessenberg form A₀ is upper
 * Hessenberg and the others are upper triangular. In Schur form A₀ is triangular too, but for a 2×2 block for each
 * complex pair of eigenvalues of a real product.
 */
public final class FormalProduct {
    private final List<Factor> factors;
    private final Map<Integer, RotatedMatrix> bases = new HashMap<>();
    private final RotatedMatrix first;
    private int from;
    private int to;

    /** Takes the factors, of which the first is not inverted. */
    public FormalProduct(List<Factor> factors) {
        if (factors.get(0).inverted()) {
            throw new IllegalArgumentException("a formal product must not start with an inverse");
        }
        this.factors = List.copyOf(factors);
        first = factors.get(0).matrix();
        to = first.rows();
    }

    /** From now on rotates the rows of this matrix with a space. The identity becomes Qᴴ, for the new basis Q. */
    public void track(int space, RotatedMatrix basis) {
        bases.put(space, basis);
    }

    /** The order of the factors. */
    public int order() {
        return first.rows();
    }

    /** The number of factors. */
    public int length() {
        return factors.size();
    }

    /** One factor. */
    public Factor factor(int index) {
        return factors.get(index);
    }

    /** Brings any factors to Hessenberg form. Zeros that are already in place cost no arithmetic. */
    public void reduceToHessenbergForm(Runnable checkpoint) {
        int n = order();
        triangularize(0, n, checkpoint);
        for (int column = 0; column < n - 2; column++) {
            checkpoint.run();
            List<Givens> sweep = new ArrayList<>();
            for (int row = n - 1; row > column + 1; row--) {
                if (first.magnitude(row, column) != 0) {
                    sweep.add(first.eliminateByRows(row, column, n));
                }
            }
            sweep.forEach(g -> first.rotateColumns(aroundLeftwards(g), 0, n));
        }
    }

    /** Makes a diagonal block triangular in every factor but the first. */
    void triangularize(int blockStart, int blockEnd, Runnable checkpoint) {
        for (int i = length() - 1; i > 0; i--) {
            int space = i;
            factor(i).triangularize(blockStart, blockEnd, g -> {
                checkpoint.run();
                factor(space - 1).rotateRight(g, blockStart, blockEnd);
                record(space, g);
            });
        }
    }

    /** Rotates one space within a diagonal block, and leaves that block full in both neighbours. */
    void rotate(int space, Givens g, int blockStart, int blockEnd) {
        factor(space).rotateLeft(g, blockStart, blockEnd);
        factor((space + length() - 1) % length()).rotateRight(g, blockStart, blockEnd);
        record(space, g);
    }

    /** Keeps only the diagonal block of these indices up to date, which is all that its eigenvalues need. */
    void confineTo(int blockStart, int blockEnd) {
        from = blockStart;
        to = blockEnd;
    }

    /** The first row that is kept up to date. */
    int firstRow() {
        return from;
    }

    /** The index after the last column that is kept up to date. */
    int endColumn() {
        return to;
    }

    /** Passes a rotation of the rows of A₀ through all triangular factors. Returns what its columns must receive. */
    Givens aroundLeftwards(Givens g) {
        return leftwardsFrom(length(), g);
    }

    /** Passes a rotation of a space through the triangular factors on its left. */
    Givens leftwardsFrom(int space, Givens rotation) {
        Givens g = rotation;
        record(space % length(), g);
        for (int i = space - 1; i > 0; i--) {
            g = factor(i).passLeftwards(g, from, to);
            record(i, g);
        }
        return g;
    }

    /** Passes a rotation of the columns of A₀ through all triangular factors. Returns what its rows must receive. */
    Givens aroundRightwards(Givens rotation) {
        Givens g = rotation;
        for (int i = 1; i < length(); i++) {
            record(i, g);
            g = factor(i).passRightwards(g, from, to);
        }
        record(0, g);
        return g;
    }

    private void record(int space, Givens g) {
        RotatedMatrix basis = bases.get(space);
        if (basis != null) {
            basis.rotateRows(g);
        }
    }

    /** The size, 1 or 2, of the diagonal block of the Schur form that starts at this index. */
    public int blockSize(int index) {
        return index + 1 < order() && first.magnitude(index + 1, index) != 0 ? 2 : 1;
    }

    /**
     * The eigenvalues of the Schur form, down its diagonal. An infinite one has an infinite real part. Where a factor
     * and an inverse are both singular at one index, the eigenvalue is undetermined and its real part is NaN.
     */
    public List<Complex> eigenvalues() {
        List<Complex> values = new ArrayList<>();
        for (int j = 0; j < order(); j += blockSize(j)) {
            if (blockSize(j) == 1) {
                values.add(diagonalProduct(j));
            } else {
                values.addAll(BlockProduct.of(this, j).eigenvalues());
            }
        }
        return values;
    }

    private Complex diagonalProduct(int j) {
        boolean zero = false;
        boolean infinite = false;
        Complex mantissa = Complex.ONE;
        int exponent = 0;
        for (Factor factor : factors) {
            Complex entry = factor.matrix().get(j, j);
            if (entry.equals(Complex.ZERO)) {
                infinite |= factor.inverted();
                zero |= !factor.inverted();
            } else {
                mantissa = factor.inverted() ? mantissa.dividedBy(entry) : mantissa.times(entry);
                int excess = Math.getExponent(mantissa.abs());
                mantissa = BlockProduct.scalb(mantissa, -excess);
                exponent += excess;
            }
        }
        if (infinite) {
            return Complex.real(zero ? Double.NaN : Double.POSITIVE_INFINITY);
        }
        return zero ? Complex.ZERO : BlockProduct.scalb(mantissa, exponent);
    }
}
