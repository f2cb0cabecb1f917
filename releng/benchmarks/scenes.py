"""The sections on one feature each: wrong pixels, portals, impostors and the attachment of vehicles."""
import math
from functools import partial
from typing import Iterator

from .drawing import EXACT, HEAP, PLAIN
from .lab import Lab
from .report import Table


def pixels(lab: Lab) -> Iterator[Table]:
    """Wrong pixels, city by city."""
    cities = [lab.town, *map(lab.opened, lab.options.also)] + ([] if lab.quick else [lab.demo(), lab.demo("--textured")])
    for city in cities:
        rows = []
        for kind in "walk", "fly", "tour":
            route = city.route(kind, min(lab.frames, 8))
            exact, balanced = (city.bench(route, "--audit", "--quality", quality) for quality in ("exact", "balanced"))
            rows.append([kind, exact["wrongPixelsWorst"], balanced["wrongPixelsMean"], balanced["wrongPixelsWorst"]])
        yield Table(
            city.name, "`insula bench --audit` in the full look, on up to 8 poses of each route.",
            ["Route", "exact, worst %", "balanced, mean %", "balanced, worst %"], rows, [["balanced, mean %", "balanced, worst %"]])


def portals(lab: Lab) -> Iterator[Table]:
    """Portals, in the demo city's station."""
    demo = lab.demo()
    station = lab.insula("objects", demo.path, "--where", "class = 'tunnel' AND name = 'Ferry Cross'")["rows"][0]
    x, y, z = round(station["x"]), round(station["y"]) + 3, round(station["base"] + 1.75, 1)
    steps = min(lab.frames, 12)
    turns = (2 * math.pi * step / steps for step in range(steps))
    route = lab.write_route("station", ([x, y, z, x + 50 * math.sin(turn), y + 50 * math.cos(turn), z] for turn in turns))
    results = {
        stages: demo.bench(route, *EXACT, *PLAIN, "--size", "640x360", "--cull", stages, "--audit")
        for stages in ("frustum", "frustum,backface,horizon,occlusion", "frustum,portal")}
    yield Table(
        "Ferry Cross", f"`insula bench --quality exact --look plain --size 640x360 --audit`, turning once around at {x}, {y}, {z} in {steps} steps.",
        ["Stages", "Triangles", "Times fewer", "Wrong pixels at worst, %"],
        [[stages, one["triangles"], results["frustum"]["triangles"] / one["triangles"], one["wrongPixelsWorst"]] for stages, one in results.items()],
        [["Triangles"]])


def impostors(lab: Lab) -> Iterator[Table]:
    """Impostors."""
    city = lab.city
    cases = {"Without": [*PLAIN, "--cull", "frustum,backface,detail,portal,horizon,occlusion,triangle"], "With impostors": PLAIN}
    times = lab.rounds({label: partial(city.bench, "fly", *flags, java=HEAP) for label, flags in cases.items()})
    # Only poses that follow one another get impostors.
    poses = len(city.route("fly").read_text().splitlines()) - 1
    shot = city.part("fly", slice(poses // 3, max(poses // 2, poses // 3 + 2)))
    rows = []
    for label, one in times.items():
        wrong = city.bench(shot, "--audit", *cases[label])
        rows.append([
            label, one["frameMs"], one.over(times["Without"]), one["frameMsP99"], one["triangles"], one["impostors"], one["impostorsPainted"],
            wrong["wrongPixelsMean"], wrong["wrongPixelsWorst"]])
    yield Table(
        f"Flying in {city.name}", "`insula bench --look plain`. Pixels are audited on the third sixth of the route.",
        ["", "ms a frame", "÷ without", "Slowest 1%, ms", "Triangles", "Shown", "Painted", "Wrong pixels, mean %", "Worst frame, %"],
        rows, [["ms a frame"], ["Triangles"]])


def attachment(lab: Lab) -> Iterator[Table]:
    """Lazy beside eager attachment of vehicles."""
    keys = {
        "frameMs": "ms a frame", "vehiclesDrawn": "Drawn", "vehiclesTested": "Placed", "blockChanges": "Changes of block",
        "reattachments": "Re-attachments", "trafficStepMs": "The step, ms", "trafficCullMs": "Culling them, ms"}
    vehicles = lab.scaled(10_000)
    for kind, doing in lab.kinds.items():
        times = lab.rounds({
            name: partial(lab.city.bench, kind, "--vehicles", vehicles, "--attachment", name, java=HEAP) for name in ("lazy", "eager")})
        yield Table(
            f"{doing} in {lab.city.name}", f"`insula bench --vehicles {vehicles} --attachment`; means of a frame.", ["", *keys.values()],
            [[name, *(one[key] for key in keys)] for name, one in times.items()], [["Re-attachments"], ["The step, ms", "Culling them, ms"]])


SECTIONS = [pixels, portals, impostors, attachment]
