package org.plectic.riccati.driver;

import static org.plectic.linalg.algebra.Mats.stacked;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Equilibration;
import org.plectic.linalg.GeneralizedSchur;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.riccati.equation.Coefficients;
import org.plectic.riccati.equation.Scaling;
import org.plectic.riccati.subspace.Pencil;
import org.plectic.riccati.subspace.StableSubspace;

/** Finds out why an equation has no solution, and says so with a {@link NoSolutionException}. */
final class Diagnosis {
    private static final double SINGULAR = Rounding.EPSILON;
    private static final double IDLE = 4 * Rounding.EPSILON;

    private final Coefficients given;
    private final Coefficients equation;
    private final SolveContext context;

    /** For an equation as it was given, and scaled. */
    Diagnosis(Coefficients given, Coefficients equation, SolveContext context) {
        this.given = given;
        this.equation = equation;
        this.context = context;
    }

    /** The matrices that the equation itself inverts. */
    void requireWellPosed() {
        if (equation.e() != null && isSingular(equation.e())) {
            throw none("E is singular, so that the closed loop has a pole at infinity");
        }
        if (!equation.discrete() && isSingular(equation.r())) {
            throw none("R is singular, and the continuous equation holds its inverse");
        }
        if (equation.discrete() && equation.r().lu().rcond() < IDLE && hasIdleInput()) {
            throw singularWeight();
        }
    }

    /** To working precision, in any units. */
    static boolean isSingular(Mat matrix) {
        return matrix.lu().rcond() < SINGULAR && equilibrated(matrix).lu().rcond() < SINGULAR;
    }

    private static Mat equilibrated(Mat matrix) {
        var units = Equilibration.of(matrix.toReal(), matrix.toReal());
        return matrix.scaleRows(units.left()).scaleColumns(units.right());
    }

    /** A mode within rounding of the boundary counts as lying on it. */
    void requireStabilizable() {
        requireReached(1000);
    }

    /** While a solution may still be found, a slow stable mode is no objection. */
    void requireUnstableModesReached() {
        requireReached(0);
    }

    /** Extreme weights can lead to units that blur the modes of A, so units that suit A alone must agree. */
    private void requireReached(double roundings) {
        Optional<Complex> mode = Stabilizability.unreachedMode(equation, roundings, context)
                .flatMap(found ->
                        Stabilizability.unreachedMode(Scaling.ofPlant(given).applyTo(given), roundings, context));
        if (mode.isPresent()) {
            throw none(
                    "the mode at " + Report.number(mode.get()) + " cannot be stabilized, because no input reaches it");
        }
    }

    /** A simple eigenvalue on the boundary rules out the maximal solution too, whatever method is tried next. */
    void requireNoSimpleBoundaryEigenvalue() {
        if (isRegulator()) {
            return;
        }
        List<Complex> eigenvalues = finiteEigenvalues(Pencil.extended(equation));
        double scale = scaleOf(eigenvalues);
        for (Complex value : eigenvalues) {
            if (Math.abs(equation.excess(value)) <= 1e-11 * (equation.discrete() ? 1 : value.abs())
                    && eigenvalues.stream()
                                    .filter(other -> other.minus(value).abs() <= 1e-2 * scale)
                                    .count()
                            == 1) {
                requireStabilizable();
                throw onBoundary(value);
            }
        }
    }

    /** The reason that is left when the most careful method has found nothing. */
    void explainFailure() {
        if (isRegulator()) {
            return;
        }
        Pencil pencil = Pencil.extended(equation);
        var schur = pencil.schur();
        if (equation.discrete() && isSingular(schur, pencil)) {
            throw singularWeight();
        }
        List<Complex> eigenvalues =
                schur.eigenvalues().stream().filter(Complex::isFinite).toList();
        double rounding = 100 * Rounding.EPSILON * scaleOf(eigenvalues);
        for (Complex value : eigenvalues) {
            if (Math.abs(equation.excess(value)) <= Math.max(rounding, 1e-8 * value.abs())) {
                throw onBoundary(value);
            }
        }
        // With a definite R a solution exists by now, and is only too ill-conditioned to be computed.
        if (equation.r().cholesky().isEmpty()
                && equation.r().negated().cholesky().isEmpty()) {
            int n = equation.order();
            Mat basis = StableSubspace.basis(schur, equation);
            if (basis.block(0, n, 0, n).singularValues()[n - 1] <= 100 * Rounding.EPSILON) {
                throw none("with this indefinite R the stable subspace gives an infinite X");
            }
        }
    }

    /** With R > 0 and a cost that is never negative, a stabilizable model has a maximal solution. */
    private boolean isRegulator() {
        Mat s = equation.sOrZero().t();
        double rounding = 100 * Rounding.EPSILON * equation.q().norm();
        return equation.r()
                .cholesky()
                .map(r -> r.solveLower(s))
                .map(cross -> equation.q().minus(cross.t().times(cross)).symmetricEigenvalues())
                .filter(values -> values[0] >= -rounding)
                .isPresent();
    }

    /** Whether a combination of the inputs has neither an effect nor a cost. */
    private boolean hasIdleInput() {
        return stacked(equation.r(), equation.b()).pivotedQr().rank(IDLE) < equation.inputs();
    }

    private static boolean isSingular(GeneralizedSchur schur, Pencil pencil) {
        double alphaError = 100 * Rounding.EPSILON * pencil.z().norm();
        double betaError = 100 * Rounding.EPSILON * pencil.y().norm();
        return IntStream.range(0, schur.beta().length)
                .anyMatch(i -> schur.alpha().get(i).abs() <= alphaError && schur.beta()[i] <= betaError);
    }

    private static List<Complex> finiteEigenvalues(Pencil pencil) {
        return GeneralizedSchur.eigenvaluesOf(pencil.z().toReal(), pencil.y().toReal()).stream()
                .filter(Complex::isFinite)
                .toList();
    }

    private double scaleOf(List<Complex> eigenvalues) {
        return equation.discrete()
                ? 1
                : eigenvalues.stream()
                        .mapToDouble(Complex::abs)
                        .reduce(equation.spectralScale(equation.a()), Math::max);
    }

    private NoSolutionException onBoundary(Complex value) {
        Complex point = equation.projection(value.im() < 0 ? value.conjugate() : value);
        return none("the eigenvalue " + Report.number(point) + " of the "
                + (equation.discrete() ? "symplectic pencil" : "Hamiltonian matrix") + " lies on the "
                + equation.boundary());
    }

    private static NoSolutionException singularWeight() {
        return none("R + BᵀXB is singular for every X that could solve the equation");
    }

    private static NoSolutionException none(String reason) {
        return new NoSolutionException("There is no stabilizing solution: " + reason + ".");
    }
}
