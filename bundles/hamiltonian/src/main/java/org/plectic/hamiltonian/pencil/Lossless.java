package org.plectic.hamiltonian.pencil;

import static org.plectic.linalg.algebra.Mats.blockDiagonal;
import static org.plectic.linalg.algebra.Mats.diag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.DeclinedException;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.api.pencil.LosslessEigenvalues;
import org.plectic.hamiltonian.periodic.Factor;
import org.plectic.hamiltonian.periodic.FormalProduct;
import org.plectic.hamiltonian.periodic.Givens;
import org.plectic.hamiltonian.periodic.PeriodicQz;
import org.plectic.hamiltonian.periodic.RotatedMatrix;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * The eigenvalues of BAx = λEx by the T-symplectic URV decomposition and the periodic QR iteration.
 *
 * <p>With B = C·J·Cᵀ, the matrix J·Cᵀ·A·E⁻¹·C is T-Hamiltonian and has the same eigenvalues. Its four factors are reduced
 * one by one, so the squares of the eigenvalues belong to a formal product of eight factors of half the order. The
 * eigenvectors come from inverse iteration.
 */
@Component
@Published(
        id = "hamiltonian.lossless",
        solves = LosslessEigenvalues.class,
        summary = "T-symplectic URV decomposition and periodic QR iteration for BAx = λEx, real or complex.",
        reference = "Lyu, 2022",
        cost = "O(n³)",
        limits = "Needs a nonsingular E.")
public final class Lossless implements Solver<LosslessEigenvalues, Spectrum> {
    @Override
    public Fit fit(LosslessEigenvalues problem) {
        return PencilUrv.fit(problem.pencil().order(), problem.pencil().isComplex(), 2);
    }

    @Override
    public Spectrum solve(LosslessEigenvalues problem, SolveContext context) {
        int order = problem.pencil().order();
        var units = EnergyUnits.of(problem.pencil());
        if (units.e().lu().rcond() < Rounding.ofRank(order)) {
            throw new DeclinedException("it needs a nonsingular E");
        }
        List<Complex> values = order == 0 ? List.of() : eigenvalues(units, context::checkpoint);
        Spectrum spectrum = Spectra.of(
                values, units.exponent(), order, Rounding.EPSILON * units.b().norm());
        if (problem.vectors() == Eigenvectors.NONE) {
            return spectrum;
        }
        List<Complex> chosen = Spectra.wanted(values, problem.vectors());
        Matrix vectors = chosen.isEmpty()
                ? Matrix.zeros(order, 0)
                : units.restore(InverseIteration.vectors(
                                units.e().toMatrix(),
                                units.b().times(units.a()).toMatrix(),
                                chosen,
                                context::checkpoint))
                        .normalizeColumns()
                        .toMatrix();
        return spectrum.withVectors(Spectra.scaled(chosen, units.exponent()), vectors);
    }

    /** An odd order gains a state that is coupled to nothing, whose zero eigenvalue pairs with the one that B forces. */
    private static List<Complex> eigenvalues(EnergyUnits units, Runnable checkpoint) {
        if (units.b().rows() % 2 == 0) {
            return Spectra.roots(squares(units.b(), units.a(), units.e(), checkpoint));
        }
        List<Complex> squares = new ArrayList<>(squares(
                blockDiagonal(units.b(), diag(0)),
                blockDiagonal(units.a(), diag(1)),
                blockDiagonal(units.e(), diag(1)),
                checkpoint));
        squares.remove(Collections.min(squares, Comparator.comparingDouble(Complex::abs)));
        List<Complex> values = Spectra.roots(squares);
        values.add(Complex.ZERO);
        return values;
    }

    private static List<Complex> squares(Mat givenB, Mat givenA, Mat givenE, Runnable checkpoint) {
        boolean complex = givenB.isComplex() || givenA.isComplex() || givenE.isComplex();
        int order = givenB.rows();
        RotatedMatrix b = RotatedMatrix.of(givenB.toMatrix(), complex);
        RotatedMatrix a = RotatedMatrix.of(givenA.toMatrix(), complex);
        RotatedMatrix e = RotatedMatrix.of(givenE.toMatrix(), complex);
        tridiagonalize(b, a, e, checkpoint);
        RotatedMatrix c = symplecticFactor(b);
        int[] backwards = IntStream.range(0, order).map(i -> order - 1 - i).toArray();
        RotatedMatrix outer =
                RotatedMatrix.of(Mat.of(c.toMatrix()).t().rows(backwards).toMatrix(), complex);

        var chain = new SymplecticChain(order, List.of(Factor.of(outer), Factor.of(a), Factor.inverseOf(e)));
        chain.triangularize(c::rotateRows, checkpoint);
        UrvSweeps.reduce(c, chain, new SymplecticChain(order, List.of()), 0, checkpoint);

        List<Factor> factors = new ArrayList<>(List.of(Factor.of(Matrices.bottom(c))));
        factors.addAll(chain.foldedFactors());
        factors.add(Factor.of(Matrices.top(c)));
        return PeriodicQz.eigenvalues(new FormalProduct(factors), checkpoint);
    }

    /** B ← Q·B·Qᵀ, A ← conj(Q)·A and E ← Q·E for a unitary Q. Only the subdiagonal of B stays meaningful. */
    private static void tridiagonalize(RotatedMatrix b, RotatedMatrix a, RotatedMatrix e, Runnable checkpoint) {
        int order = b.rows();
        for (int column = 0; column < order - 2; column++) {
            checkpoint.run();
            List<Givens> sweep = new ArrayList<>();
            for (int row = order - 1; row > column + 1; row--) {
                sweep.add(b.eliminateByRows(row, column, order));
            }
            for (Givens g : sweep) {
                b.rotateColumns(g.conjugate(), column + 1, order);
                a.rotateRows(g.conjugate());
                e.rotateRows(g);
            }
        }
    }

    /** The C with C·J·Cᵀ = B in folded coordinates: a bidiagonal block in the even rows, and I in the odd ones. */
    private static RotatedMatrix symplecticFactor(RotatedMatrix tridiagonal) {
        int order = tridiagonal.rows();
        var c = RotatedMatrix.zeros(order, order, tridiagonal.isComplex());
        for (int i = 0; i < order / 2; i++) {
            c.set(2 * i, i, tridiagonal.get(2 * i + 1, 2 * i).negate());
            c.set(2 * i + 1, order - 1 - i, 1);
            if (2 * i + 2 < order) {
                c.set(2 * i + 2, i, tridiagonal.get(2 * i + 2, 2 * i + 1));
            }
        }
        return c;
    }
}
