package org.plectic.commands.eig;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plectic.api.ValueType;
import org.plectic.api.matrix.Complex;

/** Complex numbers as users type them: 2, 6i, -1+2.5e-1j. */
final class ComplexNumbers {
    static final ValueType<Complex> ANY = ValueType.of("a number such as -1, 2i or -1+2i", ComplexNumbers::parse);
    static final ValueType<Complex> ON_AN_AXIS = ValueType.of(
            "a real or imaginary number, such as 1e-5 or 6i",
            text -> parse(text).filter(value -> value.re() == 0 || value.im() == 0));

    private static final String UNSIGNED = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern FORM =
            Pattern.compile("([-+]?" + UNSIGNED + "(?=[-+]|$))?(?:([-+]?)(" + UNSIGNED + ")?[ij])?");

    private ComplexNumbers() {}

    private static Optional<Complex> parse(String text) {
        Matcher parts = FORM.matcher(text.strip().replace('−', '-'));
        if (text.isBlank() || !parts.matches()) {
            return Optional.empty();
        }
        double re = parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1));
        double im = parts.group(2) == null
                ? 0
                : Double.parseDouble(parts.group(2) + Objects.requireNonNullElse(parts.group(3), "1"));
        return Optional.of(new Complex(re, im)).filter(Complex::isFinite);
    }
}
