/** The poles of a model, and its stability. */
@Export
@Version("1.1.0")
package org.plectic.api.poles;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
