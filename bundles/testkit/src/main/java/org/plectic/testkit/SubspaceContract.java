package org.plectic.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.plectic.api.hamiltonian.InvariantSubspace;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.algebra.Mat;

/** What every solver of {@link InvariantSubspace} must do: an orthonormal, isotropic basis for the right eigenvalues. */
public abstract class SubspaceContract extends Contract<InvariantSubspace, Subspace> {
    private static final double TOLERANCE = 1e-12;

    private final Map<InvariantSubspace, List<Complex>> expected = new ConcurrentHashMap<>();

    @Override
    protected InvariantSubspace solvable(Seeded seeded, int size) {
        var known = KnownHamiltonian.of(seeded, size, 0);
        Complex chosen = known.eigenvalues().get(size + seeded.random().nextInt(size));
        List<Complex> targets = List.of(chosen.plus(Complex.real(1e-3)));
        Predicate<Complex> isChosen = value -> value.re() == chosen.re();
        int form = seeded.random().nextInt(4);
        InvariantSubspace problem = List.of(
                        InvariantSubspace.stable(known.h()),
                        InvariantSubspace.of(known.h(), InvariantSubspace.Side.UNSTABLE),
                        InvariantSubspace.nearest(known.h(), targets),
                        InvariantSubspace.lagrangian(known.h(), InvariantSubspace.Side.STABLE, targets))
                .get(form);
        Predicate<Complex> wanted = List.<Predicate<Complex>>of(
                        value -> value.re() < 0,
                        value -> value.re() > 0,
                        isChosen,
                        isChosen.or(value -> value.re() < 0 && !isChosen.test(value.negate())))
                .get(form);
        problem = seeded.random().nextBoolean() ? problem.withIsotropy() : problem;
        expected.put(problem, known.eigenvalues().stream().filter(wanted).toList());
        return problem;
    }

    @Override
    protected Optional<InvariantSubspace> unsolvable(Seeded seeded, int size) {
        return Optional.of(
                InvariantSubspace.stable(KnownHamiltonian.of(seeded, size, 1).h()));
    }

    @Override
    protected void verify(InvariantSubspace problem, Subspace result) {
        List<Complex> values = Objects.requireNonNull(expected.get(problem));
        Matrix h = problem.matrix().matrix();
        assertInvariant(h, result.basis(), TOLERANCE);
        assertIsotropic(result.basis(), problem.wantsIsotropy() ? 1e-14 : 100 * TOLERANCE);
        KnownHamiltonian.assertSameValues(values, result.eigenvalues(), 100 * TOLERANCE);
        KnownHamiltonian.assertSameValues(values, eigenvaluesOn(h, result.basis()), 100 * TOLERANCE);
    }

    /** The columns are orthonormal and span an invariant subspace, up to a residual relative to the matrix. */
    public static void assertInvariant(Matrix matrix, Matrix basis, double tolerance) {
        Mat x = Mat.of(basis);
        assertEquals(0, x.h().times(x).shifted(-1).norm(), 1e-13);
        Mat image = Mat.of(matrix).times(x);
        assertEquals(0, image.minus(x.times(x.h().times(image))).norm(), tolerance * matrix.norm(), "the residual");
    }

    /** XᴴJX = 0. */
    public static void assertIsotropic(Matrix basis, double tolerance) {
        Mat x = Mat.of(basis);
        int n = x.rows() / 2;
        Mat half = x.rows(0, n).h().times(x.rows(n, 2 * n));
        assertEquals(0, half.minus(half.h()).norm(), tolerance, "isotropy");
    }

    /** The eigenvalues of XᴴHX. */
    public static List<Complex> eigenvaluesOn(Matrix matrix, Matrix basis) {
        Mat x = Mat.of(basis);
        return x.h().times(Mat.of(matrix).times(x)).eigenvalues();
    }
}
