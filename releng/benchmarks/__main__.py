"""Measures Insula and its rivals, and writes report.md, results.json and the plots."""
import argparse
import sys
import tempfile
from pathlib import Path

from . import building, drawing, inner, large, martini, papers, scenes, workbench
from .lab import CHECKOUT, KINDS, Failure, Lab
from .report import Report

SECTIONS = {
    section.__name__.replace("_", "-"): section
    for module in (drawing, scenes, papers, martini, building, large, inner, workbench) for section in module.SECTIONS
}


def existing(text: str) -> Path:
    if not Path(text).exists():
        raise argparse.ArgumentTypeError(f"there is no file {text}")
    return Path(text).resolve()


def count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("it must be at least 1")
    return int(text)


def parse() -> argparse.Namespace:
    listing = "\n".join(f"  {name:14} {section.__doc__}" for name, section in SECTIONS.items())
    parser = argparse.ArgumentParser(
        "releng/bench", description=__doc__, epilog="sections:\n" + listing,
        formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("sections", nargs="*", metavar="SECTION", help="by default, all")
    add("--quick", action="store_true", help="tiny cities, 3 frames, 1 round: a trial, not a measurement")
    for name in "town", "city", "metropolis":
        add(f"--{name}", type=existing, metavar="FILE", help="a city, or a file to import; by default, a generated one")
    add("--also", type=existing, action="append", default=[], metavar="FILE", help="a further city for `pixels`; may be repeated")
    for name in "citygml", "cityjson":
        add(f"--{name}", type=existing, metavar="FILE", help="the file to repeat; by default, a generated village")
    add("--origin", metavar="LON,LAT", help="the origin to import with; write --origin=LON,LAT west of Greenwich")
    for kind in KINDS:
        add(f"--{kind}", type=existing, metavar="ROUTE.csv", help="the route in the city and the metropolis")
    add("--dem", type=existing, metavar="FILE", help="an elevation model; by default, a fractal one")
    add("--kind", choices=KINDS, help="only walks, or only flies, where a section does both")
    add("--skip", action="append", default=[], metavar="TEXT", help="leaves out the rivals and flags whose row has this text; may be repeated")
    add("--frames", type=count, help="of the routes that are made, by default 120")
    add("--rounds", type=count, help="by default 3")
    add("--insula", type=existing, default=CHECKOUT / "releng/run", metavar="PROGRAM", help="by default, this checkout's")
    add("--class-path", metavar="JARS", help="Insula's classes; by default, the program's plug-ins")
    add("--tests", type=existing, metavar="PROGRAM", help="runs the workbench tests that its arguments name; by default, Maven does")
    add("--work", type=Path, metavar="FOLDER", help="keeps cities and routes here, for later runs of the same build")
    add("-o", "--output", type=Path, default=Path("bench-report"), metavar="FOLDER", help="by default bench-report")
    options = parser.parse_args()
    for name in options.sections:
        if name not in SECTIONS:
            parser.error(f"there is no section {name}. There are: {', '.join(SECTIONS)}.")
    return options


def main() -> int:
    options = parse()
    failed = []
    with tempfile.TemporaryDirectory(prefix="insula-bench-") as scratch:
        lab = Lab(options, Path(scratch))
        report = Report(options.output, lab)
        for name in options.sections or SECTIONS:
            print(f"== {name}", file=sys.stderr)
            report.begin(name, SECTIONS[name].__doc__)
            try:
                for table in SECTIONS[name](lab):
                    report.add(table)
            except Failure as fault:
                print(fault, file=sys.stderr)
                report.fail(str(fault))
                failed.append(name)
    print(options.output / "report.md")
    if failed:
        print("Not measured in full: " + ", ".join(failed), file=sys.stderr)
    return 1 if failed else 0


try:
    sys.exit(main())
except (Failure, OSError) as fault:
    sys.exit(f"releng/bench: {fault}")
except KeyboardInterrupt:
    sys.exit("releng/bench: stopped. The report holds what was measured.")
