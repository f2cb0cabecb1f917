"""The terrain mesher beside Mapbox's Martini, which takes only squares of 2ⁿ + 1 samples."""
import shutil
from pathlib import Path
from typing import Iterator

import numpy

from .lab import PEERS, Failure, Lab, run
from .report import Table

LARGEST_SIDE = 1025
PERCENTS = [1, 5, 10, 15]


def corner(lab: Lab, dem: Path) -> numpy.ndarray:
    """Returns the largest north-west square that Martini takes. A void takes the height of the sample before it."""
    if dem.suffix != ".asc":
        run("gdal_translate", "-q", "-of", "AAIGrid", dem, lab.scratch / "dem.asc")
        dem = lab.scratch / "dem.asc"
    words = dem.read_text().split()
    header = {}
    while words[2 * len(header)][0].isalpha():
        header[words[2 * len(header)].lower()] = float(words[2 * len(header) + 1])
    field = numpy.array(words[2 * len(header):], numpy.float32).reshape(int(header["nrows"]), -1)
    side = min(LARGEST_SIDE, 2 ** ((min(field.shape) - 1).bit_length() - 1) + 1)
    heights = field[:side, :side].ravel()
    known = numpy.flatnonzero(numpy.isfinite(heights) & (heights != numpy.float32(header.get("nodata_value", numpy.nan))))
    if not known.size:
        raise Failure("The north-west corner of the elevation model is all voids.")
    return heights[known[numpy.maximum(0, numpy.searchsorted(known, numpy.arange(heights.size), "right") - 1)]].reshape(side, side)


def martini(lab: Lab) -> Iterator[Table]:
    """The terrain's triangles beside Martini's."""
    if not (lab.work / "node_modules/@mapbox/martini").exists():
        run("npm", "install", "--silent", "--ignore-scripts", "--no-audit", "--no-fund", "--prefix", lab.work, "@mapbox/martini@0.2.0")
    dem, _ = lab.dem
    heights = corner(lab, dem)
    side = len(heights)
    grid, samples = lab.scratch / "corner.asc", lab.scratch / "corner.f32"
    numpy.savetxt(grid, heights, "%.9g", header=f"ncols {side}\nnrows {side}\nxllcorner 500000\nyllcorner 4600000\ncellsize 30", comments="")
    heights.tofile(samples)
    # Node looks for a package beside the script that imports it.
    script = shutil.copy(PEERS / "martini.mjs", lab.work)
    rows = []
    for percent, theirs in zip(PERCENTS, run("node", script, samples, *PERCENTS)["rows"]):
        ours = lab.insula("terrain", grid, "--crs", "EPSG:32631", "--error", percent, "-o", lab.scratch / "terrain.obj")
        rows.append([f"{percent}%", ours["triangles"], theirs["triangles"], theirs["errorShare"], theirs["boundedTriangles"]])
    yield Table(
        f"The north-west corner of {dem.name}, {side}²",
        "Triangles. Martini's threshold is no bound; for the last column it is lowered in steps of a hundredth until every sample is within the error.",
        ["Error", "QBT", "Martini at that threshold", "Its true error ÷ threshold", "Martini at that true error"], rows,
        [["QBT", "Martini at that threshold", "Martini at that true error"]])


SECTIONS = [martini]
