/** Problems that rest on rank decisions: the Kronecker structure of a pencil, and the parts of a model. */
@Export
@Version("1.0.0")
package org.plectic.api.staircase;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
