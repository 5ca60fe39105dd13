/** Linear matrix inequalities. */
@Export
@Version("1.0.0")
package org.plectic.api.lmi;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
