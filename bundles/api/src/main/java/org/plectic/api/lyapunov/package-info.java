/** Lyapunov and Sylvester equations, and the Gramians of a model. */
@Export
@Version("1.1.0")
package org.plectic.api.lyapunov;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
