"""The sections that time whole commands: start, import, edits and export."""
import shutil
from functools import partial
from pathlib import Path
from typing import Callable, Iterator, Optional

from .drawing import HEAP
from .lab import City, Lab, Result, Rounds, run
from .report import Table


def commands(title: str, method: str, times: dict[str, Rounds], **keys: str) -> Table:
    """Lists each command's time beside the first one's, and some keys of its JSON under their headings."""
    first = next(iter(times.values()))
    return Table(
        title, method, ["", "s", "÷ the first", "Resident, MB", *keys.values()],
        [[label, one["seconds"], one.over(first, "seconds"), one["residentMb"], *(one[key] for key in keys)] for label, one in times.items()],
        [["s"]] if len(times) > 1 else [])


def ogr2ogr(lab: Lab, source: Optional[Path]) -> dict[str, Callable[[], Result]]:
    """Returns the case that turns an OpenStreetMap file into a GeoPackage, if it is one and GDAL is installed."""
    def convert() -> Result:
        (lab.scratch / "gdal.gpkg").unlink(missing_ok=True)
        return run("ogr2ogr", "-f", "GPKG", lab.scratch / "gdal.gpkg", source)

    return {"ogr2ogr, to a GeoPackage": convert} if source and source.suffix in (".pbf", ".osm") and shutil.which("ogr2ogr") else {}


def one_building(lab: Lab, city: City) -> list[str]:
    """Returns the flag that selects a building near the middle."""
    radius = 50
    while radius < 1e6:
        near = lab.insula("objects", city.path, "--where", f"class = 'building' AND abs(x) < {radius} AND abs(y) < {radius}")["rows"]
        if near:
            return ["--where", "id = '" + near[0]["id"].replace("'", "''") + "'"]
        radius *= 8
    return ["--where", "class = 'building'"]


def start(lab: Lab) -> Iterator[Table]:
    """The start of a command."""
    times = lab.rounds({"--version": partial(run, lab.options.insula, "--version"), "info": partial(lab.insula, "info", lab.town.path)})
    yield commands("Start", f"From the start of the process to its end; `info` is on {lab.town.name}.", times)


def imports(lab: Lab) -> Iterator[Table]:
    """Import of the given files, or else of the city as GeoJSON, in a 2 GB heap."""
    out = ["--force", "-o", lab.scratch / "imported.insula"]
    given = [file for file in (lab.options.town, lab.options.city, lab.options.metropolis) if file and file.suffix != ".insula"]
    for source in given or [lab.made(f"{lab.city.name}.geojson", "export", lab.city.path, "--format", "geojson")]:
        ours = {"insula import": partial(lab.insula, "import", source, *lab.import_flags(), *out, java=HEAP)}
        yield commands(source.name, "Levels of detail included.", lab.rounds(ogr2ogr(lab, source) | ours), objects="Objects")


def formats(lab: Lab) -> Iterator[Table]:
    """Import by format, in a 2 GB heap."""
    out = ["--force", "-o", lab.scratch / "imported.insula"]
    cases = {"generate": partial(lab.insula, "generate", "--buildings", lab.town.buildings, *out, java=HEAP)}
    for name, ending in {"citygml": "gml", "cityjson": "city.json", "geojson": "geojson"}.items():
        file = lab.made(f"{lab.town.name}.{ending}", "export", lab.town.path, "--format", name)
        cases[f"{name}, {file.stat().st_size / 1e6:,.0f} MB"] = partial(lab.insula, "import", file, *out, java=HEAP)
    yield commands("By format", f"Each file is an export of {lab.town.name}.", lab.rounds(cases), objects="Objects")


def generation(lab: Lab) -> Iterator[Table]:
    """Generating a million buildings."""
    count = lab.scaled(1_000_000)
    case = partial(lab.insula, "generate", "--buildings", count, "--force", "-o", lab.scratch / "imported.insula")
    yield commands(f"{count:,} buildings", "Levels of detail included, in the default heap.", lab.rounds({"generate": case}), objects="Objects")


def edits(lab: Lab) -> Iterator[Table]:
    """Edits."""
    cities = {"town": lab.town, "city": lab.city, "metropolis": lab.metropolis}
    times = lab.rounds({
        size: partial(lab.insula, "edit", city.copy(), *one_building(lab, city), "--move", "0.3,0,0", java=HEAP) for size, city in cities.items()})
    yield commands("Moving one building", "The whole of `insula edit --move`, with its save.", times, blocksWritten="Blocks written")

    def mark(city: City) -> Result:
        return lab.insula("edit", city.copy(), "--where", "class = 'building'", "--set", "attr.checked=yes", java=HEAP)

    times = lab.rounds({size: partial(mark, cities[size]) for size in ("town", "city")})
    yield commands("Setting an attribute on every building", "The whole of `insula edit --set`.", times, changed="Objects")


def tiles(lab: Lab) -> Iterator[Table]:
    """3D Tiles, afresh and after an edit, in a 2 GB heap."""
    folder = lab.scratch / "tiles"

    def export(file: Path, afresh: bool) -> Result:
        if afresh:
            shutil.rmtree(folder, ignore_errors=True)
        return lab.insula("export", file, "--format", "3dtiles", "-o", folder, java=HEAP)

    copy, building = lab.city.copy(), one_building(lab, lab.city)

    def after_an_edit() -> Result:
        lab.insula("edit", copy, *building, "--move", "0.3,0,0")
        return export(copy, False)

    times = lab.rounds({"Afresh": partial(export, copy, True), "After moving one building": after_an_edit})
    yield commands(lab.city.name, "`insula export --format 3dtiles`.", times, filesWritten="Files written")
    times = lab.rounds(ogr2ogr(lab, lab.options.metropolis) | {"Afresh": partial(export, lab.metropolis.path, True)})
    yield commands(lab.metropolis.name, "`insula export --format 3dtiles`.", times, filesWritten="Files written", objects="Objects")


def exports(lab: Lab) -> Iterator[Table]:
    """The other formats, in a 2 GB heap."""
    times = lab.rounds({
        name: partial(lab.insula, "export", lab.city.path, "--format", name, "-o", lab.scratch / f"export.{name}", java=HEAP)
        for name in ("glb", "obj", "cityjson", "cityjsonseq", "citygml", "geojson")})
    yield commands(lab.city.name, "The whole of `insula export`.", times, objects="Objects")


SECTIONS = [start, imports, formats, generation, edits, tiles, exports]
