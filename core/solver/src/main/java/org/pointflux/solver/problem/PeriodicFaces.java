package org.pointflux.solver.problem;

import static org.pointflux.solver.problem.PeriodicSide.MISMATCH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Symmetry;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;
import org.pointflux.solver.cells.Revolution;

/**
 * Joins the faces of boundaries that are shifted or turned copies of each other. If their points match, each face has one
 * partner. Otherwise {@link FaceOverlaps} divides the faces. Every rank holds all faces, and so finds the same pieces.
 */
final class PeriodicFaces {
    private final PointCloud cloud;
    private final ConservationLaw law;
    private final Context context;
    private final Map<Integer, List<PeriodicPiece>> pieces = new HashMap<>();

    PeriodicFaces(PointCloud cloud, ConservationLaw law, Context context) {
        this.cloud = cloud;
        this.law = law;
        this.context = context;
    }

    /** The pieces of a face, by its place in the cloud's list; none if it is not periodic. */
    List<PeriodicPiece> pieces(int face) {
        return pieces.getOrDefault(face, List.of());
    }

    void join(String name, String opposite) {
        pair(name, opposite);
        if (law.axisymmetry().isPresent()) {
            pieces.replaceAll((place, plane) -> {
                Face face = cloud.faces().get(place);
                return List.of(name, opposite).contains(face.boundary())
                        ? plane.stream()
                                .map(piece -> revolved(face, piece, name, opposite))
                                .toList()
                        : plane;
            });
        }
    }

    /** Both sides take a piece at the mean of their radii, so that what leaves the one enters the other. */
    private PeriodicPiece revolved(Face face, PeriodicPiece piece, String name, String opposite) {
        double own = cloud.coordinate(face.point(), 1) + piece.offset[1];
        double other = cloud.coordinate(cloud.faces().get(piece.partner).point(), 1) + piece.partnerOffset[1];
        String names = "\"" + name + "\" and \"" + opposite + "\"";
        if (piece.rotation.length > 0 || Math.abs(own - other) > 2 * MISMATCH * cloud.spacing(face.point())) {
            throw InputException.at(
                    name,
                    names
                            + " are not copies shifted along x, and a body of revolution is periodic only along its axis.");
        }
        if (!(own + other > 0)) {
            throw InputException.at(
                    name, names + " cannot be joined at the axis. Give both the same points, with the same spacing.");
        }
        return piece.scaled(Revolution.circumference(0.5 * (own + other)));
    }

    private void pair(String name, String opposite) {
        PeriodicSide own = new PeriodicSide(cloud, name, false);
        PeriodicSide other = new PeriodicSide(cloud, opposite, false);
        for (Rotation rotation : own.rotationsFrom(other)) {
            int[] partners = match(own, other, rotation);
            if (partners.length > 0) {
                accept(own, other, rotation, "");
                for (int k = 0; k < partners.length; k++) {
                    addWhole(own, k, other, partners[k], rotation);
                    addWhole(other, partners[k], own, k, rotation.inverse());
                }
                return;
            }
        }
        overlap(new PeriodicSide(cloud, name, true), new PeriodicSide(cloud, opposite, true));
    }

    private void overlap(PeriodicSide own, PeriodicSide other) {
        Rotation rotation = own.rotationsFrom(other).stream().findFirst().orElse(Rotation.NONE);
        Map<Integer, List<PeriodicPiece>> found = FaceOverlaps.of(
                        own, other, rotation, new PeriodicPotentials(law, own, other).jumps())
                .orElseThrow(() -> InputException.at(
                        own.name,
                        "\"" + own.name + "\" has no match on \"" + other.name + "\": "
                                + difference(own.totalArea(), other.totalArea())
                                + ". Periodic boundaries must be shifted or turned copies of each other."));
        accept(own, other, rotation, " Their points do not match, so their faces share the flux by overlap.");
        pieces.putAll(found);
    }

    private String difference(double area, double otherArea) {
        return Math.abs(area - otherArea) > MISMATCH * area
                ? "their " + (cloud.dimension() == 3 ? "areas" : "lengths") + " are " + Messages.number(area, 7)
                        + " and " + Messages.number(otherArea, 7)
                : "their shapes differ";
    }

    /** Refuses a rotation that changes the law, and tells the user of all but a plain shift. */
    private void accept(PeriodicSide own, PeriodicSide other, Rotation rotation, String remark) {
        String names = "\"" + own.name + "\" and \"" + other.name + "\"";
        if (rotation.turns()
                && !(Symmetry.of(law).holdsFor(rotation.mirrors)
                        && new PeriodicPotentials(law, own, other).areAlikeAfter(rotation))) {
            throw InputException.at(
                    own.name,
                    names + " are turned by " + rotation
                            + " against each other, and the equation changes under that turn."
                            + " It has a direction of its own, such as a fixed velocity or gravity across the axis, or a vector that its vectorVariables() leave out.");
        }
        if (rotation.turns() || !remark.isEmpty()) {
            context.note("Joined the periodic boundaries " + names + (rotation.turns() ? ", turned by " + rotation : "")
                    + "." + remark);
        }
    }

    private void addWhole(PeriodicSide side, int k, PeriodicSide opposite, int partner, Rotation rotation) {
        Face face = side.face(k);
        pieces.put(
                side.places[k],
                List.of(new PeriodicPiece(
                        opposite.places[partner],
                        face.weight(),
                        face.normal(),
                        side.components(side.offset(k)),
                        side.components(opposite.offset(partner)),
                        rotation,
                        new double[0])));
    }

    /** For each face of one side its equal on the other, or an empty array unless all pair off. */
    private int[] match(PeriodicSide own, PeriodicSide other, Rotation rotation) {
        if (own.size() != other.size()) {
            return new int[0];
        }
        PointIndex index = other.index();
        Rotation back = rotation.inverse();
        double roundOff = 64 * Math.ulp(own.centre.length() + other.centre.length());
        boolean[] taken = new boolean[other.size()];
        int[] partners = new int[own.size()];
        Arrays.fill(partners, -1);
        for (int k = 0; k < partners.length; k++) {
            Vector area = back.apply(own.area(k));
            List<Integer> near = new ArrayList<>();
            index.within(
                    back.apply(own.centroid(k)).toArray(),
                    2 * MISMATCH * cloud.spacing(own.face(k).point()) + roundOff,
                    near::add);
            partners[k] = IntStream.range(0, near.size())
                    .map(near::get)
                    .filter(j -> !taken[j] && other.area(j).plus(area).length() <= 2 * MISMATCH * area.length())
                    .findFirst()
                    .orElse(-1);
            if (partners[k] < 0) {
                return new int[0];
            }
            taken[partners[k]] = true;
        }
        return partners;
    }
}
