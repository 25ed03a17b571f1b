"""The Merewether flood by ANUGA's default algorithm. Its arguments are the data's folder, and "default" or "tuned". It prints JSON."""

import json
import sys
from pathlib import Path

import anuga
import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

LARGEST_TRIANGLE = 14.0
MANNING = 0.04
DISCHARGE = 19.7
INLET = (382265.0, 6354280.0)
INLET_RADIUS = 10.0
END = 600.0

# On dry land nothing else limits the first step, which would take in the whole flood at once.
LONGEST_STEP = 1.0


def heights(raster: Path, places: NDArray[np.float64]) -> NDArray[np.float64]:
    """Interpolates an ESRI ASCII raster bilinearly. A cell without data takes the value of the nearest that has some."""
    with raster.open() as lines:
        header = {key.lower(): float(value) for key, value in (next(lines).split() for _ in range(6))}
        grid = np.loadtxt(lines)[::-1]
    nearest = ndimage.distance_transform_edt(grid == header["nodata_value"], return_distances=False, return_indices=True)
    cells = (places - (header["xllcorner"], header["yllcorner"])) / header["cellsize"] - 0.5
    return ndimage.map_coordinates(grid[tuple(nearest)], cells.T[::-1], order=1, mode="nearest")


def flood(folder: Path, tuned: bool) -> anuga.Domain:
    domain = anuga.create_domain_from_regions(
        anuga.read_polygon(str(folder / "extent.csv")),
        boundary_tags={"wall": [0, 3], "open": [1, 2]},
        maximum_triangle_area=LARGEST_TRIANGLE,
        interior_holes=[anuga.read_polygon(str(house)) for house in sorted(folder.glob("houses/*.csv"))],
    )
    # Neither the order of the triangles nor the compute mode changes the algorithm, and both make it faster.
    if tuned:
        anuga.reorder_domain(domain)
    domain.set_store(False)
    domain.set_evolve_max_timestep(LONGEST_STEP)
    bed = heights(folder / "topography1.asc", domain.get_vertex_coordinates(absolute=True)).reshape(-1, 3)
    domain.set_quantity("elevation", bed)
    domain.set_quantity("stage", bed)
    domain.set_quantity("friction", MANNING)
    wall = anuga.Reflective_boundary(domain)
    domain.set_boundary({"wall": wall, "interior": wall, "open": anuga.Transmissive_boundary(domain)})
    inlet = np.flatnonzero(np.hypot(*(domain.get_centroid_coordinates(absolute=True) - INLET).T) < INLET_RADIUS)
    anuga.Rate_operator(domain, rate=DISCHARGE / domain.areas[inlet].sum(), indices=inlet)
    if tuned:
        domain.set_compute_mode("unified")
    return domain


def main() -> None:
    folder = Path(sys.argv[1])
    domain = flood(folder, tuned=sys.argv[2] == "tuned")
    steps = sum(domain.number_of_steps for _ in domain.evolve(yieldstep=END, finaltime=END))
    centroids = domain.get_centroid_coordinates(absolute=True)
    stage = domain.quantities["stage"].centroid_values
    gauges = np.loadtxt(folder / "ObservationPoints.csv", delimiter=",", skiprows=1, usecols=(0, 1))
    levels = [float(stage[np.hypot(*(centroids - gauge).T).argmin()]) for gauge in gauges]
    print(json.dumps({"cells": len(domain), "steps": steps, "time": domain.get_time(), "levels": levels}))


if __name__ == "__main__":
    main()
