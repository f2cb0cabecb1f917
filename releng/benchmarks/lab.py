"""Runs programs, takes cases in turn, and makes the cities and routes that sections ask for."""
import argparse
import json
import os
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import zlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Callable, Iterable, Optional, Sequence

import numpy

Result = dict[str, Any]
CHECKOUT = Path(__file__).resolve().parents[2]
PEERS = CHECKOUT / "releng/benchmarks/peers"
KINDS = {"walk": "Walking", "fly": "Flying"}


class Failure(Exception):
    """A section cannot go on."""


def execute(*command: object, **variables: object) -> tuple[str, Result]:
    """Returns what a program prints, and its `seconds` and `residentMb`."""
    words = [str(word) for word in command]
    print("  " + shlex.join(Path(word).name for word in words), file=sys.stderr)
    environment = {**os.environ, **{name: str(value) for name, value in variables.items()}}
    # GNU time stands between, since Linux would start a child's peak memory at this process's own.
    with tempfile.NamedTemporaryFile("w+") as peak:
        start = time.perf_counter()
        done = subprocess.run(
            ["/usr/bin/time", "-f", "%M", "-o", peak.name, *words],
            stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", errors="replace", env=environment)
        seconds = time.perf_counter() - start
        if done.returncode:
            command_line = shlex.join(word if len(word) < 200 else "…" for word in words)
            raise Failure(f"{command_line} ended with {done.returncode}: {(done.stdout[-900:] + done.stderr[-600:]).strip()}")
        return done.stdout, {"seconds": seconds, "residentMb": round(int(peak.read()) / 1024)}


def run(*command: object, java: str = "") -> Result:
    """Returns the JSON object that a program prints (an array as `rows`), with its `seconds` and `residentMb`."""
    printed, cost = execute(*command, INSULA_JAVA_OPTS=f"{os.environ.get('INSULA_JAVA_OPTS', '')} {java}")
    value = json.loads(printed) if printed.lstrip().startswith(("{", "[")) else {}
    return {**({"rows": value} if isinstance(value, list) else value), **cost}


@dataclass
class Rounds:
    """One case's results, a round each. Indexing gives a key's median."""
    results: list[Result]

    def __getitem__(self, key: str) -> Optional[float]:
        return statistics.median(result[key] for result in self.results) if key in self.results[0] else None

    def over(self, other: "Rounds", key: str = "frameMs") -> str:
        """Divides round by round, since the machine's speed drifts, and gives the median and the range."""
        ratios = [mine[key] / theirs[key] for mine, theirs in zip(self.results, other.results) if theirs[key]]
        if not ratios:
            return ""
        spread = f" ({min(ratios):.2f} to {max(ratios):.2f})" if len(ratios) > 1 else ""
        return f"{statistics.median(ratios):.2f}{spread}"


class City:
    """A city file that is never changed, with what is made of it."""

    def __init__(self, lab: "Lab", path: Path, name: str, origin: str, routes: dict[str, Optional[Path]]):
        self.lab, self.path, self.name, self.origin, self.routes = lab, path, name, origin, routes
        self.info = lab.insula("info", path)
        self.buildings = self.info["objectsByClass"].get("building", 0)

    def route(self, kind: str, frames: int = 0) -> Path:
        frames = frames or self.lab.frames
        return self.routes.get(kind) or self.lab.made(
            f"{self.name}-{kind}-{frames}.csv", "route", self.path, "--kind", kind, "--frames", frames)

    def bench(self, route: str | Path, *flags: object, java: str = "") -> Result:
        file = self.route(route) if isinstance(route, str) else route
        return self.lab.insula("bench", self.path, "--route", file, *flags, java=java)

    def part(self, kind: str, poses: slice) -> Path:
        header, *rows = self.route(kind).read_text().splitlines()
        path = self.lab.scratch / f"{self.name}-{kind}-{poses.start}-{poses.stop}-{poses.step}.csv"
        path.write_text("\n".join([header] + rows[poses]) + "\n")
        return path

    def audit(self, kind: str, *flags: object) -> Result:
        """Audits every eighth pose, since the reference is slow to draw."""
        return self.bench(self.part(kind, slice(0, None, 8)), "--audit", *flags)

    def obj(self) -> Path:
        return self.lab.made(f"{self.name}.obj", "export", self.path, "--format", "obj")

    def copy(self) -> Path:
        return Path(shutil.copyfile(self.path, self.lab.scratch / f"copy-{self.name}.insula"))


class Lab:
    """What a section is given."""

    def __init__(self, options: argparse.Namespace, scratch: Path):
        self.options, self.scratch, self.quick = options, scratch, options.quick
        self.work = (options.work or scratch).resolve()
        self.work.mkdir(parents=True, exist_ok=True)
        self.frames = options.frames or (3 if self.quick else 120)
        self.round_count = options.rounds or (1 if self.quick else 3)
        self.kinds = {kind: doing for kind, doing in KINDS.items() if options.kind in (None, kind)}
        self.cities: dict[str, City] = {}
        # This also builds the product and fills its caches, off the clock.
        run(options.insula, "--version")

    def insula(self, *arguments: object, java: str = "") -> Result:
        return run(self.options.insula, *arguments, "--json", java=java)

    def probe(self, bundle: str, name: str, *arguments: object, heap: str) -> Result:
        """Runs a program among a bundle's tests, from its source, on Insula's classes."""
        plugins = CHECKOUT / ".run/current/plugins" if self.options.insula == CHECKOUT / "releng/run" else self.options.insula.parent / "plugins"
        if not (self.options.class_path or plugins.is_dir()):
            raise Failure(f"There is no folder {plugins}. Name Insula's classes with --class-path.")
        java = Path(os.environ["JAVA_HOME"]) / "bin/java" if os.environ.get("JAVA_HOME") else "java"
        source, = (CHECKOUT / "bundles" / bundle / "test").rglob(f"{name}.java")
        printed, cost = execute(java, heap, "-XX:+UseParallelGC", "-cp", self.options.class_path or plugins / "*", source, *arguments)
        return {**json.loads(printed), **cost}

    def wants(self, label: str) -> bool:
        return not any(text in label for text in self.options.skip)

    def write_route(self, name: str, poses: Iterable[Sequence[float]]) -> Path:
        path = self.scratch / f"{name}.csv"
        rows = [",".join(f"{value:.2f}" for value in pose) for pose in poses]
        path.write_text("\n".join(["eye_x,eye_y,eye_z,target_x,target_y,target_z"] + rows) + "\n")
        return path

    def made(self, name: str, *command: object) -> Path:
        """Returns a file of the work folder, which the command writes if it is not there."""
        if not (self.work / name).exists():
            self.insula(*command, "-o", self.work / name)
        return self.work / name

    def rounds(self, cases: dict[Any, Callable[[], Result]]) -> dict[Any, Rounds]:
        """Runs the cases back to back, and that several times."""
        turns = [{label: case() for label, case in cases.items()} for _ in range(self.round_count)]
        return {label: Rounds([turn[label] for turn in turns]) for label in cases}

    def scaled(self, count: int) -> int:
        return max(30, count // 400) if self.quick else count

    def generated(self, buildings: int, *flags: str, flat: bool = False) -> City:
        buildings = self.scaled(buildings)
        name = f"{'flat' if flat else 'generated'}-{buildings}" + "".join(flag[1:] for flag in flags)
        if name not in self.cities:
            path = self.work / f"{name}.insula"
            if not path.exists():
                draft = self.scratch / "draft.insula"
                self.insula("generate", "--buildings", buildings, *flags, "--force", "-o", draft)
                if flat:
                    self.insula("edit", draft, "--remove-terrain")
                shutil.move(draft, path)
            self.cities[name] = City(self, path, name, "generated, flat" if flat else "generated", {})
        return self.cities[name]

    def demo(self, *flags: str) -> City:
        """Returns the city that `generate` makes by default."""
        name = "demo" + "".join(flag[1:] for flag in flags)
        if name not in self.cities:
            self.cities[name] = City(self, self.made(f"{name}.insula", "generate", *flags), name, "generated", {})
        return self.cities[name]

    def import_flags(self) -> list[str]:
        return [f"--origin={self.options.origin}"] if self.options.origin else []

    def opened(self, file: Path, *flags: object, routes: bool = False) -> City:
        stamp = zlib.crc32(f"{file} {file.stat().st_mtime} {flags}".encode())
        name = f"{file.name.split('.')[0]}-{stamp:x}"
        if name not in self.cities:
            path = file if file.suffix == ".insula" else self.made(f"{name}.insula", "import", file, *flags)
            given = {kind: getattr(self.options, kind) for kind in KINDS} if routes else {}
            self.cities[name] = City(self, path, name, file.name, given)
        return self.cities[name]

    def sized(self, size: str, buildings: int) -> City:
        file = getattr(self.options, size)
        return self.opened(file, *self.import_flags(), routes=size != "town") if file else self.generated(buildings)

    @property
    def town(self) -> City:
        return self.sized("town", 10_000)

    @property
    def city(self) -> City:
        return self.sized("city", 100_000)

    @property
    def metropolis(self) -> City:
        return self.sized("metropolis", 900_000)

    @cached_property
    def dem(self) -> tuple[Path, list[str]]:
        """Returns an elevation model, and the flags that place it."""
        if self.options.dem:
            return self.options.dem, []
        side = 129 if self.quick else 4097
        path = self.work / f"fractal-{side}.asc"
        if not path.exists():
            frequency = numpy.hypot(numpy.fft.fftfreq(side)[:, None], numpy.fft.rfftfreq(side)) + 1 / side
            phase = numpy.random.default_rng(1).random(frequency.shape)
            field = numpy.fft.irfft2(numpy.exp(2j * numpy.pi * phase) / frequency**2, (side, side))
            heights = (field - field.min()) / numpy.ptp(field) * side / 2
            header = f"ncols {side}\nnrows {side}\nxllcorner 500000\nyllcorner 4600000\ncellsize 10"
            numpy.savetxt(self.scratch / "draft.asc", heights, "%.1f", header=header, comments="")
            shutil.move(self.scratch / "draft.asc", path)
        return path, ["--crs", "EPSG:32631"]
