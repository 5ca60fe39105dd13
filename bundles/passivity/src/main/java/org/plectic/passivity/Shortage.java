package org.plectic.passivity;

import static org.plectic.linalg.Norms.frobenius;

import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.linalg.FrequencyResponse;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/** How far a model is from passive at each frequency: its gain less 1, or the largest eigenvalue of −(G + Gᴴ). */
final class Shortage {

    final StateSpace model;
    final PassivityKind kind;

    private final double errors;
    private final FrequencyResponse response;
    private final double normOfA;
    private final double normOfE;
    private @Nullable FrequencyResponse ofStates;
    private @Nullable FrequencyResponse ofDualStates;

    /** For a scaled model whose matrices carry so many rounding errors. */
    Shortage(StateSpace model, PassivityKind kind, double errors) {
        this.model = model;
        this.kind = kind;
        this.errors = errors;
        response = FrequencyResponse.of(model);
        normOfA = model.a().norm();
        normOfE = model.e().map(Matrix::norm).orElse(1.0);
    }

    /** The shortage; NaN at a pole. */
    double at(double frequency) {
        return of(response(frequency), kind);
    }

    /** The shortage of one value of a response. */
    static double of(Mat g, PassivityKind kind) {
        if (!Double.isFinite(g.norm())) {
            return Double.NaN;
        }
        return kind == PassivityKind.BOUNDED_REAL
                ? g.spectralNorm() - 1
                : -g.plus(g.h()).symmetricEigenvalues()[0];
    }

    Mat response(double frequency) {
        return Double.isInfinite(frequency)
                ? Mat.of(model.d())
                : Mat.of(response.at(model.time().point(frequency)));
    }

    /** The state for each input: (sE − A)⁻¹B. */
    Mat states(double frequency) {
        if (ofStates == null) {
            ofStates = toStates(model);
        }
        return Mat.of(ofStates.at(model.time().point(frequency)));
    }

    /** A first-order bound on what rounding the matrices does to the shortage. */
    double noise(double frequency) {
        double sensitivity = model.d().norm();
        if (Double.isFinite(frequency) && model.states() > 0) {
            if (ofDualStates == null) {
                ofDualStates = toStates(model.dual());
            }
            Complex s = model.time().point(frequency);
            double x = states(frequency).norm();
            double y = frobenius(ofDualStates.at(s));
            sensitivity += model.c().norm() * x + y * model.b().norm() + y * (normOfA + s.abs() * normOfE) * x;
        }
        return errors * Rounding.ofReduction(sensitivity);
    }

    private static FrequencyResponse toStates(StateSpace model) {
        Matrix all = Matrix.identity(model.states());
        return FrequencyResponse.of(StateSpace.of(model.a(), model.b(), all).withE(model.eOrIdentity()));
    }
}
