"""The four papers' tables beside ours. Theirs were measured on other cities and machines, so only the ratios compare."""
import csv
import math
from functools import partial
from pathlib import Path
from typing import Iterator

from .drawing import EXACT, PLAIN, compared
from .lab import Lab
from .report import Table

FRUSTUM_ALONE = [*EXACT, *PLAIN, "--cull", "frustum"]


def bqr_paper(lab: Lab) -> Iterator[Table]:
    """Beside the BqR-tree's paper (Pina, Serón and Cerezo, 2010)."""
    towns = [lab.generated(buildings, flat=True) for buildings in (7_000, 38_000, 54_000)]
    frames = min(lab.frames, 16)
    for town in [towns[1]] + ([lab.city] if lab.options.city else []):
        # The paper's trees have about 100 leaves. A quadtree's leaves are a third full on average.
        coarse = {
            "No tree": "none",
            "VAMSplit": f"vamsplit:bucket={min(100_000, math.ceil(town.info['objects'] / 100))}",
            "BqR": f"bqr:leaf-blocks={math.ceil(town.info['blocks'] / 36)}"}
        times = compared(lab, town, town.route("tour", frames), coarse | {"BqR, a leaf for each block": "bqr"}, *FRUSTUM_ALONE)
        paper = [(185.0, 1_688_023), (75.8, 704_873), (48.3, 420_894), (None, None)]
        yield Table(
            f"Table 1, in {town.name}", f"`insula compare --cull frustum --look plain` over a tour, with {', '.join(coarse.values())}.",
            ["", "Paper, ms", "Paper, triangles", "Paper ÷ no tree", "Ours, ms", "Ours, triangles", "Ours ÷ no tree", "Our nodes"],
            [[label, ms, triangles, ms and ms / 185.0, one["frameMs"], one["triangles"], one.over(times["No tree"]), one["nodes"]]
             for (label, one), (ms, triangles) in zip(times.items(), paper)],
            [["Paper, ms", "Ours, ms"], ["Paper, triangles", "Ours, triangles"]])
    rows = []
    for town, paper_row in zip(towns, [["C1", 0.36, 21, 31], ["C2", 1.69, 48, 76], ["C6", 2.37, 64, 94]]):
        times = compared(lab, town, towns[0].route("tour", frames), {"bqr": "bqr", "vamsplit": "vamsplit"}, *FRUSTUM_ALONE)
        rows.append(paper_row + [town.info["triangles"] / 1e6, times["bqr"]["frameMs"], times["vamsplit"]["frameMs"]])
    yield Table(
        "Table 2: a growing town", "ms a frame, in flat generated towns, on the tour of the smallest.",
        ["", "Paper, million triangles", "Paper, BqR", "Paper, VAMSplit", "Ours, million triangles", "Ours, BqR", "Ours, VAMSplit"],
        rows, [["Paper, BqR", "Paper, VAMSplit"], ["Ours, BqR", "Ours, VAMSplit"]])


def brlo_paper(lab: Lab) -> Iterator[Table]:
    """Beside the BRLO-tree's paper (Wang, Xuan, Sun, Jiang and Shang, 2015)."""
    paper = {"none": (254.73, 46_157_026), "octree": (71.43, 12_944_627), "bqr": (57.59, 10_513_124), "brlo": (31.47, 5_698_315)}
    # About 25,000 objects and 46 million triangles, which as in the paper are all held in memory.
    city = lab.generated(10_400, "--modelled")
    route = city.route("tour", min(lab.frames, 8))
    flags, heap = [*PLAIN, "--memory", 8000], "-Xmx6g"
    times = compared(lab, city, route, dict(zip(paper, paper)), *flags, *EXACT, "--cull", "frustum", java=heap)
    times |= compared(lab, city, route, {f"{index} with levels": index for index in ("bqr", "brlo")}, *flags, "--cull", "frustum", java=heap)
    times |= lab.rounds({
        f"every stage, {quality}": partial(city.bench, route, *flags, "--quality", quality, *audit, java=heap)
        for quality, audit in {"exact": [], "balanced": ["--audit"]}.items()})
    # The paper gives levels of detail to its own tree alone.
    paper["brlo with levels"] = paper.pop("brlo")
    rows = []
    for label, one in times.items():
        ms, triangles = paper.get(label, (None, None))
        rows.append([label, ms, triangles, ms and ms / paper["none"][0], one["frameMs"], one["triangles"], one.over(times["none"]), one["wrongPixelsMean"]])
    yield Table(
        f"Table 1, in {city.name}: {city.info['objects']:,} objects",
        "`insula compare --look plain --cull frustum` over a tour, at `exact` and with levels at `balanced`; then `insula bench` with every stage.",
        ["", "Paper, ms", "Paper, triangles", "Paper ÷ no tree", "Ours, ms", "Ours, triangles", "Ours ÷ no tree", "Wrong pixels, %"], rows,
        [["Paper, ms", "Ours, ms"]])


