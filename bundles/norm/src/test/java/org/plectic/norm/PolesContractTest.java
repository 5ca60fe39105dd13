package org.plectic.norm;

import org.plectic.testkit.PolesContract;

class PolesContractTest extends PolesContract {}
