"""The sections that time frames."""
import json
import math
from functools import partial
from typing import Iterator

from .lab import PEERS, City, Failure, Lab, Result, Rounds, execute
from .report import Table

EXACT = ["--quality", "exact"]
PLAIN = ["--look", "plain"]
HEAP = "-Xmx2g"
VOLUMES = ["box", "sphere", "oriented-box"]


def versus(lab: Lab, city: City, title: str, cases: dict[str, list[object]], audit: bool = False) -> Iterator[Table]:
    """Flies both routes with each set of flags, and compares each with the first."""
    cases = {label: flags for label, flags in cases.items() if lab.wants(label)}
    if not cases:
        raise Failure("--skip leaves no case.")
    method = "`insula bench` with: " + "; ".join(f"`{' '.join(map(str, flags))}`" for flags in cases.values()) + "."
    columns = ["", "ms a frame", "÷ the first", "Culling, ms", "Slowest 1%, ms", "Triangles", "Draw calls", "Nodes visited", "Resident, MB"]
    for kind, doing in lab.kinds.items():
        times = lab.rounds({label: partial(city.bench, kind, *flags, java=HEAP) for label, flags in cases.items()})
        first = next(iter(times.values()))
        rows = [
            [label, one["frameMs"], one.over(first), one["cullMs"], one["frameMsP99"], one["triangles"], one["drawCalls"],
             one["nodesVisited"], one["peakMemoryMb"]]
            for label, one in times.items()]
        for row, flags in zip(rows, cases.values() if audit else []):
            wrong = city.audit(kind, *flags)
            row += [wrong["wrongPixelsMean"], wrong["wrongPixelsWorst"]]
        yield Table(
            f"{title}: {doing.lower()} in {city.name}", method + (" Pixels are audited on every eighth pose." if audit else ""),
            columns + (["Wrong pixels, mean %", "Worst frame, %"] if audit else []), rows, [["ms a frame"], ["Triangles"]])


def compared(lab: Lab, city: City, route: object, indexes: dict[str, str], *flags: object, java: str = "") -> dict[str, Rounds]:
    """Runs `insula compare`, whose trees take turns at each pose. The first must have no parameters."""
    first, *others = indexes.values()
    contenders = [word for index in others for word in ("--with", index)]
    command = partial(lab.insula, "compare", city.path, "--route", route, "--index", first, *contenders, *flags, java=java)
    results = lab.rounds({"all": command})["all"].results
    return {label: Rounds([result["rows"][place] for result in results]) for place, label in enumerate(indexes)}


def rivals(lab: Lab) -> Iterator[Table]:
    """Against OpenSceneGraph, and the floor of per-object culling."""
    city = lab.city
    modes = [mode for mode in ("objects", "cells", "queries") if lab.wants(f"OpenSceneGraph, {mode}")]
    if not modes:
        raise Failure("--skip leaves no set-up of OpenSceneGraph.")

    def peers(kind: str, *names: str) -> Result:
        printed, _ = execute(PEERS / "fly", city.obj(), city.route(kind), *names)
        return dict(zip(names, map(json.loads, printed.splitlines())))

    def floor(kind: str) -> Result:
        result = peers(kind, "floor")["floor"]
        return {"frameMs": result["floorMs"], "triangles": result["visibleTriangles"]}

    for kind, doing in lab.kinds.items():
        others = {f"Insula, {name}": partial(city.bench, kind, "--quality", name, *PLAIN, java=HEAP) for name in ("exact", "balanced")}
        others["The floor"] = partial(floor, kind)
        times = lab.rounds({"all": partial(peers, kind, *modes)} | {label: case for label, case in others.items() if lab.wants(label)})
        together = times.pop("all").results
        scene_graph = {f"OpenSceneGraph, {mode}": Rounds([result[mode] for result in together]) for mode in modes}
        best = min(scene_graph.values(), key=lambda one: one["frameMs"])
        yield Table(
            f"{doing} in {city.name}",
            "`insula bench --look plain`; the rivals draw the exported OBJ. The floor finds the objects that own a pixel off the clock.",
            ["", "ms a frame", "Times faster than the best OpenSceneGraph", "Culling, ms", "Slowest 1%, ms", "Triangles"],
            [[label, one["frameMs"], best.over(one), one["cullMs"], one["frameMsP99"], one["triangles"]] for label, one in (scene_graph | times).items()],
            [["ms a frame"]])


def quality(lab: Lab) -> Iterator[Table]:
    """The qualities and looks, with their wrong pixels."""
    cases = {f"{name}, {look}": ["--quality", name, "--look", look] for name in ("exact", "balanced") for look in ("plain", "full")}
    yield from versus(lab, lab.city, "Quality", cases, audit=True)


def trees(lab: Lab) -> Iterator[Table]:
    """The indexes."""
    names = ["none", "bqr", "vamsplit", "weighted", "brlo", "octree", "loose-octree", "bvh", "kd"]
    builds = {name: lab.insula("tree", lab.city.path, "--index", name) for name in names}
    volumes = {volume: lab.insula("tree", lab.city.path, "--index", "bvh", "--param", f"volume={volume}") for volume in VOLUMES}
    yield Table(
        "The bvh by its volume", "`insula tree --index bvh`, each in a fresh process.", ["Volume", "Nodes", "Build, ms"],
        [[volume, one["nodes"], one["buildMs"]] for volume, one in volumes.items()])
    for kind, doing in lab.kinds.items():
        times = compared(lab, lab.city, lab.city.route(kind), dict(zip(names, names)), *EXACT, *PLAIN, "--cull", "frustum,backface")
        yield Table(
            f"{doing} in {lab.city.name}", "`insula compare --quality exact --look plain --cull frustum,backface`; each build is `insula tree` in a fresh process.",
            ["Index", "Nodes", "Build, ms", "ms a frame", "÷ bqr", "Culling, ms", "Triangles"],
            [[name, builds[name]["nodes"], builds[name]["buildMs"], one["frameMs"], one.over(times["bqr"]), one["cullMs"], one["triangles"]]
             for name, one in times.items()], [["ms a frame", "Culling, ms"], ["Triangles"]])


