"""Makes large city models by laying copies of a small one on a grid, with new ids. Coordinates must be in metres."""
import json
import math
import re
from pathlib import Path
from typing import Any, Iterator, Sequence

from .lab import Failure

COPY = "\ue000"
VERTEX = "\ue001"


def shifts(points: Sequence[Sequence[float]], copies: int) -> Iterator[tuple[int, float, float]]:
    """Yields each copy's number, and how far east and north it lies."""
    xs, ys = ([point[axis] for point in points] for axis in (0, 1))
    width, depth = 1.05 * (max(xs) - min(xs)), 1.05 * (max(ys) - min(ys))
    side = math.ceil(math.sqrt(copies))
    return ((copy, width * (copy % side), depth * (copy // side)) for copy in range(copies))


def citygml(source: Path, copies: int, target: Path) -> None:
    text = source.read_text("utf-8")
    first = re.search(r"<(\w+:)?cityObjectMember\b", text)
    if not first:
        raise Failure(f"{source} has no cityObjectMember.")
    end = text.rindex("</")
    points: list[tuple[float, float]] = []

    def blank(match: re.Match[str]) -> str:
        numbers = match[2].split()
        points.extend(zip(map(float, numbers[::3]), map(float, numbers[1::3])))
        return match[1] + " ".join(f"%.3f %.3f {z}" for z in numbers[2::3])

    members = re.sub(r'gml:id="|(?:href|uri|ring)="#|<(?:\w+:)?target>#', rf"\g<0>{COPY}", text[first.start():end].replace("%", "%%"))
    members = re.sub(r"(<gml:pos(?:List)?\b[^>]*>)([^<]*)", blank, members)
    if not points:
        raise Failure(f"{source} has no gml:pos or gml:posList.")
    with target.open("w", encoding="utf-8") as out:
        out.write(text[:first.start()])
        for copy, east, north in shifts(points, copies):
            out.write((members % tuple(value for x, y in points for value in (x + east, y + north))).replace(COPY, f"c{copy}_"))
        out.write(text[end:])


def cityjson(source: Path, copies: int, target: Path) -> None:
    """The vertices follow the objects, which is the harder order for a reader."""
    model = json.loads(source.read_text("utf-8"))
    objects, vertices = model.pop("CityObjects"), model.pop("vertices")
    model.get("metadata", {}).pop("geographicalExtent", None)
    indices: list[int] = []

    def blank(boundary: Any) -> Any:
        if isinstance(boundary, list):
            return [blank(part) for part in boundary]
        indices.append(boundary)
        return VERTEX

    def compact(value: Any) -> str:
        return json.dumps(value, separators=(",", ":"), ensure_ascii=False)

    for member in objects.values():
        for relation in {"parents", "children"} & member.keys():
            member[relation] = [COPY + name for name in member[relation]]
        for geometry in member.get("geometry", []):
            geometry["boundaries"] = blank(geometry["boundaries"])
    members = compact({COPY + name: member for name, member in objects.items()})[1:-1].replace("%", "%%").replace(f'"{VERTEX}"', "%d")
    with target.open("w", encoding="utf-8") as out:
        out.write(compact(model)[:-1] + ',"CityObjects":{')
        for copy in range(copies):
            out.write("," * (copy > 0) + (members % tuple(index + copy * len(vertices) for index in indices)).replace(COPY, f"c{copy}_"))
        out.write('},"vertices":[')
        for copy, east, north in shifts(vertices, copies):
            out.write("," * (copy > 0) + ",".join(f"[{x + round(east)},{y + round(north)},{z}]" for x, y, z in vertices))
        out.write("]}")
