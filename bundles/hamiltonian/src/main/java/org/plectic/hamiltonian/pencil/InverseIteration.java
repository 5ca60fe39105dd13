package org.plectic.hamiltonian.pencil;

import static org.plectic.linalg.algebra.Mats.beside;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.hamiltonian.periodic.Factor;
import org.plectic.hamiltonian.periodic.FormalProduct;
import org.plectic.hamiltonian.periodic.RotatedMatrix;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/** Right eigenvectors of λN − M for known eigenvalues, in O(n²) each on a Hessenberg-triangular form. */
final class InverseIteration {
    private static final int STARTS = 5;
    private static final double RESIDUAL_GOAL = 4 * Rounding.EPSILON;

    /** The residual that a vector may have for the sake of being independent of those of an equal eigenvalue. */
    private static final double CLUSTER_RESIDUAL = 1000 * Rounding.EPSILON;

    private static final double CLUSTER_WIDTH = 1e4 * Rounding.EPSILON;

    private final ShiftedHessenberg form;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Complex> values = new ArrayList<>();
    private final List<Mat> vectors = new ArrayList<>();

    private InverseIteration(ShiftedHessenberg form) {
        this.form = form;
    }

    /** A column for each of at least one value. A multiple eigenvalue gets orthogonal vectors as far as it has them. */
    static Mat vectors(Matrix n, Matrix m, List<Complex> values, Runnable checkpoint) {
        boolean complex = n.isComplex() || m.isComplex();
        RotatedMatrix triangular = RotatedMatrix.of(n, complex);
        RotatedMatrix hessenberg = RotatedMatrix.of(m, complex);
        RotatedMatrix basis = RotatedMatrix.identity(n.rows(), complex);
        var pencil = new FormalProduct(List.of(Factor.of(hessenberg), Factor.inverseOf(triangular)));
        pencil.track(1, basis);
        pencil.reduceToHessenbergForm(checkpoint);
        var iteration = new InverseIteration(new ShiftedHessenberg(triangular.toMatrix(), hessenberg.toMatrix()));
        for (Complex value : values) {
            checkpoint.run();
            iteration.vectors.add(iteration.vector(value));
            iteration.values.add(value);
        }
        return Mat.of(basis.toMatrix()).h().times(beside(iteration.vectors.toArray(Mat[]::new)));
    }

    /** One step is all that helps, since a second can raise the residual. So a poor start is replaced instead. */
    private Mat vector(Complex value) {
        Mat best = step(value);
        double least = form.residual(value, best);
        for (int start = 1; start < STARTS && !(least <= RESIDUAL_GOAL); start++) {
            Mat x = step(value);
            double residual = form.residual(value, x);
            if (residual < least) {
                best = x;
                least = residual;
            }
        }
        return best;
    }

    private Mat step(Complex value) {
        Mat x = form.solveRandom(value, random).normalizeColumns();
        Mat[] cluster = IntStream.range(0, values.size())
                .filter(j -> values.get(j).minus(value).abs() <= CLUSTER_WIDTH * form.scaleAt(value))
                .mapToObj(vectors::get)
                .toArray(Mat[]::new);
        if (cluster.length == 0) {
            return x;
        }
        Mat known = beside(cluster);
        Mat rest = x.minus(known.times(known.h().times(x)));
        return form.residual(value, rest) <= CLUSTER_RESIDUAL ? rest.normalizeColumns() : x;
    }
}
