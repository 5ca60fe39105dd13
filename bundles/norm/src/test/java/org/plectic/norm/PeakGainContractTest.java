package org.plectic.norm;

import org.plectic.testkit.PeakGainContract;

class PeakGainContractTest extends PeakGainContract {
    /** It needs a reduction, which is not among this bundle's test dependencies. */
    @Override
    protected boolean covers(String id) {
        return !id.equals("norm.reduced");
    }
}
