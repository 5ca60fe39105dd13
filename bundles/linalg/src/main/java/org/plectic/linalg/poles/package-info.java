/**
 * The one pole analysis: where the poles of a model are, how far rounding can move each, and on which side of the
 * stability boundary it lies. Start from {@link org.plectic.linalg.poles.Dynamics}.
 *
 * <p>The model is split into its irreducible blocks, so a cascade keeps its sections. Poles that the QR algorithm leaves
 * in doubt, such as the slow ones of a stiff block, are refined in twice the working precision. A pole near the boundary
 * is then judged by what rounding does to each entry of the data, which does not depend on their units.
 */
@Export
@Version("1.0.0")
package org.plectic.linalg.poles;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
