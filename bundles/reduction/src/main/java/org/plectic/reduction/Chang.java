package org.plectic.reduction;

import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.transpose;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NoSolutionException;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;
import org.plectic.linalg.Qr;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.Svd;
import org.plectic.linalg.TriangularSylvester;

/**
 * The changes of coordinates that separate a model's slow modes, those nearest to the DC point, from its fast ones. The
 * slow modes go to the leading states x₁ and the fast ones to x₂.
 *
 * <p>Chang's equations are solved from an ordered Schur form, so they need no small parameter.
 */
final class Chang {
    static final String REFERENCE = "Al-Takrouri and Gajic";
    static final String LIMITS = "No error bound is proven.";

    /** Past this condition number, a change of coordinates loses more than half the digits. */
    private static final double WORST_CONDITION = 1e8;

    private final Realization model;
    private final int slow;
    private final int n;

    /** In Schur coordinates with the slow modes first. */
    private final Realization triangular;

    private final DMatrixRMaj q;

    private Chang(BalancedMethod.Balanced part, int slow, int orderAsked) {
        this.model = part.states();
        this.slow = slow;
        this.n = model.order();
        RealSchur schur = RealSchur.of(model.a());
        schur = schur.reordered(slowest(schur.eigenvalues(), part.dcPoint(), orderAsked));
        this.q = schur.q();
        Realization rotated = model.transformed(transpose(q), q);
        this.triangular = new Realization(schur.t(), rotated.b(), rotated.c(), rotated.d());
    }

    /** For a result that has so many slow modes. */
    static Chang keepingSlow(BalancedMethod.Balanced part, int order) {
        return new Chang(part, order, order);
    }

    /** For a result that has so many fast modes. */
    static Chang keepingFast(BalancedMethod.Balanced part, int order) {
        return new Chang(part, part.states().order() - order, order);
    }

    /** In the coordinates (x₁, z₂), where z₂ = x₂ + Lx₁ moves on its own. */
    Realization withFastDecoupled() {
        // The columns of [I; −L] span the slow invariant subspace.
        return model.shearedBelow(negated(pivot(block(q, 0, slow, 0, slow)).solveRight(block(q, slow, n, 0, slow))));
    }

    /** In the coordinates (z₁, x₂), where z₁ = x₁ − Hx₂ moves on its own. */
    Realization withSlowDecoupled() {
        // The columns of [H; I] span the fast invariant subspace.
        DMatrixRMaj basis = Qr.of(Dense.times(q, Blocks.stacked(coupling(), Dense.identity(n - slow))))
                .thinQ();
        return model.shearedAbove(negated(pivot(Blocks.rows(basis, slow, n)).solveRight(Blocks.rows(basis, 0, slow))));
    }

    /** In coordinates where both parts move on their own. */
    Realization decoupled() {
        return triangular.shearedAbove(negated(coupling()));
    }

    /** The fast states of a realization, moved to the front. */
    Realization fastFirst(Realization separated) {
        return separated.rotated(slow);
    }

    /** X with T₁₁X − XT₂₂ + T₁₂ = 0. */
    private DMatrixRMaj coupling() {
        DMatrixRMaj t = triangular.a();
        DMatrixRMaj x = TriangularSylvester.solve(
                block(t, 0, slow, 0, slow), negated(block(t, slow, n, slow, n)), negated(block(t, 0, slow, slow, n)));
        if (!(Norms.frobenius(x) < WORST_CONDITION)) {
            throw new NoSolutionException("At this order, slow and fast modes are too close to separate. Try another.");
        }
        return x;
    }

    /** Takes a square block of an orthonormal basis. */
    private static Lu pivot(DMatrixRMaj block) {
        double[] sigma = Svd.valuesOf(block);
        if (sigma.length > 0 && sigma[sigma.length - 1] * WORST_CONDITION < 1) {
            throw new NoSolutionException("The leading balanced states do not carry the slow modes, so this method's "
                    + "change of coordinates does not exist. The generalized methods do not need it.");
        }
        return Lu.of(block);
    }

    private boolean[] slowest(List<Complex> poles, double dcPoint, int orderAsked) {
        ToDoubleFunction<Integer> speed =
                i -> poles.get(i).minus(Complex.real(dcPoint)).abs();
        List<Integer> bySpeed = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(speed))
                .toList();
        var selected = new boolean[n];
        bySpeed.subList(0, slow).forEach(i -> selected[i] = true);
        for (int i = 0; i < n - 1; i++) {
            if (poles.get(i).im() > 0 && selected[i] != selected[i + 1]) {
                throw new NoSolutionException("Keeping " + orderAsked + " stable modes would split the complex pair at "
                        + Report.number(poles.get(i)) + ". Take an order that is lower or higher by one.");
            }
        }
        return selected;
    }
}
