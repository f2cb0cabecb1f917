"""The sections on inputs that are larger than the memory allowed: city models and textures."""
import io
import json
import math
import shutil
from functools import partial
from pathlib import Path
from typing import Iterator

import numpy
from PIL import Image

from . import repeat
from .building import commands
from .lab import Lab, Result
from .report import Table

SMALL_HEAP = "-Xmx512m"


def repeated(lab: Lab, name: str, ending: str, megabytes: int) -> Path:
    source = getattr(lab.options, name)
    if not source:
        village = lab.generated(120, flat=True)
        source = lab.made(f"{village.name}-buildings.{ending}", "export", village.path, "--format", name, "--where", "class = 'building'")
    draft = lab.scratch / "draft"

    def write(count: int) -> int:
        getattr(repeat, name)(source, count, draft)
        return draft.stat().st_size

    # The source's size is no guide: its header is written once, and its objects more tightly.
    copies = 1 + megabytes // 500 if lab.quick else math.ceil(megabytes * 1e6 / (write(2) - write(1)))
    path = lab.work / f"{source.name.split('.')[0]}-x{copies}.{ending}"
    if not path.exists():
        write(copies)
        shutil.move(draft, path)
    return path


def import_small(lab: Lab, file: Path) -> Result:
    return lab.insula("import", file, "--force", "-o", lab.scratch / "imported.insula", java=SMALL_HEAP)


def size(file: Path) -> str:
    return f"{file.stat().st_size / 1e6:,.0f} MB"


def citygml(lab: Lab) -> Iterator[Table]:
    """1 GB of CityGML in a 512 MB heap, beside citygml4j."""
    whole, tenth = (repeated(lab, "citygml", "gml", megabytes) for megabytes in (1000, 100))
    times = lab.rounds({
        f"citygml4j only reading, {size(whole)}": partial(lab.probe, "org.insula.io.citygml", "Citygml4jBench", whole, heap=SMALL_HEAP),
        f"insula import, {size(whole)}": partial(import_small, lab, whole),
        f"insula import, a tenth: {size(tenth)}": partial(import_small, lab, tenth)})
    for result in next(iter(times.values())).results:
        result["seconds"] = result["readSeconds"]
    yield commands(
        whole.name, "The import includes its start and the levels of detail. citygml4j reads in chunks on one thread, and is timed within its process.",
        times, objects="Objects")


def cityjson(lab: Lab) -> Iterator[Table]:
    """500 MB of CityJSON in a 512 MB heap."""
    file = repeated(lab, "cityjson", "city.json", 500)
    times = lab.rounds({f"insula import, {size(file)}": partial(import_small, lab, file)})
    yield commands(file.name, "Its vertices follow its objects. Levels of detail included.", times, objects="Objects")


def write_textured(path: Path, count: int, side: int) -> None:
    """Writes boxes in rows of 15, 30 m apart. A comment makes each one's JPEG differ, so that none is shared."""
    noise = numpy.random.default_rng(1).integers(0, 256, (64, 64, 3), numpy.uint8)
    encoded = io.BytesIO()
    Image.fromarray(noise).resize((side, side)).save(encoded, "JPEG")
    jpeg = encoded.getvalue()
    faces = [[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7], [4, 5, 6, 7], [3, 2, 1, 0]]
    vertices, objects = [], {}
    for box in range(count):
        (path.parent / f"{box}.jpg").write_bytes(jpeg[:2] + b"\xff\xfe\0\6%04d" % box + jpeg[2:])
        vertices += [[30 * (box % 15) + x, 30 * (box // 15) + y, z] for z in (0, 15) for x, y in ((0, 0), (18, 0), (18, 18), (0, 18))]
        objects[f"box-{box}"] = {"type": "Building", "geometry": [{
            "type": "MultiSurface", "lod": "2", "boundaries": [[[8 * box + corner for corner in face]] for face in faces],
            "texture": {"rgb": {"values": [[[box, 0, 1, 2, 3]]] * len(faces)}}}]}
    path.write_text(json.dumps({
        "type": "CityJSON", "version": "2.0", "transform": {"scale": [1, 1, 1], "translate": [90_000, 435_000, 0]},
        "metadata": {"referenceSystem": "https://www.opengis.net/def/crs/EPSG/0/7415"}, "CityObjects": objects, "vertices": vertices,
        "appearance": {
            "textures": [{"type": "JPG", "image": f"{box}.jpg"} for box in range(count)], "vertices-texture": [[0, 0], [1, 0], [1, 1], [0, 1]]}}))


def textures(lab: Lab) -> Iterator[Table]:
    """200 buildings, each with a large image of its own."""
    count, side = (20, 256) if lab.quick else (200, 2048)
    source = lab.work / f"textures-{count}" / "textured.city.json"
    if not source.exists():
        source.parent.mkdir(exist_ok=True)
        write_textured(source, count, side)
    city = lab.opened(source)
    views = [[-200, 0, 1.7, 0, 0, 1.7], [15, -190, 1.7, 15, 0, 1.7], [0, -300, 120, 0, 0, 0], [0, -500, 500, 0, 0, 0]]
    one = lab.rounds({"bench": partial(city.bench, lab.write_route("textured", views))})["bench"]
    yield Table(
        f"{count} images of {side} px", "`insula bench` over 4 views, from the street and the air.",
        ["", "Decoded, MB", "Resident, MB", "Paged, MB", "ms a frame"],
        [[city.name, round(count * side * side * 4 / 1e6), one["peakMemoryMb"], one["pagedMb"], one["frameMs"]]])


SECTIONS = [citygml, cityjson, textures]