def drift(lab: Lab, name: str, pose: list[float], metres: float) -> Path:
    """Writes a route that goes straight ahead from a pose, by so much a frame."""
    east, north = pose[3] - pose[0], pose[4] - pose[1]
    step = metres / (math.hypot(east, north) or 1)
    shifts = ([east * step * frame, north * step * frame, 0] * 2 for frame in range(min(lab.frames, 30)))
    return lab.write_route(f"{name}-{metres}", ([value + by for value, by in zip(pose, shift)] for shift in shifts))


def weighted_paper(lab: Lab) -> Iterator[Table]:
    """Beside the weighted quadtree's paper (Yao, Peng, Song and Duan, 2017)."""
    city = lab.metropolis
    route = city.route("tour", min(lab.frames, 24))
    frames = lab.scratch / "frames.csv"
    lab.insula("compare", city.path, "--route", route, "--index", "weighted", "--with", "bqr", "-o", frames)
    poses = [[float(value) for value in line.split(",")] for line in route.read_text().splitlines()[1:]]
    with frames.open() as table:
        loads = [int(row["triangles"]) for row in csv.DictReader(table)][:len(poses)]
    by_load = [pose for _, pose in sorted(zip(loads, poses))]
    rows = []
    for third, (density, still, moving) in enumerate([("sparse", 58, 57), ("medium", 37, 35), ("dense", 26, 22)]):
        pose = by_load[(2 * third + 1) * len(poses) // 6]
        times = lab.rounds({
            metres: partial(city.bench, drift(lab, density, pose, metres), "--index", "weighted", "--cold") for metres in (0, 2)})
        rows.append([
            density, still, moving, still / moving, 1000 / times[0]["frameMs"], 1000 / times[2]["frameMs"], times[2].over(times[0]),
            times[0]["triangles"]])
    yield Table(
        f"Table 1, in {city.name}",
        "Frames a second, by `insula bench --index weighted --cold`. The paper's are its first data set's, on a GPU. Our three views "
        "are the middle ones of each third of a tour, by triangles drawn; moving is 2 m a frame.",
        ["View", "Paper, still", "Paper, moving", "Paper, moving ÷ still time", "Ours, still", "Ours, moving", "Ours, moving ÷ still time", "Our triangles"],
        rows, [["Paper, still", "Paper, moving"], ["Ours, still", "Ours, moving"]])


def terrain_paper(lab: Lab) -> Iterator[Table]:
    """Beside the paper on quadtree-bitree terrain."""
    dem, placing = lab.dem
    paper = {1: (60_673, 72_059), 4: (13_454, 17_467), 6: (7_300, 9_687), 11: (3_017, 4_180), 15: (1_725, 2_286)}
    rows = []
    for error in sorted({5, 10, *paper}):
        paper_qbt, paper_rqt = paper.get(error, (None, None))
        qbt, rqt, lean = (
            lab.insula("terrain", dem, *placing, "--method", method, "--error", error, "-o", lab.scratch / "terrain.obj")["triangles"]
            for method in ("qbt", "rqt", "rqt-lean"))
        rows.append([f"{error}%", paper_qbt, paper_rqt, paper_qbt and paper_qbt / paper_rqt, qbt, rqt, qbt / rqt, lean, qbt / lean])
    yield Table(
        f"Table 1, on {dem.name}", "Triangles, by `insula terrain`.",
        ["Error", "Paper, QBT", "Paper, RQT", "Paper, QBT ÷ RQT", "QBT", "RQT", "QBT ÷ RQT", "Lean RQT", "QBT ÷ lean"], rows,
        [["Paper, QBT ÷ RQT", "QBT ÷ RQT", "QBT ÷ lean"]])


SECTIONS = [bqr_paper, brlo_paper, weighted_paper, terrain_paper]
