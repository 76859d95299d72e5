#!/usr/bin/env python3
"""Runs the paper's experiments, and ours, through the service and writes docs/results.md."""

import argparse
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path
from string import Template

from service import ROOT, Service, started
from study import beyond, plans, profiles, pushes
from study.lab import Lab, run_resumably

TEMPLATE = ROOT / "scripts" / "study" / "results.template.md"
CACHE = ROOT / "artifacts" / "study"

# Each makes the table that takes the place of its name in the template.
TABLES = {
    "even_profile": profiles.even,
    "random_profiles": profiles.random,
    "push_test": pushes.paper_test,
    "push_directions": pushes.directions,
    "terrain": beyond.terrain,
    "wrong_models": beyond.wrong_models,
    "real_plans": plans.walk,
    "stairs": beyond.stairs,
    "robots": beyond.robots,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--url", help="use the service at this address, instead of starting one")
    parser.add_argument("--seeds", type=int, default=100, help="seeds for each success rate (default: 100)")
    parser.add_argument("--resume", action="store_true", help="reuse earlier results; right only while the code is unchanged")
    parser.add_argument("--only", nargs="+", choices=TABLES, metavar="TABLE", help=f"only print these: {', '.join(TABLES)}")
    parser.add_argument("--robots", type=Path, default=ROOT / "examples" / "robots", help="robots for the service that is started")
    parser.add_argument("--plans", type=Path, help="footstep plans to walk: rows of x,y,yaw, with --- before each plan")
    parser.add_argument("--output", type=Path, default=ROOT / "docs" / "results.md", help="where to write the page")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    with ExitStack() as stack:
        if arguments.url:
            service = Service(arguments.url)
        else:
            data = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="locomotion-study-")))
            service, _ = stack.enter_context(started(data, f"--Locomotion:RobotsDirectory={arguments.robots.resolve()}"))

        lab = Lab(service, arguments.seeds, CACHE, arguments.resume, arguments.plans)
        names = arguments.only or list(TABLES)
        tables = {}
        for number, name in enumerate(names, 1):
            print(f"Table {number} of {len(names)}: {name}", file=sys.stderr)
            tables[name] = TABLES[name](lab)
            print(tables[name], end="\n\n", flush=True)

    if not arguments.only:
        page = Template(TEMPLATE.read_text(encoding="utf-8")).substitute(tables, seeds=arguments.seeds)
        arguments.output.write_text(page, encoding="utf-8")
        print(f"Wrote {arguments.output}", file=sys.stderr)


if __name__ == "__main__":
    run_resumably(main)
