package org.pointflux.geometry.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.FaceSums;
import org.pointflux.geometry.Vector;

/** Finds where lines meet the surface of a solid domain. */
final class SurfaceProbe {
    /** A place on the surface, with the unit normal into the domain. */
    record Contact(Vector place, Vector inward) {}

    private final Domain domain;

    SurfaceProbe(Domain domain) {
        this.domain = domain;
    }

    /** The nearest place within a reach, either way along a normal, at which the surface faces that way. */
    Optional<Contact> project(Vector place, Vector inward, double reach, double spacing) {
        List<Contact> contacts =
                facing(place.minus(inward.times(reach)), place.plus(inward.times(reach)), inward, spacing);
        double tolerance = Surroundings.TIE * spacing;
        return nearest(contacts, place).map(found -> {
            // On an edge between facets, each of them is reported.
            Vector mean = contacts.stream()
                    .filter(contact -> contact.place().minus(found.place()).length() < tolerance)
                    .map(Contact::inward)
                    .reduce(Vector.ZERO, Vector::plus);
            return new Contact(found.place().minus(place).length() < tolerance ? place : found.place(), mean.unit());
        });
    }

    /** The first place within a reach at which a ray runs head-on into the surface. */
    Optional<Contact> ahead(Vector start, Vector direction, double reach, double spacing) {
        return nearest(facing(start, start.plus(direction.times(reach)), direction.times(-1), spacing), start);
    }

    private static Optional<Contact> nearest(List<Contact> contacts, Vector place) {
        return contacts.stream()
                .min(Comparator.comparingDouble(
                        contact -> contact.place().minus(place).length()));
    }

    private List<Contact> facing(Vector from, Vector to, Vector inward, double spacing) {
        Vector way = to.minus(from);
        double tolerance = domain.bounds().tolerance(spacing);
        List<Contact> contacts = new ArrayList<>();
        for (int s = 0; s < domain.shapes().size(); s++) {
            Shape shape = domain.shapes().get(s);
            double sign = s == 0 ? -1 : 1;
            if (shape.bounds().contains(from.toArray(), way.length() + tolerance)) {
                shape.contacts(from.toArray(), to.toArray(), tolerance, (along, normal) -> {
                    Vector own = Vector.of(normal, 0).times(sign);
                    if (own.dot(inward) > FaceSums.SHARP) {
                        contacts.add(new Contact(from.plus(way.times(along)), own));
                    }
                });
            }
        }
        return contacts;
    }
}
