package org.plectic.hamiltonian.pencil;

import org.plectic.hamiltonian.periodic.Givens;
import org.plectic.hamiltonian.periodic.RotatedMatrix;

/** One of the two bases of a URV decomposition, with the triangular forms that it has to keep. */
interface Side {
    /**
     * Takes a rotation of the basis, and returns the one in the mirrored place that has restored the forms. At the centre,
     * where a rotation is its own mirror image, that is the identity.
     */
    Givens follow(Givens g);

    /** This side, for rotations that are stated in the reversed basis. */
    default Side reversed(int order) {
        return g -> follow(g.mirrored(order)).mirrored(order);
    }

    /** This side, which also rotates the rows of the transposed basis. */
    default Side tracking(RotatedMatrix basis) {
        return g -> {
            Givens mirror = follow(g);
            basis.rotateRows(g);
            basis.rotateRows(mirror);
            return mirror;
        };
    }
}