def stages(lab: Lab) -> Iterator[Table]:
    """What each culling stage adds."""
    cases = {"frustum,backface": [*EXACT, *PLAIN, "--cull", "frustum,backface"]}
    for added in "occlusion", "horizon", "horizon,occlusion", "horizon,occlusion,portal", "horizon,occlusion,portal,triangle":
        cases[f"+ {added}"] = [*EXACT, *PLAIN, "--cull", f"frustum,backface,{added}"]
    yield from versus(lab, lab.city, "Stages", cases)


def detail(lab: Lab) -> Iterator[Table]:
    """Detail culling."""
    cases = {"off": [*EXACT, *PLAIN, "--cull", "frustum,backface"]}
    cases |= {f"{size} px": [*EXACT, *PLAIN, "--cull", "frustum,backface,detail", "--detail", size] for size in (2, 3, 4, 6)}
    yield from versus(lab, lab.city, "Detail", cases, audit=True)


def levels(lab: Lab) -> Iterator[Table]:
    """Levels of detail."""
    yield from versus(lab, lab.city, "Levels", {kind: ["--lod", kind] for kind in ("off", "distance", "screen")}, audit=True)


def traffic(lab: Lab) -> Iterator[Table]:
    """Traffic."""
    for city, most in (lab.city, 10_000), (lab.metropolis, 100_000):
        counts = 0, lab.scaled(most)
        yield from versus(lab, city, "Traffic", {f"{count:,} vehicles": ["--vehicles", count] for count in counts})


def scale(lab: Lab) -> Iterator[Table]:
    """From a town to a metropolis, in a 2 GB heap."""
    cities = {"town": lab.town, "city": lab.city, "metropolis": lab.metropolis}
    picture = lab.scratch / "first.png"
    first = lab.rounds({size: partial(lab.insula, "render", city.path, "-o", picture, java=HEAP) for size, city in cities.items()})
    yield Table(
        "The first frame", "The whole of `insula render`, with no camera.", ["", "Buildings", "s", "÷ town", "Resident, MB"],
        [[size, cities[size].buildings, one["seconds"], one.over(first["town"], "seconds"), one["residentMb"]] for size, one in first.items()],
        [["s"], ["Resident, MB"]])
    for kind, doing in lab.kinds.items():
        times = lab.rounds({
            (size, cold): partial(city.bench, kind, *["--cold"] * cold, java=HEAP) for size, city in cities.items() for cold in (0, 1)})
        wrong = {size: city.audit(kind, "--cold")["wrongPixelsMean"] for size, city in cities.items()}
        yield Table(
            doing, "`insula bench`, warm and with `--cold`. Pixels are audited on every eighth pose, so at eight times the speed.",
            ["", "Warm, ms", "÷ city", "Slowest 1%, ms", "Cold, ms", "Cold ÷ warm", "Cold: wrong pixels, mean %", "Resident, MB"],
            [[size, warm["frameMs"], warm.over(times["city", 0]), warm["frameMsP99"], times[size, 1]["frameMs"],
              times[size, 1].over(warm), wrong[size], warm["peakMemoryMb"]] for (size, cold), warm in times.items() if not cold],
            [["Warm, ms", "Cold, ms"], ["Resident, MB"]])


def terrain(lab: Lab) -> Iterator[Table]:
    """Flying over bare terrain."""
    dem, placing = lab.dem
    land = lab.opened(dem, *placing)
    west, south, _, east, north, _ = land.info["bounds"]
    x, y, radius = (west + east) / 2, (south + north) / 2, min(east - west, north - south) / 4
    poses = []
    for frame in range(lab.frames):
        turn = frame * 25 / radius
        poses.append([x + radius * math.cos(turn), y + radius * math.sin(turn), -math.sin(turn), math.cos(turn)])
    # One height serves the whole circle, since the ground is asked for at a few places only.
    height = 300 + max(
        lab.insula("query", land.path, "--kind", "pick", f"--from={px},{py},20000", f"--to={px},{py},0")["rows"][0]["z"] for px, py, _, _ in poses[::20])
    land.routes["circle"] = lab.write_route(
        "circle", ([px, py, height, px + 100 * dx, py + 100 * dy, height - 36] for px, py, dx, dy in poses))
    for kind, title in ("circle", "a circle, 25 m a frame, 300 m above its highest ground"), ("fly", "`route --kind fly`"):
        few = land.part(kind, slice(0, None, 40))
        times = lab.rounds({"balanced": partial(land.bench, kind), "The full grid": partial(land.bench, few, "--quality", "reference")})
        wrong = {"balanced": land.bench(few, "--audit")["wrongPixelsWorst"]}
        yield Table(
            f"{dem.name}, {' × '.join(map(str, land.info['terrain']['size']))}: {kind}",
            f"`insula bench` along {title}. The full grid is `--quality reference`; it and the audit take every 40th pose.",
            ["", "ms a frame", "÷ balanced", "The mesh, ms", "Painting, ms", "Triangles", "Wrong pixels at worst, %"],
            [[label, one["frameMs"], one.over(times["balanced"]), one["terrainMeshMs"], one["terrainPaintMs"], one["triangles"], wrong.get(label)]
             for label, one in times.items()], [["ms a frame"], ["Triangles"]])


SECTIONS = [rivals, quality, trees, stages, detail, levels, traffic, scale, terrain]
