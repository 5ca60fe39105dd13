package org.plectic.io.market;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.io.Format;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.io.core.SparseEntries;
import org.plectic.io.text.Decoding;
import org.plectic.io.text.Lines;
import org.plectic.io.text.Numerals;

/** NIST's Matrix Market exchange format: one matrix, as a list of coordinates or of all entries. */
@Component
public final class MatrixMarketFormat implements Format {
    static final String BANNER = "%%matrixmarket";

    @Override
    public String name() {
        return "Matrix Market";
    }

    @Override
    public List<String> extensions() {
        return List.of("mtx", "mm");
    }

    @Override
    public Match match(byte[] head) {
        return Decoding.trim(Decoding.text(head)).regionMatches(true, 0, BANNER, 0, BANNER.length())
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public Variables read(Path file) throws IOException {
        return Variables.empty().with("matrix", new MarketInput(new Lines(Decoding.text(file))).matrix());
    }

    @Override
    public boolean holdsOneMatrix() {
        return true;
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Variables variables, OutputStream out) throws IOException {
        Matrix matrix = variables.matrices().values().iterator().next();
        boolean complex = matrix.isComplex();
        var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        text.write("%%MatrixMarket matrix " + (matrix.isSparse() ? "coordinate" : "array")
                + (complex ? " complex" : " real") + " general\n" + matrix.rows() + " " + matrix.columns());
        if (matrix.isSparse()) {
            var entries = SparseEntries.of(matrix);
            text.write(" " + entries.count() + "\n");
            for (int k = 0; k < entries.count(); k++) {
                text.write((entries.row(k) + 1) + " " + (entries.column(k) + 1) + " "
                        + entry(entries.re(k), entries.im(k), complex));
            }
        } else {
            text.write('\n');
            Matrix imaginary = matrix.imaginaryPart();
            for (int j = 0; j < matrix.columns(); j++) {
                for (int i = 0; i < matrix.rows(); i++) {
                    text.write(entry(matrix.get(i, j), complex ? imaginary.get(i, j) : 0, complex));
                }
            }
        }
        text.flush();
    }

    private static String entry(double re, double im, boolean complex) {
        return Numerals.format(re) + (complex ? " " + Numerals.format(im) : "") + "\n";
    }
}
