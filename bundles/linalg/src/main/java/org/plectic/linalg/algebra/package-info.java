/**
 * The matrix algebra in which formulas are written: {@link org.plectic.linalg.algebra.Mat}, its factorizations, and the
 * matrices of a model.
 *
 * <p>Everything here is immutable, takes real and complex operands alike, and accepts matrices without rows or columns.
 * A factorization that is given NaN or infinity, or whose iteration fails, throws {@link
 * org.plectic.api.NotConvergedException}, so that the registry tries the next solver.
 */
@Export
@Version("1.0.0")
package org.plectic.linalg.algebra;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
