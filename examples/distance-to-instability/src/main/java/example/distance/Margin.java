package example.distance;

import java.util.OptionalDouble;

/**
 * The answer to a {@link DistanceToInstability}.
 *
 * @param distance 0 if A is not stable
 * @param frequency where the smallest perturbation moves an eigenvalue onto the imaginary axis, if A is stable
 */
public record Margin(double distance, OptionalDouble frequency) {}
