package org.plectic.staircase.common;

import static org.plectic.linalg.algebra.Mats.filled;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.StrongComponents;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.poles.Pole;

/** Groups the poles that are too close to each other for their eigenvectors to mean anything, and conjugates. */
public final class Clusters {
    /** Rounding scatters a multiple pole by more than the first-order radius of its pieces. */
    private static final double RADII = 1e3;

    /** But by no more than this share of the norm of A. */
    private static final double LARGEST_SCATTER = 0.02;

    /** Poles that differ by less than this share are tested together for being hidden. */
    private static final double CLOSE = 1e-4;

    private final List<Pole> poles;
    private final double norm;
    private final double relativeRadius;
    private final Predicate<Pole> mayBeScattered;
    private final StrongComponents components;
    private final int[][] members;

    /** Joins the poles that are close, or that rounding a matrix of this norm could make equal. */
    public static Clusters ofClose(List<Pole> poles, double norm) {
        return new Clusters(poles, norm, CLOSE, pole -> true);
    }

    /** Joins only those that share half of their digits, or that may be one multiple pole on the boundary. */
    public static Clusters ofEqual(List<Pole> poles, double norm) {
        return new Clusters(
                poles, norm, Rounding.HALF_PRECISION, pole -> pole.side().touchesBoundary());
    }

    private Clusters(List<Pole> poles, double norm, double relativeRadius, Predicate<Pole> mayBeScattered) {
        this.mayBeScattered = mayBeScattered;
        this.poles = poles;
        this.norm = norm;
        this.relativeRadius = relativeRadius;
        int n = poles.size();
        Mat links = filled(
                n, n, (i, j) -> reaches(poles.get(i), poles.get(j)) || reaches(poles.get(j), poles.get(i)) ? 1 : 0);
        components = StrongComponents.of(links.toReal());
        members = components.members();
    }

    public int count() {
        return members.length;
    }

    /** The cluster of a pole. */
    public int of(int pole) {
        return components.of(pole);
    }

    public int[] members(int cluster) {
        return members[cluster].clone();
    }

    /** Whether the cluster has two conjugate halves, and is no multiple real pole in disguise. */
    public boolean isComplex(int cluster) {
        return Arrays.stream(members[cluster])
                .mapToObj(poles::get)
                .allMatch(pole -> Math.abs(pole.value().im()) > radius(pole, pole));
    }

    /** Whether it is one real pole or one pair. */
    public boolean isSimple(int cluster) {
        return members[cluster].length == (isComplex(cluster) ? 2 : 1);
    }

    private boolean reaches(Pole from, Pole to) {
        Complex x = from.value();
        Complex y = to.value();
        return Math.max(Math.abs(x.re() - y.re()), Math.abs(Math.abs(x.im()) - Math.abs(y.im()))) <= radius(from, to);
    }

    private double radius(Pole from, Pole to) {
        double scatter = mayBeScattered.test(from) && mayBeScattered.test(to) ? RADII * from.radius() : 0;
        double limit = LARGEST_SCATTER * norm;
        return relativeRadius * from.value().abs() + (scatter < limit ? scatter : limit);
    }
}
