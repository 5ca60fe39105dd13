package org.plectic.hamiltonian.pencil;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.plectic.hamiltonian.periodic.Factor;
import org.plectic.hamiltonian.periodic.Givens;

/**
 * Upper triangular factors of even order whose leftmost space may only be changed by unitary T-symplectic matrices. The
 * basis is that of the rightmost space.
 */
final class SymplecticChain implements Side {
    private final List<Factor> factors;
    private final int order;

    SymplecticChain(int order, List<Factor> factors) {
        this.factors = List.copyOf(factors);
        this.order = order;
    }

    /** Makes each factor triangular by rotating the space on its right, and tells of the rotations of the last space. */
    void triangularize(Consumer<Givens> listener, Runnable checkpoint) {
        for (int i = 0; i < factors.size(); i++) {
            int next = i + 1;
            factors.get(i).inverse().triangularize(0, order, g -> {
                checkpoint.run();
                if (next < factors.size()) {
                    factors.get(next).rotateLeft(g, 0, order);
                } else {
                    listener.accept(g);
                }
            });
        }
    }

    @Override
    public Givens follow(Givens rotation) {
        Givens g = rotation;
        for (int i = factors.size() - 1; i >= 0; i--) {
            g = factors.get(i).passLeftwards(g, 0, order);
        }
        if (g.at() == order / 2 - 1) {
            return Givens.identity(g.at());
        }
        g = g.mirrored(order);
        for (Factor factor : factors) {
            g = factor.passRightwards(g, 0, order);
        }
        return g;
    }

    /** For the product W of the chain, the factors of W₂₂ᴾ·W₁₁, which is the leading block of −F·WᵀJW. */
    List<Factor> foldedFactors() {
        Deque<Factor> folded = new ArrayDeque<>();
        for (Factor factor : factors) {
            folded.addFirst(new Factor(Matrices.bottom(factor.matrix()), factor.inverted()));
            folded.addLast(new Factor(Matrices.top(factor.matrix()), factor.inverted()));
        }
        return List.copyOf(folded);
    }
}
