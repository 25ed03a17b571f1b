package org.pointflux.geometry.layer;

import static org.pointflux.geometry.layer.Surroundings.CLEARANCE;
import static org.pointflux.geometry.layer.Surroundings.CROWDED;
import static org.pointflux.geometry.layer.Surroundings.SHORT_OF_BOUNDARY;
import static org.pointflux.geometry.layer.Surroundings.TIE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.layer.SurfaceProbe.Contact;
import org.pointflux.geometry.layer.WallSite.Patch;
import org.pointflux.geometry.layer.WallSite.Spoke;

/**
 * Gives the surface of a solid domain a point wherever a wall's rows end on it. The wall's rim, which is its concave edges, is
 * swept along the sides that meet it there. A later wall sweeps the new points too, so layers that meet form a tensor product.
 */
final class RimSweep {
    /** A track covers this many spacings to each side: more than half the way to the next track, and less than all of it. */
    private static final double WIDTH = 0.75;

    /** The tracks of a curved wall spread out, and a side may bend away from them, by up to this much for each unit of height. */
    private static final double SPREAD = 0.5;

    /**
     * The points along one spoke of the rim.
     *
     * @param cover the height up to which other points of its sides give way
     */
    private record Track(Spoke spoke, List<WallSite> sites, double cover) {}

    private record Foot(WallSite site, List<Track> tracks) {}

    private final Surroundings around;
    private final SurfaceProbe probe;
    private final Predicate<Contact> isLayered;

    /** Takes a test of whether a place on the surface has a layer. */
    RimSweep(Surroundings around, Predicate<Contact> isLayered) {
        this.around = around;
        this.probe = new SurfaceProbe(around.domain);
        this.isLayered = isLayered;
    }

    /** The points of the surface after one wall's sweep. */
    List<WallSite> sweep(List<WallSite> sites, int wall) {
        Predicate<WallSite> isOnWall = site -> site.patches.stream().anyMatch(patch -> patch.wall == wall);
        List<Foot> rim = sites.stream()
                .filter(site -> site.patches.size() > 1 && isOnWall.test(site))
                .map(site -> foot(site, wall))
                .filter(foot -> !foot.tracks().isEmpty())
                .toList();
        if (rim.isEmpty()) {
            return sites;
        }
        PointIndex index =
                around.index(rim.stream().map(foot -> foot.site().place).toList());
        List<WallSite> swept = new ArrayList<>();
        for (WallSite site : sites) {
            if (isOnWall.test(site) || !absorb(rim.get(index.nearest(site.place.toArray(), 1)[0]), site)) {
                swept.add(site);
            }
        }
        for (Foot foot : rim) {
            shareAreas(foot);
            foot.tracks().forEach(track -> swept.addAll(track.sites()));
        }
        return swept;
    }

    private Foot foot(WallSite site, int wall) {
        return new Foot(
                site,
                site.spokes(around).stream()
                        .filter(spoke -> spoke.wall() == wall && !spoke.sides().isEmpty())
                        .map(spoke -> track(site, spoke))
                        .filter(track -> !track.sites().isEmpty())
                        .toList());
    }

    /** Lays points along a spoke. If the wall opposite has a layer too, each gets half the way. */
    private Track track(WallSite foot, Spoke spoke) {
        Rows rows = spoke.ray().rows();
        Vector direction = spoke.ray().direction();
        Optional<Contact> opposite =
                probe.ahead(foot.place, direction, 2 * (rows.height(rows.last()) + foot.spacing), foot.spacing);
        double room = opposite.map(contact -> contact.place().minus(foot.place).length())
                .orElse(Double.POSITIVE_INFINITY);
        boolean opposed = opposite.filter(isLayered).isPresent();
        double half = opposed ? (1 + TIE) * room / 2 : room;
        List<WallSite> sites = new ArrayList<>();
        double top = 0;
        for (int row = spoke.ray().firstRow(); row <= rows.last(); row++) {
            double step = rows.step(row);
            double height = rows.height(row);
            Vector place = foot.place.plus(direction.times(height));
            if (height > Math.min(half, room - SHORT_OF_BOUNDARY * step)
                    || !around.isFiner(step, place, foot.spacing)) {
                break;
            }
            boolean meets = opposed && room - 2 * height < (1 - TIE) * CROWDED * step;
            Optional<WallSite> site =
                    onSides(foot, spoke, meets ? foot.place.plus(direction.times(room / 2)) : place, step);
            if (site.isEmpty()) {
                break;
            }
            sites.add(site.get());
            top = height;
        }
        return new Track(spoke, sites, Math.min(half, top + CLEARANCE * foot.spacing));
    }

