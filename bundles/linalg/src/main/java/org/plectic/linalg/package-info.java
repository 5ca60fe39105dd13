/**
 * Matrix kernels that the solver families share, on EJML's row-major matrices.
 *
 * <p>No method changes an argument unless its name or its documentation says so, and every one accepts matrices
 * without rows or columns. A factorization hands out its own matrices, not copies. Given NaN or infinity, or when its
 * iteration fails, it throws {@link org.plectic.api.NotConvergedException}, so that the registry tries the next solver.
 */
@Export
@Version("1.1.0")
package org.plectic.linalg;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
