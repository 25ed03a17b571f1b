package org.pointflux.solver.problem;

/**
 * The part of a periodic face that lies opposite one other face. Where the points of the two sides match, that is all of
 * it.
 */
public final class PeriodicPiece {
    /** The place of the face opposite in the cloud's list of faces. */
    public final int partner;

    public final double weight;
    public final double[] normal;

    /** The vectors to its centroid from its own point, and to the centroid's image from the point opposite. */
    public final double[] offset;

    public final double[] partnerOffset;

    /** The two mirrors whose reflections turn the partner's vectors to this side, or none if the sides are only shifted. */
    public final double[][] rotation;

    /**
     * What to add to the partner's potentials of a body force, to measure them as on this side. It is empty where the two
     * points match, since their potentials are then the same.
     */
    public final double[] potentialJumps;

    PeriodicPiece(
            int partner,
            double weight,
            double[] normal,
            double[] offset,
            double[] partnerOffset,
            Rotation rotation,
            double[] potentialJumps) {
        this.potentialJumps = potentialJumps;
        this.partner = partner;
        this.weight = weight;
        this.normal = normal;
        this.offset = offset;
        this.partnerOffset = partnerOffset;
        this.rotation = rotation.mirrors;
    }

    /** This piece of a side that is only shifted, with its weight multiplied by a factor. */
    PeriodicPiece scaled(double factor) {
        return new PeriodicPiece(
                partner, factor * weight, normal, offset, partnerOffset, Rotation.NONE, potentialJumps);
    }
}
