package org.plectic.api.staircase;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/**
 * The pencil λN − M with N⋆ = ±N and M⋆ = ±M, real or complex, where ⋆ is the transpose with or without conjugation. It is
 * even if N is skew and M is not, and odd in the opposite case.
 */
public final class StructuredPencil {
    private final Matrix n;
    private final Matrix m;
    private final Mirror mirrorOfN;
    private final Mirror mirrorOfM;

    private StructuredPencil(Matrix n, Matrix m, Mirror mirrorOfN, Mirror mirrorOfM) {
        this.n = mirrorOfN.mean(n, n);
        this.m = mirrorOfM.mean(m, m);
        this.mirrorOfN = mirrorOfN;
        this.mirrorOfM = mirrorOfM;
    }

    /**
     * Finds the structure that the matrices have up to rounding, and makes it exact. Where several fit, it takes the
     * conjugate transpose, a skew N and a symmetric M.
     *
     * @throws InvalidInputException if they have none
     */
    public static StructuredPencil of(Matrix n, Matrix m) {
        requirePencil(n, m);
        return find(n, m, true).or(() -> find(n, m, false)).orElseThrow(() -> unstructured(n, m));
    }

    /**
     * The pencil with N⋆ = signOfN·N and M⋆ = signOfM·M up to rounding, made exact.
     *
     * @throws InvalidInputException if the matrices lack that structure
     */
    public static StructuredPencil of(Matrix n, Matrix m, int signOfN, int signOfM, boolean conjugate) {
        requirePencil(n, m);
        var pencil = new StructuredPencil(n, m, new Mirror(signOfN, conjugate), new Mirror(signOfM, conjugate));
        if (Math.abs(signOfN) != 1
                || Math.abs(signOfM) != 1
                || !pencil.mirrorOfN.maps(n, n)
                || !pencil.mirrorOfM.maps(m, m)) {
            throw new InvalidInputException("N and M are not " + pencil.structure() + ".");
        }
        return pencil;
    }

    /** The pencil with these matrices, which have this pencil's structure up to rounding. */
    public StructuredPencil withMatrices(Matrix newN, Matrix newM) {
        return of(newN, newM, signOfN(), signOfM(), conjugates());
    }

    /** The coefficient of λ. */
    public Matrix n() {
        return n;
    }

    /** The constant coefficient. */
    public Matrix m() {
        return m;
    }

    /** The number of rows. */
    public int order() {
        return n.rows();
    }

    /** 1 if N⋆ = N, and −1 if N⋆ = −N. */
    public int signOfN() {
        return mirrorOfN.sign();
    }

    /** 1 if M⋆ = M, and −1 if M⋆ = −M. */
    public int signOfM() {
        return mirrorOfM.sign();
    }

    /** Whether ⋆ is the conjugate transpose. For a real pencil it makes no difference. */
    public boolean conjugates() {
        return mirrorOfN.conjugate();
    }

    /** Whether N or M has an imaginary part. */
    public boolean isComplex() {
        return n.isComplex() || m.isComplex();
    }

    /** The structure of N and M in words: "skew-symmetric/symmetric". */
    public String structure() {
        String kind = isComplex() && conjugates() ? "Hermitian" : "symmetric";
        return (signOfN() < 0 ? "skew-" : "") + kind + "/" + (signOfM() < 0 ? "skew-" : "") + kind;
    }

    static void requirePencil(Matrix n, Matrix m) {
        Require.square("N", Require.finite("N", n));
        Require.shape("M", Require.finite("M", m), n.rows(), n.rows(), "like N");
    }

    private static Optional<StructuredPencil> find(Matrix n, Matrix m, boolean conjugate) {
        return mirrorOf(n, -1, conjugate)
                .flatMap(ofN -> mirrorOf(m, 1, conjugate).map(ofM -> new StructuredPencil(n, m, ofN, ofM)));
    }

    private static Optional<Mirror> mirrorOf(Matrix x, int preferredSign, boolean conjugate) {
        return IntStream.of(preferredSign, -preferredSign)
                .mapToObj(sign -> new Mirror(sign, conjugate))
                .filter(mirror -> mirror.maps(x, x))
                .findFirst();
    }

    private static InvalidInputException unstructured(Matrix n, Matrix m) {
        List<Matrix> both = List.of(n, m);
        for (int i = 0; i < 2; i++) {
            Matrix x = both.get(i);
            if (mirrorOf(x, 1, true).isEmpty() && mirrorOf(x, 1, false).isEmpty()) {
                return new InvalidInputException("NM".charAt(i) + " is neither symmetric nor skew-symmetric"
                        + (x.isComplex() ? ", with or without conjugation." : "."));
            }
        }
        return new InvalidInputException("One of N and M is structured under the transpose and the other under the "
                + "conjugate transpose; both need the same.");
    }
}
