package org.plectic.linalg.sparse;

import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.pencil.EvenPencil;

/** The sparse even pencils whose imaginary eigenvalues are the frequencies at which a response meets a level. */
public final class LevelPencils {
    private LevelPencils() {}

    /** For the frequencies at which γ is a singular value of G. */
    public static EvenPencil ofGain(StateSpace model, double gamma) {
        int m = model.inputs();
        int ports = m + model.outputs();
        Matrix middle = new SparseAssembly(ports, ports)
                .addMirrored(m, 0, 1, scaled(1 / gamma, model.d()))
                .add(0, 0, -1, Matrix.identity(ports))
                .matrix();
        return bordered(model, gamma, m, middle);
    }

    /** For the frequencies at which G + Gᴴ + margin·I is singular, where G is of about that size. */
    public static EvenPencil ofRealPart(StateSpace model, double margin, double size) {
        int m = model.inputs();
        Matrix middle = new SparseAssembly(m, m)
                .addMirrored(0, 0, 1, scaled(1 / size, model.d()))
                .add(0, 0, margin / size, Matrix.identity(m))
                .matrix();
        return bordered(model, size, 0, middle);
    }

    /** Divides G by the size, with B and C of equal norm. C's ports start that far after B's. */
    private static EvenPencil bordered(StateSpace model, double size, int firstOutput, Matrix middle) {
        int n = model.states();
        int order = 2 * n + middle.rows();
        double balance = model.b().isZero() || model.c().isZero()
                ? 1
                : Math.sqrt(model.c().norm() / model.b().norm());
        Matrix m = new SparseAssembly(order, order)
                .addMirrored(0, n, 1, model.a())
                .addMirrored(0, 2 * n, 1, scaled(balance / Math.sqrt(size), model.b()))
                .addMirrored(2 * n + firstOutput, n, 1, scaled(1 / balance / Math.sqrt(size), model.c()))
                .add(2 * n, 2 * n, 1, middle)
                .matrix();
        return EvenPencil.of(
                new SparseAssembly(order, order)
                        .addMirrored(0, n, -1, model.eOrIdentity())
                        .matrix(),
                m);
    }

    private static Matrix scaled(double factor, Matrix matrix) {
        return new SparseAssembly(matrix.rows(), matrix.columns())
                .add(0, 0, factor, matrix)
                .matrix();
    }
}
