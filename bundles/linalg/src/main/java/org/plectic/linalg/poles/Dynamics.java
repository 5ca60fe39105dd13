package org.plectic.linalg.poles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.algebra.Mat;

/**
 * The real pencil sE − A whose poles are wanted, with what is known about its rounding. E must be nonsingular: split a
 * model's infinite poles off first, and name the whole in {@link #derivedFrom}. No scaling is needed beforehand.
 */
public final class Dynamics {
    private final Square a;
    private final @Nullable Square e;
    private final StabilityBoundary boundary;
    private final @Nullable Mat terms;
    private final @Nullable StateSpace source;

    private Dynamics(Square a, @Nullable Square e, TimeBase time, @Nullable Mat terms, @Nullable StateSpace source) {

        this.a = a;
        this.e = e;
        this.boundary = new StabilityBoundary(time);
        this.terms = terms;
        this.source = source;
    }

    /** Of a model. A sparse one is made dense only block by block. */
    public static Dynamics of(StateSpace model) {
        return new Dynamics(Square.of(model.a()), model.e().map(Square::of).orElse(null), model.time(), null, null);
    }

    /** Of the finite or the minimal part of a model: the model's own if no state was lost, and else derived from it. */
    public static Dynamics ofPart(StateSpace part, StateSpace whole) {
        return part.states() == whole.states() ? of(whole) : of(part).derivedFrom(whole);
    }

    /** Of a matrix, with E = I. */
    public static Dynamics of(Mat a, TimeBase time) {
        return new Dynamics(square(a, a.rows()), null, time, null, null);
    }

    /** With this E. */
    public Dynamics withE(Mat newE) {
        return new Dynamics(a, square(newE, a.order()), boundary.time(), terms, source);
    }

    /** For an A whose entries are sums, rounded relative to these magnitudes: |A| + |B||K| for the loop A − BK. */
    public Dynamics withTerms(Mat magnitudes) {
        return new Dynamics(a, e, boundary.time(), magnitudes, source);
    }

    /**
     * For a pencil that a split or a deflation has made from a model, so that its small entries may be mere rounding.
     * A pole that such rounding could have carried across the boundary is checked against the model's own A and E.
     */
    public Dynamics derivedFrom(StateSpace model) {
        return new Dynamics(a, e, boundary.time(), terms, model);
    }

    /** The poles alone, which costs about as much as the eigenvalues. */
    public PoleAnalysis poles() {
        return judged(analyse(blocks(), false));
    }

    /** The poles, and the coordinates in which they stand on the diagonal. */
    public SchurForm schur() {
        TriangularBlocks blocks = blocks();
        List<BlockAnalysis> parts = analyse(blocks, true);
        return SchurForm.assemble(a, e, blocks, parts, judged(parts));
    }

    /** Whether rounding the entries could make this point a pole. It costs an inversion of each block. */
    public boolean mayHavePoleAt(Complex point) {
        TriangularBlocks blocks = blocks();
        return IntStream.range(0, blocks.count())
                .anyMatch(k -> new EntrywiseTest(block(blocks, k)).mayHavePoleAt(point));
    }

    private TriangularBlocks blocks() {
        return TriangularBlocks.of(a, e);
    }

    private List<BlockAnalysis> analyse(TriangularBlocks blocks, boolean withVectors) {
        double sizeOfA = source == null ? 0 : a.maxAbs();
        double sizeOfE = source == null || e == null ? 0 : e.maxAbs();
        var analyses = new ArrayList<BlockAnalysis>(blocks.count());
        for (int k = 0; k < blocks.count(); k++) {
            Pencil block = source == null ? block(blocks, k) : block(blocks, k).blurred(sizeOfA, sizeOfE);
            analyses.add(BlockAnalysis.of(block, boundary, source != null, withVectors));
        }
        return analyses;
    }

    private PoleAnalysis judged(List<BlockAnalysis> parts) {
        var poles = new ArrayList<Pole>(a.order());
        parts.forEach(part -> poles.addAll(part.poles()));
        return PoleAnalysis.of(source == null ? poles : new SourceCheck(source, boundary).revise(poles));
    }

    private Pencil block(TriangularBlocks blocks, int k) {
        if (blocks.count() == 1 && e == null) {
            return new Pencil(a.whole(), null, terms, null);
        }
        int[] rows = blocks.rows(k);
        int[] columns = blocks.columns(k);
        return new Pencil(
                a.select(rows, columns),
                e == null ? null : e.select(rows, columns),
                terms == null ? null : terms.select(rows, columns),
                null);
    }

    private static Square square(Mat matrix, int order) {
        if (matrix.rows() != order || matrix.columns() != order) {
            throw new IllegalArgumentException("A and E must be square and of one order");
        }
        return new Square.Full(matrix);
    }
}
