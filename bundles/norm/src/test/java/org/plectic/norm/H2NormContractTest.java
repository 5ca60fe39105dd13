package org.plectic.norm;

import org.plectic.testkit.H2NormContract;

class H2NormContractTest extends H2NormContract {}
