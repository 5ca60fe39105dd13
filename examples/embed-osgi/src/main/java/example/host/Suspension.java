package example.host;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.plectic.api.Registry;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.PeakGain;

/** A component of somebody else's OSGi application. One reference gives it every solver that runs there. */
@Component(service = Suspension.class)
public final class Suspension {
    @Reference
    private Registry registry;

    /** The largest displacement per unit of force, over all frequencies, of a mass on a spring and a damper. */
    public double worstCompliance(double mass, double damping, double stiffness) {
        StateSpace model = StateSpace.of(
                new double[][] {{0, 1}, {-stiffness / mass, -damping / mass}},
                new double[][] {{0}, {1 / mass}},
                new double[][] {{1, 0}});
        return registry.solve(PeakGain.hinf(model)).value();
    }
}
