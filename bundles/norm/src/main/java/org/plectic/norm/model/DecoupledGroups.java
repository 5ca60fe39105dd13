package org.plectic.norm;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.plectic.api.matrix.Matrix;

/** Finds the groups of states that A does not couple, so that each can be decomposed alone. */
final class Decoupling {
    private final int[] parent;
    private int groups;

    private Decoupling(int order) {
        parent = new int[order];
        Arrays.setAll(parent, i -> i);
        groups = order;
    }

    /** The states of each diagonal block of A after a permutation, in ascending order. */
    static int[][] groups(Matrix a) {
        var sets = new Decoupling(a.rows());
        if (a.isSparse()) {
            sets.joinAll(a.sparse());
        } else {
            sets.joinAll(a);
        }
        return sets.members();
    }

    /** The block of A on these states. */
    static DMatrixRMaj block(Matrix a, int[] states) {
        if (states.length == a.rows()) {
            return a.dense();
        }
        var block = new DMatrixRMaj(states.length, states.length);
        for (int i = 0; i < states.length; i++) {
            for (int j = 0; j < states.length; j++) {
                block.unsafe_set(i, j, a.get(states[i], states[j]));
            }
        }
        return block;
    }

    private void joinAll(DMatrixSparseCSC a) {
        for (int j = 0; j < a.numCols; j++) {
            for (int k = a.col_idx[j]; k < a.col_idx[j + 1]; k++) {
                join(a.nz_rows[k], j);
            }
        }
    }

    private void joinAll(Matrix a) {
        for (int i = 0; i < parent.length && groups > 1; i++) {
            for (int j = 0; j < parent.length; j++) {
                if (a.get(i, j) != 0) {
                    join(i, j);
                }
            }
        }
    }

    private void join(int first, int second) {
        int a = root(first);
        int b = root(second);
        if (a != b) {
            parent[Math.max(a, b)] = Math.min(a, b);
            groups--;
        }
    }

    private int root(int state) {
        int at = state;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private int[][] members() {
        var sizes = new int[parent.length];
        for (int state = 0; state < parent.length; state++) {
            sizes[root(state)]++;
        }
        var byRoot = new int[parent.length][];
        var members = new int[groups][];
        int found = 0;
        for (int state = 0; state < parent.length; state++) {
            int root = root(state);
            if (root == state) {
                byRoot[root] = new int[sizes[root]];
                members[found++] = byRoot[root];
            }
            byRoot[root][byRoot[root].length - sizes[root]--] = state;
        }
        return members;
    }
}
