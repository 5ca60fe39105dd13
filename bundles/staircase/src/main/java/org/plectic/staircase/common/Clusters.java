package org.plectic.staircase.common;

import static org.plectic.linalg.algebra.Mats.filled;

import java.util.Arrays;
import java.util.List;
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
    private final StrongComponents components;
    private final int[][] members;

    /** Joins the poles that are close, or that rounding a matrix of this norm could make equal. */
    public static Clusters ofClose(List<Pole> poles, double norm) {
        return new Clusters(poles, norm, CLOSE);
    }

    /** Joins only those that share half of their digits. */
    public static Clusters ofEqual(List<Pole> poles) {
        return new Clusters(poles, 0, Rounding.HALF_PRECISION);
    }

    private Clusters(List<Pole> poles, double norm, double relativeRadius) {
        this.poles = poles;
        this.norm = norm;
        this.relativeRadius = relativeRadius;
        int n = poles.size();
        double[] radii = poles.stream().mapToDouble(this::radius).toArray();
        Mat links = filled(n, n, (i, j) -> distance(i, j) <= Math.max(radii[i], radii[j]) ? 1 : 0);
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
                .allMatch(pole -> Math.abs(pole.value().im()) > radius(pole));
    }

    /** Whether it is one real pole or one pair. */
    public boolean isSimple(int cluster) {
        return members[cluster].length == (isComplex(cluster) ? 2 : 1);
    }

    private double distance(int i, int j) {
        Complex x = poles.get(i).value();
        Complex y = poles.get(j).value();
        return Math.max(Math.abs(x.re() - y.re()), Math.abs(Math.abs(x.im()) - Math.abs(y.im())));
    }

    private double radius(Pole pole) {
        double scatter = RADII * pole.radius();
        return relativeRadius * pole.value().abs()
                + (scatter < LARGEST_SCATTER * norm ? scatter : LARGEST_SCATTER * norm);
    }
}
