package org.plectic.linalg.sparse;

import org.plectic.api.DeclinedException;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.sparse.SparseFactorization;
import org.plectic.api.sparse.SparseLu;
import org.plectic.linalg.algebra.BilinearMap;
import org.plectic.linalg.algebra.Mat;

/** The map z = (1 + s)/(1 − s), which takes a sparse discrete-time pencil (A, E) to the sparse (A − E, A + E). */
public final class Bilinear {
    private Bilinear() {}

    /** The z of an s. */
    public static Complex toDiscrete(Complex s) {
        return BilinearMap.TO_CONTINUOUS.at(s);
    }

    /** The s of a z. */
    public static Complex toContinuous(Complex z) {
        return BilinearMap.TO_DISCRETE.at(z);
    }

    /** The continuous-time pencil, halved in such a way that both Lyapunov equations keep their solutions. */
    public static StateSpace withSameGramians(StateSpace discrete) {
        double half = Math.sqrt(0.5);
        Matrix e = discrete.eOrIdentity();
        return StateSpace.of(SparseAssembly.combination(half, discrete.a(), -half, e), discrete.b(), discrete.c())
                .withE(SparseAssembly.combination(half, discrete.a(), half, e));
    }

    /**
     * The continuous-time model whose response at tan(θ/2) is the discrete one at the angle θ.
     *
     * @throws DeclinedException if −1 is a pole
     */
    public static StateSpace withSameResponse(StateSpace discrete, SolveContext context) {
        Matrix e = discrete.eOrIdentity();
        Matrix sum = SparseAssembly.combination(1, discrete.a(), 1, e);
        SparseLu factors = context.solve(SparseFactorization.of(sum))
                .at(Complex.ZERO)
                .filter(lu -> lu.smallestPivot() > 1e-14)
                .orElseThrow(() -> new DeclinedException("the sparse methods need a model without a pole at −1"));
        double[][] x = Tall.columnsOf(factors.solve(discrete.b()));
        Matrix b = Tall.matrix(Tall.map(x, column -> Tall.scaled(2, e.times(column))), discrete.states());
        Matrix cx = Tall.matrix(Tall.map(x, discrete.c()::times), discrete.outputs());
        Matrix d = Mat.of(discrete.d()).minus(Mat.of(cx)).toMatrix();
        return StateSpace.of(SparseAssembly.combination(1, discrete.a(), -1, e), b, discrete.c(), d)
                .withE(sum);
    }

    /** Whether E has no zero row or column. Otherwise the map would put poles at s = 1. */
    public static boolean keepsStability(StateSpace discrete) {
        Matrix e = discrete.eOrIdentity();
        return SparseAssembly.occupiedColumns(e).length == e.rows()
                && SparseAssembly.occupiedColumns(e.transpose()).length == e.rows();
    }
}
