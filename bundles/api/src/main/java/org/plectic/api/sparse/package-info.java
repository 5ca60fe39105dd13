/** Problems of large sparse models: factorizations of a pencil, stability, and a few eigenvalues of an even pencil. */
@Export
@Version("1.0.0")
package org.plectic.api.sparse;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
