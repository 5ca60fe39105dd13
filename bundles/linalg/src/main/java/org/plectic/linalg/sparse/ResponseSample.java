package org.plectic.linalg.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.sparse.SparseLu;
import org.plectic.linalg.Norms;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/** A sparse model's response at one point s, with the states behind it. It holds the factors of A − sE. */
public final class ResponseSample {
    private final StateSpace model;
    private final Complex s;
    private final SparseLu factors;
    private final List<ComplexVector> states;
    private final ZMatrixRMaj response;

    private ResponseSample(StateSpace model, Complex s, SparseLu factors) {
        this.model = model;
        this.s = s;
        this.factors = factors;
        states = Arrays.stream(Tall.columnsOf(model.b()))
                .map(b -> ComplexVector.real(Tall.scaled(-1, b)).after(factors::solve))
                .toList();
        response = model.d().complex();
        for (int j = 0; j < states.size(); j++) {
            ComplexVector y = states.get(j).map(model.c()::times);
            for (int i = 0; i < model.outputs(); i++) {
                response.set(i, j, response.getReal(i, j) + y.re()[i], y.im()[i]);
            }
        }
    }

    static Optional<ResponseSample> of(StateSpace model, Complex s, SparseLu factors) {
        return Optional.of(new ResponseSample(model, s, factors))
                .filter(sample -> Arrays.stream(sample.response.data).allMatch(Double::isFinite));
    }

    /** The imaginary part of s. */
    public double frequency() {
        return s.im();
    }

    /** G(s). */
    public ZMatrixRMaj response() {
        return response;
    }

    /** The largest singular value of G(s). */
    public double gain() {
        return Norms.spectral(response);
    }

    /** (sE − A)⁻¹Bu for a column u of a matrix. */
    public ComplexVector state(ZMatrixRMaj inputs, int column) {
        ComplexVector sum = ComplexVector.real(new double[model.states()]);
        for (int j = 0; j < states.size(); j++) {
            sum = sum.plus(new Complex(inputs.getReal(j, column), inputs.getImag(j, column)), states.get(j));
        }
        return sum;
    }

    /** (A − sE)⁻ᵀCᵀȳ for a column y of a matrix. */
    public ComplexVector adjointState(ZMatrixRMaj outputs, int column) {
        return column(outputs, column)
                .conjugate()
                .map(model.c()::transposeTimes)
                .after(factors::solveTransposed);
    }

    /** (A − sE)⁻¹Ex: one step of inverse iteration. */
    public ComplexVector inverseStep(ComplexVector x) {
        return x.map(model.eOrIdentity()::times).after(factors::solve);
    }

    /** How far rounding moves the gain: in the solve, by a step of iterative refinement, and in the product with C. */
    public double noise() {
        ZMatrixRMaj inputs = Mat.of(response).svd().v().toComplex();
        ComplexVector x = state(inputs, 0);
        var terms = new double[model.outputs()];
        model.c()
                .sparse()
                .createCoordinateIterator()
                .forEachRemaining(entry -> terms[entry.row] +=
                        Math.abs(entry.value) * (Math.abs(x.re()[entry.col]) + Math.abs(x.im()[entry.col])));
        return correction(inputs).map(model.c()::times).length() + Rounding.EPSILON * Tall.length(terms);
    }

    /** The relative error in the state of a mixture of all inputs. */
    double stateError() {
        var mixture = new ZMatrixRMaj(model.inputs(), 1);
        for (int j = 0; j < model.inputs(); j++) {
            mixture.setReal(j, 0, Math.sqrt(j + 1.0));
        }
        double change = correction(mixture).length();
        return change == 0 ? 0 : change / state(mixture, 0).length();
    }

    double distanceTo(ResponseSample other) {
        return Mat.of(response).minus(Mat.of(other.response)).spectralNorm();
    }

    private ComplexVector correction(ZMatrixRMaj inputs) {
        ComplexVector x = state(inputs, 0);
        return column(inputs, 0)
                .map(model.b()::times)
                .plus(Complex.ONE, x.map(model.a()::times))
                .plus(s.negate(), x.map(model.eOrIdentity()::times))
                .after(factors::solve);
    }

    private static ComplexVector column(ZMatrixRMaj matrix, int j) {
        Mat column = Mat.of(matrix).columns(j, j + 1);
        return new ComplexVector(column.re().toArray(), column.im().toArray());
    }
}
