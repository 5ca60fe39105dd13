package org.plectic.staircase.common;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.BlockSchur;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.poles.PoleAnalysis;

/**
 * A model whose A is in real Schur form. It stays so while modes are moved and removed, so that the others keep their
 * poles.
 *
 * @param values the eigenvalues along the diagonal
 * @param modes for each of them, its number among the poles of the whole model
 */
public record TriangularModel(Realization system, List<Complex> values, int[] modes) {
    /** For a model in the coordinates of a Schur form with these poles. */
    public static TriangularModel of(Realization system, PoleAnalysis poles) {
        return new TriangularModel(
                system, poles.values(), IntStream.range(0, system.order()).toArray());
    }

    /** By orthogonal steps in each irreducible block. Each eigenvalue takes the number of the nearest of these poles. */
    public static TriangularModel orthogonal(Realization model, List<Complex> poles) {
        RealSchur schur = BlockSchur.of(model.a().toReal()).schur();
        int[] modes = schur.eigenvalues().stream()
                .mapToInt(value -> nearest(poles, new Complex(value.re(), Math.abs(value.im()))))
                .toArray();
        return new TriangularModel(in(schur, model), schur.eigenvalues(), modes);
    }

    public int order() {
        return modes.length;
    }

    /** Of the transposed transfer function, with the states reversed so that A is upper triangular again. */
    public TriangularModel dual() {
        int[] reversed = IntStream.range(0, order()).map(i -> order() - 1 - i).toArray();
        return new TriangularModel(
                system.dual().restricted(reversed),
                Arrays.stream(reversed).mapToObj(i -> values.get(i).conjugate()).toList(),
                Arrays.stream(reversed).map(i -> modes[i]).toArray());
    }

    /** For each position, the length of Bᵀy for its unit left eigenvector y. */
    public double[] reach() {
        return system.b().t().times(Mat.of(schur().leftEigenvectors())).columnLengths();
    }

    /** With these modes last, by orthogonal exchanges of neighbours. */
    public TriangularModel withLast(IntPredicate chosen) {
        var first = new boolean[order()];
        for (int i = 0; i < first.length; i++) {
            first[i] = !chosen.test(modes[i]);
        }
        RealSchur moved = schur().reordered(first);
        return new TriangularModel(
                in(moved, system),
                moved.eigenvalues(),
                IntStream.concat(
                                Arrays.stream(modes).filter(chosen.negate()),
                                Arrays.stream(modes).filter(chosen))
                        .toArray());
    }

    /** Keeps the first states, and of the others the invariant span of an orthonormal basis. */
    public TriangularModel keeping(int first, Mat basis) {
        int n = order();
        Realization last = system.restricted(first, n);
        RealSchur schur = RealSchur.of(last.projected(basis).a().toReal());
        Mat v = basis.times(Mat.of(schur.q()));
        Realization others = system.restricted(0, first);
        return new TriangularModel(
                new Realization(
                        blocks(
                                others.a(),
                                system.a().block(0, first, first, n).times(v),
                                zeros(v.columns(), first),
                                Mat.of(schur.t())),
                        stacked(others.b(), v.t().times(last.b())),
                        beside(others.c(), last.c().times(v)),
                        system.d()),
                Stream.concat(values.stream().limit(first), schur.eigenvalues().stream())
                        .toList(),
                IntStream.concat(
                                Arrays.stream(modes, 0, first),
                                schur.eigenvalues().stream()
                                        .mapToInt(value -> modes[
                                                first
                                                        + nearest(
                                                                values.subList(first, n),
                                                                new Complex(value.re(), Math.abs(value.im())))]))
                        .toArray());
    }

    /** The position of the value that is nearest to a point. */
    public static int nearest(List<Complex> values, Complex point) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < values.size(); i++) {
            double distance = Math.abs(values.get(i).re() - point.re())
                    + Math.abs(values.get(i).im() - point.im());
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** With each eigenvalue moved a little. Conjugates must stay so. */
    public TriangularModel withValues(List<Complex> moved) {
        DMatrixRMaj t = system.a().toReal();
        for (int i = 0; i < order(); i++) {
            Complex old = values.get(i);
            t.add(i, i, moved.get(i).re() - old.re());
            if (old.im() != 0) {
                int partner = old.im() > 0 ? i + 1 : i - 1;
                t.set(i, partner, t.get(i, partner) * (moved.get(i).im() / old.im()));
            }
        }
        return new TriangularModel(new Realization(Mat.of(t), system.b(), system.c(), system.d()), moved, modes);
    }

    private static Realization in(RealSchur schur, Realization model) {
        Mat q = Mat.of(schur.q());
        return new Realization(
                Mat.of(schur.t()), q.t().times(model.b()), model.c().times(q), model.d());
    }

    private RealSchur schur() {
        return new RealSchur(system.a().toReal(), eye(order()).toReal(), values);
    }
}
