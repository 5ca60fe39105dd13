package org.plectic.norm;

import static org.plectic.linalg.Dense.EPSILON;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.zeros;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.FrequencyResponse;
import org.plectic.linalg.GeneralizedSchur;
import org.plectic.linalg.Norms;

/** Whether a change of a pencil by the size of its rounding can make a point an eigenvalue. */
final class Pseudospectrum implements Predicate<Complex> {
    /** What storing a matrix and decomposing it do to it, relative to its Frobenius norm. */
    static final double ROUNDING = 8 * EPSILON;

    private static final int PROBES = 4;

    private final int order;
    private final BiFunction<DMatrixRMaj, DMatrixRMaj, FrequencyResponse> reduction;
    private final double sizeOfA;
    private final double sizeOfE;
    private @Nullable FrequencyResponse resolvent;

    private Pseudospectrum(
            int order,
            BiFunction<DMatrixRMaj, DMatrixRMaj, FrequencyResponse> reduction,
            double sizeOfA,
            double sizeOfE) {
        this.order = order;
        this.reduction = reduction;
        this.sizeOfA = sizeOfA;
        this.sizeOfE = sizeOfE;
    }

    /** Of a block of a matrix whose norm is given. */
    static Pseudospectrum of(DMatrixRMaj block, double size) {
        int n = block.numRows;
        return new Pseudospectrum(n, (b, c) -> FrequencyResponse.of(block, b, c, zeros(n, PROBES)), size, 0);
    }

    static Pseudospectrum of(GeneralizedSchur pencil) {
        int n = pencil.s().numRows;
        return new Pseudospectrum(
                n,
                (b, c) -> FrequencyResponse.of(pencil, b, c, zeros(n, PROBES)),
                Norms.frobenius(pencil.s()),
                Norms.frobenius(pencil.t()));
    }

    /** How far rounding changes sE − A at a point. */
    double rounding(Complex point) {
        return ROUNDING * (sizeOfE == 0 ? sizeOfA : sizeOfA + point.abs() * sizeOfE);
    }

    /** Estimates the norm of the resolvent from its action on a few random vectors, in O(n²). */
    @Override
    public boolean test(Complex point) {
        if (resolvent == null) {
            var probes = new DMatrixRMaj(order, PROBES);
            var random = new Random(order);
            Arrays.setAll(probes.data, i -> (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.25, 0.75));
            resolvent = reduction.apply(probes, identity(order));
        }
        return !(Norms.frobenius(resolvent.at(point)) * rounding(point) < 1);
    }
}
