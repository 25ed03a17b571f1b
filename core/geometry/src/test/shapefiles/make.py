"""Writes the shapefiles of OutlineFormatsTest with pyshp (Debian's python3-pyshp), and keeps only the .shp files."""
import os

import shapefile


def box(x0, y0, x1, y1, *more):
    """A clockwise ring."""
    return [[x, y, *more] for x, y in [(x0, y0), (x0, y1), (x1, y1), (x1, y0), (x0, y0)]]


def write(name, *records):
    with shapefile.Writer(name) as writer:
        writer.field("id", "N")
        for method, *parts in records:
            getattr(writer, method)(*parts)
            writer.record(0)
    os.remove(name + ".shx")
    os.remove(name + ".dbf")


# A hole comes before its outer ring and has an island; a second feature shares a side. The area is 12 - 4 + 1 + 3.
write("polygons", ("poly", [box(1, 0.5, 3, 2.5)[::-1], box(0, 0, 4, 3), box(1.5, 1, 2.5, 2)]), ("null",), ("poly", [box(4, 0, 5, 3)]))
write("polygon-z", ("polyz", [box(0, 0, 4, 3, 7, 8)]))
write("lines", ("line", [[[0, 0], [4, 0]], [[4, 0], [4, 3]]]), ("line", [[[0, 0], [0, 3], [4, 3]]]))
write("points", ("point", 1, 2))
