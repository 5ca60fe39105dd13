package org.plectic.api.sparse;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.plectic.api.matrix.Complex;

/** The answer to a {@link SparseFactorization}: one symbolic analysis, which serves every shift and every thread. */
@ConsumerType
@FunctionalInterface
public interface PencilFactorizer {
    /** The factors of A − shift·E; empty if that matrix is exactly singular. */
    Optional<SparseLu> at(Complex shift);
}
