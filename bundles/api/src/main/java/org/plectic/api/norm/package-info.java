/** System norms: the peak gain and the test of a bound on it, the H2 norm and the Hankel norm. */
@Export
@Version("1.1.0")
package org.plectic.api.norm;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
