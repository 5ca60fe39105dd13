/** What a solver's tests need: a registry without a framework, seeded models, oracles and contracts. */
@Export
@Version("1.1.0")
package org.plectic.testkit;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
