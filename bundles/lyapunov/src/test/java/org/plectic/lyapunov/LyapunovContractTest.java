package org.plectic.lyapunov;

import org.plectic.testkit.LyapunovContract;

class LyapunovContractTest extends LyapunovContract {}
