package org.plectic.commands.eig;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.plectic.api.command.Report;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.matrix.Complex;

/** A spectrum for a program and for a person. */
final class SpectrumReport {
    private static final int MOST_SHOWN = 40;
    private static final Comparator<Complex> BY_SIZE = Comparator.comparingDouble(Complex::abs)
            .thenComparingDouble(Complex::re)
            .thenComparingDouble(Complex::im);

    private SpectrumReport() {}

    static Report of(Spectrum spectrum) {
        List<Complex> values = spectrum.eigenvalues().stream().sorted(BY_SIZE).toList();
        var report = new Report().put("eigenvalues", values).put("infinite", spectrum.infinite());
        report.line(headline(values, spectrum.infinite()));
        values.stream().limit(MOST_SHOWN).forEach(value -> report.line("  " + Report.number(value)));
        if (values.size() > MOST_SHOWN) {
            report.line("  and " + (values.size() - MOST_SHOWN) + " larger ones, which --json lists");
        }
        spectrum.vectors().ifPresent(vectors -> {
            report.put("vectorEigenvalues", spectrum.vectorEigenvalues()).matrix("V", vectors);
            report.line("V", vectors.columns() + " eigenvectors" + listed(spectrum.vectorEigenvalues()));
        });
        return report;
    }

    static Report of(Spectrum spectrum, Subspace subspace) {
        return of(spectrum)
                .put("subspaceEigenvalues", subspace.eigenvalues())
                .matrix("U", subspace.basis())
                .line("U", "a subspace of dimension " + subspace.basis().columns() + listed(subspace.eigenvalues()));
    }

    private static String headline(List<Complex> values, int infinite) {
        long stable = values.stream().filter(value -> value.re() < 0).count();
        long imaginary = values.stream().filter(value -> value.re() == 0).count();
        return values.size() + " eigenvalues: " + stable + " stable, " + imaginary + " on the imaginary axis, "
                + (values.size() - stable - imaginary) + " unstable"
                + (infinite > 0 ? "; and " + infinite + " infinite" : "");
    }

    private static String listed(List<Complex> values) {
        return values.isEmpty() || values.size() > 8
                ? ""
                : values.stream().map(Report::number).collect(Collectors.joining(", ", ", of ", ""));
    }
}
