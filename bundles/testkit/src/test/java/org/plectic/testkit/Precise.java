package org.plectic.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;

/** A complex number of 120 digits, enough to evaluate a hard model's very entries by plain elimination. */
record Precise(BigDecimal re, BigDecimal im) {
    private static final MathContext DIGITS = new MathContext(120);

    /** C(sE − A)⁻¹B + D, which is the quotient of the determinants with and without the border. */
    static Complex transfer(StateSpace model, Complex s) {
        return determinant(bordered(model, s), model.states() + 1)
                .over(determinant(bordered(model, s), model.states()))
                .rounded();
    }

    /** det(sE − A)/det(tE − A). */
    static Complex characteristicRatio(StateSpace model, Complex s, Complex t) {
        return determinant(bordered(model, s), model.states())
                .over(determinant(bordered(model, t), model.states()))
                .rounded();
    }

    /** [sE − A, −B; C, D]. */
    private static Precise[][] bordered(StateSpace model, Complex s) {
        int n = model.states();
        Matrix e = model.eOrIdentity();
        var rows = new Precise[n + 1][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i][j] = of(s.re(), s.im())
                        .times(of(e.get(i, j), 0))
                        .minus(of(model.a().get(i, j), 0));
            }
            rows[i][n] = of(-model.b().get(i, 0), 0);
            rows[n][i] = of(model.c().get(0, i), 0);
        }
        rows[n][n] = of(model.d().get(0, 0), 0);
        return rows;
    }

    /** Of the leading block, which is overwritten. */
    private static Precise determinant(Precise[][] rows, int n) {
        Precise product = of(1, 0);
        for (int k = 0; k < n; k++) {
            for (int i = k + 1; i < n; i++) {
                if (rows[i][k].size().compareTo(rows[k][k].size()) > 0) {
                    Precise[] larger = rows[i];
                    rows[i] = rows[k];
                    rows[k] = larger;
                    product = product.times(of(-1, 0));
                }
                if (rows[i][k].size().signum() != 0) {
                    Precise factor = rows[i][k].over(rows[k][k]);
                    for (int j = k + 1; j < n; j++) {
                        rows[i][j] = rows[i][j].minus(factor.times(rows[k][j]));
                    }
                }
            }
            product = product.times(rows[k][k]);
        }
        return product;
    }

    private static Precise of(double re, double im) {
        return new Precise(new BigDecimal(re), new BigDecimal(im));
    }

    private Precise minus(Precise z) {
        return new Precise(re.subtract(z.re, DIGITS), im.subtract(z.im, DIGITS));
    }

    private Precise times(Precise z) {
        return new Precise(
                re.multiply(z.re).subtract(im.multiply(z.im), DIGITS),
                re.multiply(z.im).add(im.multiply(z.re), DIGITS));
    }

    private Precise over(Precise z) {
        BigDecimal square = z.re.pow(2).add(z.im.pow(2), DIGITS);
        return times(new Precise(z.re.divide(square, DIGITS), z.im.negate().divide(square, DIGITS)));
    }

    private BigDecimal size() {
        return re.abs().max(im.abs());
    }

    private Complex rounded() {
        return new Complex(re.doubleValue(), im.doubleValue());
    }
}