    /** A point on a spoke's sides, with no area yet. It follows a side that is curved, and there is none where the side has ended. */
    private Optional<WallSite> onSides(WallSite foot, Spoke spoke, Vector straight, double step) {
        double reach = SPREAD * straight.minus(foot.place).length();
        List<Contact> contacts = spoke.sides().stream()
                .flatMap(side -> probe.project(straight, side.inward, reach, foot.spacing).stream())
                .toList();
        if (contacts.size() < spoke.sides().size()
                || contacts.stream().map(Contact::place).distinct().count() > 1) {
            return Optional.empty();
        }
        WallSite site = new WallSite(contacts.get(0).place(), foot.spacing, Math.min(step, foot.step));
        for (int k = 0; k < contacts.size(); k++) {
            Patch side = spoke.sides().get(k);
            // Until the areas are shared out, a patch's own holds its weight in that.
            Patch patch = new Patch(
                    side.name, side.inward.times(step), contacts.get(k).inward(), side.rows);
            patch.wall = side.wall;
            site.patches.add(patch);
        }
        return Optional.of(site);
    }

    /**
     * Gives a foot the area of a point that its tracks cover, and says whether it did. A point on an edge of its own stays, and
     * the tracks' points give way to it.
     */
    private static boolean absorb(Foot foot, WallSite site) {
        Vector way = site.place.minus(foot.site().place);
        for (Track track : foot.tracks()) {
            Vector direction = track.spoke().ray().direction();
            double height = way.dot(direction);
            double aside = way.minus(direction.times(height)).length();
            double width = WIDTH * foot.site().spacing + (foot.site().isFlat() ? 0 : SPREAD * height);
            if (height > 0 && height <= track.cover() && aside < width) {
                List<Optional<Patch>> heirs = site.patches.stream()
                        .map(patch -> track.spoke().sides().stream()
                                .filter(side -> side.name.equals(patch.name) && side.continues(patch))
                                .findFirst())
                        .toList();
                if (heirs.stream().allMatch(Optional::isPresent)) {
                    for (int k = 0; k < heirs.size(); k++) {
                        Patch heir = heirs.get(k).orElseThrow();
                        heir.area = heir.area.plus(site.patches.get(k).area);
                    }
                    return true;
                }
                track.sites().removeIf(end -> end.place.minus(site.place).length() < CROWDED * end.step);
            }
        }
        return false;
    }

    /** Divides the area of each of a foot's sides among it and the points of its tracks, so that the surface still closes. */
    private static void shareAreas(Foot foot) {
        WallSite site = foot.site();
        double first = foot.tracks().get(0).spoke().ray().rows().height(1);
        site.step = Math.min(site.step, first);
        for (Patch side : site.patches) {
            List<Patch> heirs = new ArrayList<>();
            for (Track track : foot.tracks()) {
                int k = track.spoke().sides().indexOf(side);
                if (k >= 0) {
                    track.sites().forEach(end -> heirs.add(end.patches.get(k)));
                }
            }
            double total = first / 2
                    + heirs.stream().mapToDouble(heir -> heir.area.length()).sum();
            heirs.forEach(heir -> heir.area = side.area.times(heir.area.length() / total));
            side.area = side.area.times(first / 2 / total);
        }
    }
}
