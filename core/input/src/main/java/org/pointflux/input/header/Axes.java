package org.pointflux.input.header;

import static org.pointflux.input.header.Heading.names;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that a header names as coordinates.
 *
 * @param columns the column of each axis
 * @param geographic whether the first two are longitude and latitude
 */
public record Axes(List<Integer> columns, boolean geographic) {
    private static final List<String> X = names("x x/c easting points0 coordinatex");
    private static final List<String> Y = names("y y/c northing points1 coordinatey");
    private static final List<String> Z = names("z points2 coordinatez");
    private static final List<String> LONGITUDE = names("lon longitude long lng");
    private static final List<String> LATITUDE = names("lat latitude");

    /** The names of which one is enough to make a row the header. */
    public static final List<String> NAMES =
            Stream.of(X, Y, Z, LONGITUDE, LATITUDE).flatMap(List::stream).toList();

    /** These may also be words of a title or names of velocities, so they count only as a pair. */
    private static final List<String> EAST = join(X, names("east eastings xcoord rechtswert ostwert"));

    private static final List<String> NORTH = join(Y, names("north northings ycoord hochwert nordwert"));

    /** The coordinates that some headings name, if they do. A lone x is the one coordinate of a line. */
    public static Optional<Axes> of(List<Heading> headings) {
        OptionalInt x = plainlyNamed(headings, X).findFirst();
        if (x.isPresent()) {
            return plane(headings, X, Y)
                    .or(() -> plane(headings, X, NORTH))
                    .or(() -> Optional.of(new Axes(List.of(x.getAsInt()), false)));
        }
        return degrees(headings)
                .or(() -> plane(headings, EAST, NORTH))
                .or(() -> plane(headings, names("e"), names("n")));
    }

    /** The columns of longitude and latitude, if some headings name both. */
    public static Optional<Axes> degrees(List<Heading> headings) {
        return pair(headings, LONGITUDE, LATITUDE).map(columns -> new Axes(columns, true));
    }

    /**
     * Whether headings that name no coordinates still speak against taking the first two columns as x and y: one has a word
     * for east and another a word for north, and they stand elsewhere or are degrees.
     */
    public static boolean hintOtherwise(List<Heading> headings) {
        int east = mention(headings, join(EAST, LONGITUDE));
        int north = mention(headings, join(NORTH, LATITUDE));
        return east >= 0
                && north >= 0
                && east != north
                && (east != 0 || north != 1 || headings.get(north).mentions(LATITUDE));
    }

    /** Whether headings that name no coordinates have the name of something else where x or y would stand. */
    public static boolean nameOthers(List<Heading> headings) {
        // In a profile the second column is a value, which may have any name.
        return headings.stream().anyMatch(heading -> heading.is(join(LONGITUDE, LATITUDE)))
                || IntStream.range(0, Math.max(1, headings.size() - 1))
                        .anyMatch(axis -> isOtherThan(axis, headings.get(axis)));
    }

    private static boolean isOtherThan(int axis, Heading heading) {
        return Stream.of(axis == 0 ? NORTH : EAST, Heading.TIME, Heading.LABEL).anyMatch(heading::is)
                || heading.text().isEmpty()
                || Heading.DEGREES.contains(heading.unit());
    }

    private static Optional<Axes> plane(List<Heading> headings, List<String> east, List<String> north) {
        return pair(headings, east, north).map(columns -> {
            boolean degrees = columns.stream()
                    .allMatch(k -> Heading.DEGREES.contains(headings.get(k).unit()));
            return degrees
                    ? new Axes(columns, true)
                    : new Axes(join(columns, find(headings, Z).stream().boxed().toList()), false);
        });
    }

    private static Optional<List<Integer>> pair(List<Heading> headings, List<String> east, List<String> north) {
        return Optional.of(IntStream.concat(find(headings, east).stream(), find(headings, north).stream())
                        .boxed()
                        .toList())
                .filter(columns -> columns.size() == 2);
    }

    /** A plain name goes before one with further words, as {@code x} before {@code x_utm}. */
    private static OptionalInt find(List<Heading> headings, List<String> names) {
        return IntStream.concat(plainlyNamed(headings, names), Heading.find(headings, names).stream())
                .findFirst();
    }

    private static IntStream plainlyNamed(List<Heading> headings, List<String> names) {
        List<String> plain =
                headings.stream().map(heading -> Heading.name(heading.text())).toList();
        return names.stream().mapToInt(plain::indexOf).filter(k -> k >= 0);
    }

    private static int mention(List<Heading> headings, List<String> names) {
        return IntStream.range(0, headings.size())
                .filter(k -> headings.get(k).mentions(names))
                .findFirst()
                .orElse(-1);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
