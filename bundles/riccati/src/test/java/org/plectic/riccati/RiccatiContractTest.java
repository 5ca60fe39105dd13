package org.plectic.riccati;

import org.plectic.testkit.RiccatiContract;

class RiccatiContractTest extends RiccatiContract {}
