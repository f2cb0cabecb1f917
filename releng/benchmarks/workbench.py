"""The sections that run the workbench, by those of its tests that run only when asked."""
import os
import re
import statistics
from collections import defaultdict
from dataclasses import replace
from typing import Iterator

from .lab import CHECKOUT, City, Failure, Lab, execute
from .report import Table


def compiler_flags() -> list[str]:
    """Those with which the launcher starts the workbench, and the tests do not."""
    launcher = (CHECKOUT / "features/org.insula.feature/root-unix/insula").read_text()
    return [flag for line in re.findall(r'^compiler="(.*)"$', launcher, re.M) for flag in line.split() if flag.startswith("-XX:")]


def tests(lab: Lab, *names: str, java: str = "", **variables: object) -> str:
    """Runs test classes, and returns what they print."""
    options = " ".join([*compiler_flags(), os.environ.get("JAVA_TOOL_OPTIONS", ""), java])
    maven = [CHECKOUT / "releng/test", f"-Dtest={','.join(names)}", "-Dsurefire.failIfNoSpecifiedTests=false", "-DfailIfNoTests=false"]
    return execute(*([lab.options.tests, *names] if lab.options.tests else maven), JAVA_TOOL_OPTIONS=options, **variables)[0]


def delays(lab: Lab, city: City, *names: str, **variables: object) -> Table:
    """Gathers the lines `WHAT, ms: [PART] NUMBER, [PART] NUMBER...` that the tests print."""
    figures = defaultdict(list)
    printed = tests(lab, *names, INSULA_LATENCY_CITY=city.copy(), **variables)
    for what, rest in re.findall(r"^(?:[\w.]+: )?(.+), ms: (?:\[.*\], )?(.*)$", printed, re.M):
        for part, number in re.findall(r"\s*([^\d,;]*?) ?(\d+(?:\.\d+)?)", rest):
            figures[f"{what}: {part}" if part else what].append(float(number))
    if not figures:
        raise Failure(f"{', '.join(names)} printed no delays.")
    return Table(
        city.name, ", ".join(f"`{name}`" for name in names) + ", in a default window.", ["", "Median, ms", "Least", "Most", "Times taken"],
        [[label, statistics.median(values), min(values), max(values), len(values)] for label, values in figures.items()], [["Median, ms"]])


def viewport(lab: Lab) -> Iterator[Table]:
    """Flights in the viewport, beside `bench`."""
    for kind, doing in lab.kinds.items():
        table = delays(lab, lab.city, "FlightLatencyTest", INSULA_LATENCY_ROUTE=lab.city.route(kind), INSULA_LATENCY_ROUNDS=lab.round_count)
        yield replace(table, title=f"{doing} in {table.title}")


def modelling(lab: Lab) -> Iterator[Table]:
    """Edits in the workbench, until they are on screen."""
    yield delays(lab, lab.metropolis, "ModellingLatencyTest")


def editors(lab: Lab) -> Iterator[Table]:
    """The Weights and LOD editors."""
    for city in [lab.city] if lab.quick else [lab.city, lab.metropolis]:
        yield delays(lab, city, "EditorLatencyTest")


def stalls(lab: Lab) -> Iterator[Table]:
    """What holds the UI thread, among random actions."""
    city, steps = lab.metropolis, 10 if lab.quick else 200
    printed = tests(lab, "MonkeyTest", java=f'-Dinsula.monkey.steps={steps} "-Dinsula.monkey.city={city.path}"')
    if "steps had unsaved edits" not in printed:
        raise Failure("MonkeyTest did not run.")
    found = re.findall(r"(\d+) ms \(.*?\) after (.*)\n +\d+ (.*)", printed)
    holds = sorted(((int(millis), f"{action[:45] or 'selecting'}: {place[:45]}") for millis, action, place in found), reverse=True)
    yield Table(
        city.name, "`MonkeyTest`: the times that anything but a frame held the UI thread for over 200 ms.", ["", "Actions", "Holds", "The longest, ms"],
        [[city.name, steps, len(holds), holds[0][0] if holds else None]])
    if holds:
        yield Table("The longest holds", "Up to ten.", ["After what, and mostly where", "ms"], [[label, millis] for millis, label in holds[:10]], [["ms"]])


SECTIONS = [viewport, modelling, editors, stalls]
