"""The sections that time Insula's classes, by programs that lie among its tests."""
from functools import partial
from typing import Iterator

from .drawing import HEAP
from .lab import Lab
from .report import Table

OPERATIONS = "org.insula.operations"


def picks(lab: Lab) -> Iterator[Table]:
    """Picks, and culling with no drawing."""
    keys = {"pickMs": "A pick, µs", "pickMsP99": "Its slowest 1%, µs", "cullMs": "Culling, µs"}
    times = lab.rounds({
        doing: partial(lab.probe, OPERATIONS, "CullBench", lab.city.path, lab.city.route(kind), heap=HEAP) for kind, doing in lab.kinds.items()})
    yield Table(
        lab.city.name,
        "`CullBench`, with the BqR-tree: 10 picks at random pixels of each pose, and culling by frustum and back faces. Allocation is the "
        "culling thread's, for a frame of `exact`.",
        ["", *keys.values(), "Bytes allocated"],
        [[doing, *(1000 * one[key] for key in keys), one["allocatedBytes"]] for doing, one in times.items()], [["A pick, µs", "Its slowest 1%, µs"]])


def level_sizes(lab: Lab) -> Iterator[Table]:
    """The levels of detail, summed over the metropolis."""
    levels = lab.probe(OPERATIONS, "LevelCensus", lab.metropolis.path, heap=HEAP)["levels"]
    yield Table(
        lab.metropolis.name, "`LevelCensus`.", ["Level", "Meshes", "Triangles", "Mean error, m"],
        [[level["name"], level["meshes"], level["triangles"], level["meanError"]] for level in levels], [["Triangles"]])


def edit_times(lab: Lab) -> Iterator[Table]:
    """Edits within one process, in a 2 GB heap."""
    city = lab.metropolis
    times = lab.rounds({"all": partial(lab.probe, OPERATIONS, "EditBench", city.copy(), heap=HEAP)})["all"]
    names = {"move": "Move a building by 30 m", "street": "Draw a street of 200 m"}
    yield Table(
        city.name, "`EditBench`: 21 edits of each kind, at random buildings.", ["Edit", "Median, ms", "With the scene, ms", "The first, ms"],
        [[label, times[f"{name}Ms"], times[f"{name}WithSceneMs"], times[f"{name}FirstMs"]] for name, label in names.items()],
        [["Median, ms", "With the scene, ms"]])
    yield Table(
        "Setting an attribute", "`EditBench`, without the scene's update.", ["", "Objects", "ms", "Undoing it, ms"],
        [[city.name, times["bulkObjects"], times["bulkMs"], times["undoMs"]]])


SECTIONS = [picks, level_sizes, edit_times]
