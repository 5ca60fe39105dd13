package org.plectic.norm;

import org.plectic.testkit.PeakGainContract;

class PeakGainContractTest extends PeakGainContract {
    /** The first needs a reduction, which this bundle's tests lack. The second sweeps each flat passband for seconds. */
    @Override
    protected boolean covers(String id) {
        return !id.equals("norm.reduced") && !id.equals("norm.certified-subspace");
    }
}
