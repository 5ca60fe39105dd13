package org.plectic.hamiltonian.product;

import java.util.ArrayList;
import java.util.List;
import org.plectic.linalg.Reflection;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Span;
import org.plectic.linalg.TinySystems;

/** The subspaces that bring the second of two adjacent diagonal blocks to the front, in a product or a single matrix. */
public final class SwapEquation {
    private SwapEquation() {}

    /**
     * The columns of each [Xᵢ; I], where the factor i takes [Xᵢ; I] to the span of the next one, cyclically. They are
     * not finite if the blocks share an eigenvalue.
     *
     * @param k where the first block begins
     * @param p the order of the first block
     * @param q the order of the second
     */
    public static double[][][] bases(double[][][] factors, int k, int p, int q) {
        int unknowns = factors.length * p * q;
        int width = unknowns + 1;
        double[] system = new double[unknowns * width];
        for (int row = 0; row < unknowns; row++) {
            int f = row / (p * q);
            int j = row / p % q;
            int i = row % p;
            int next = (f + 1) % factors.length;
            double[][] m = factors[f];
            for (int l = 0; l < p; l++) {
                system[row * width + (f * q + j) * p + l] += m[k + i][k + l];
            }
            for (int l = 0; l < q; l++) {
                system[row * width + (next * q + l) * p + i] -= m[k + p + l][k + p + j];
            }
            system[row * width + unknowns] = -m[k + i][k + p + j];
            equilibrate(system, row * width, width);
        }
        TinySystems.solveInPlace(system, unknowns);
        var bases = new double[factors.length][q][p + q];
        for (int row = 0; row < unknowns; row++) {
            double[] column = bases[row / (p * q)][row / p % q];
            column[row % p] = system[row * width + unknowns];
            column[p + row / p % q] = 1;
        }
        return bases;
    }

    /** The factors may differ in size, and each needs a residual that is small beside its own entries. */
    private static void equilibrate(double[] system, int from, int width) {
        double largest = Double.MIN_NORMAL;
        for (int j = from; j < from + width - 1; j++) {
            largest = Math.max(largest, Math.abs(system[j]));
        }
        for (int j = from; j < from + width; j++) {
            system[j] /= largest;
        }
    }

    /** The reflections of the QR decomposition of these columns, which act from the index k on. */
    public static List<Reflection> reflections(double[][] columns, int k) {
        int end = k + columns[0].length;
        var placed = new double[columns.length][end];
        for (int j = 0; j < columns.length; j++) {
            System.arraycopy(columns[j], 0, placed[j], k, end - k);
        }
        var reflections = new ArrayList<Reflection>(columns.length);
        for (int j = 0; j < columns.length; j++) {
            Reflection reflection = Reflection.ontoFirst(placed[j], k + j, end);
            reflection.applyToColumns(placed, new Span(j + 1, columns.length), RowKernels.plain());
            reflections.add(reflection);
        }
        return reflections;
    }
}
