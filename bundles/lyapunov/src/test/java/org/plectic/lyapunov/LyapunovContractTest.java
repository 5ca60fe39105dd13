package org.plectic.lyapunov;

class LyapunovContractTest extends LyapunovContract {}
