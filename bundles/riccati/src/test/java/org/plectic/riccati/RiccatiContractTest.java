package org.plectic.riccati;

class RiccatiContractTest extends RiccatiContract {}
