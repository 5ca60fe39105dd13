package org.plectic.hamiltonian.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.plectic.api.NotConvergedException;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Rounding;

/**
 * Reorders the eigenvalues of a periodic Schur form by direct swaps of neighbouring blocks, each from a small periodic
 * Sylvester equation (Granat, Kågström and Kressner, 2007). Zero and infinite eigenvalues move like any other.
 */
public final class Reordering {
    /** What a swap may leave below the diagonal, relative to the two blocks. */
    private static final double RESIDUE = 200 * Rounding.EPSILON;

    private final FormalProduct product;
    private final int start;
    private final int upper;
    private final int lower;
    private final int end;
    private final double[] norms;

    private Reordering(FormalProduct product, int start, int upper, int lower) {
        this.product = product;
        this.start = start;
        this.upper = upper;
        this.lower = lower;
        end = start + upper + lower;
        norms = new double[product.length()];
        for (int i = 0; i < norms.length; i++) {
            norms[i] = Math.max(product.factor(i).matrix().largest(start, end), Double.MIN_NORMAL);
        }
    }

    /**
     * Moves the blocks that start at the chosen indices to the top, keeping their order, and returns their total size.
     *
     * @throws NotConvergedException if two eigenvalues are too close to be swapped stably
     */
    public static int moveToTop(FormalProduct product, IntPredicate chosen, Runnable checkpoint) {
        int top = 0;
        List<Integer> passedOver = new ArrayList<>();
        for (int j = 0; j < product.order(); ) {
            checkpoint.run();
            int size = product.blockSize(j);
            if (chosen.test(j)) {
                int position = j;
                for (int k = passedOver.size() - 1; k >= 0; k--) {
                    position -= passedOver.get(k);
                    new Reordering(product, position, passedOver.get(k), size).swap();
                }
                top += size;
            } else {
                passedOver.add(size);
            }
            j += size;
        }
        return top;
    }

    /** In each space, the columns of [X; I] span the subspace of the lower block. Rotates them to the front. */
    private void swap() {
        Complex[] x = solve(sylvesterSystem());
        for (int space = 0; space < product.length(); space++) {
            var basis = RotatedMatrix.zeros(upper + lower, lower, isComplex());
            for (int j = 0; j < lower; j++) {
                for (int i = 0; i < upper; i++) {
                    basis.set(i, j, x[unknown(space, i, j)]);
                }
                basis.set(upper + j, j, 1);
            }
            for (int j = 0; j < lower; j++) {
                for (int i = upper + j; i > j; i--) {
                    product.rotate(space, basis.eliminateByRows(i, j, lower).movedTo(start + i - 1), start, end);
                }
            }
        }
        dropResidue();
        product.triangularize(start, start + lower, () -> {});
        product.triangularize(start + lower, end, () -> {});
    }

    /** A₁₁·X − Y·A₂₂ = −A₁₂ for each factor, with X in the space of its columns and Y in that of its rows. */
    private RotatedMatrix sylvesterSystem() {
        int size = product.length() * upper * lower;
        var system = RotatedMatrix.zeros(size, size + 1, isComplex());
        for (int f = 0; f < product.length(); f++) {
            RotatedMatrix a = product.factor(f).matrix();
            int next = (f + 1) % product.length();
            int rowSpace = product.factor(f).inverted() ? next : f;
            int columnSpace = product.factor(f).inverted() ? f : next;
            double scale = 1 / norms[f];
            for (int i = 0; i < upper; i++) {
                for (int j = 0; j < lower; j++) {
                    int row = unknown(f, i, j);
                    for (int k = 0; k < upper; k++) {
                        add(
                                system,
                                row,
                                unknown(columnSpace, k, j),
                                a.get(start + i, start + k).times(scale));
                    }
                    for (int k = 0; k < lower; k++) {
                        Complex entry = a.get(start + upper + k, start + upper + j);
                        add(system, row, unknown(rowSpace, i, k), entry.times(-scale));
                    }
                    add(system, row, size, a.get(start + i, start + upper + j).times(-scale));
                }
            }
        }
        return system;
    }

    private int unknown(int space, int i, int j) {
        return (space * upper + i) * lower + j;
    }

    private static void add(RotatedMatrix system, int row, int column, Complex value) {
        system.set(row, column, system.get(row, column).plus(value));
    }

    /** By QR, which unlike elimination cannot grow on a long cyclic system. The last column is the right side. */
    private static Complex[] solve(RotatedMatrix system) {
        int size = system.rows();
        Factor.of(system).triangularize(0, size, g -> {});
        var x = new Complex[size];
        for (int i = size - 1; i >= 0; i--) {
            Complex sum = system.get(i, size);
            for (int j = i + 1; j < size; j++) {
                sum = sum.minus(system.get(i, j).times(x[j]));
            }
            x[i] = sum.dividedBy(
                    system.magnitude(i, i) < Rounding.EPSILON ? Complex.real(Rounding.EPSILON) : system.get(i, i));
        }
        return x;
    }

    private void dropResidue() {
        for (int f = 0; f < product.length(); f++) {
            RotatedMatrix a = product.factor(f).matrix();
            for (int i = start + lower; i < end; i++) {
                for (int j = start; j < start + lower; j++) {
                    if (!(a.magnitude(i, j) <= RESIDUE * norms[f])) {
                        throw new NotConvergedException("two eigenvalues are too close to be reordered");
                    }
                    a.set(i, j, 0);
                }
            }
        }
    }

    private boolean isComplex() {
        return product.factor(0).matrix().isComplex();
    }
}
