#!/usr/bin/env python3
"""Walks five bipeds of MuJoCo Menagerie through the service, and rewrites their tables in docs/robots.md."""

import argparse
import re
import tempfile
from pathlib import Path

from service import ROOT, started
from study import menagerie
from study.lab import Lab, run_resumably

PAGE = ROOT / "docs" / "robots.md"
CACHE = ROOT / "artifacts" / "study"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("robots", type=Path, help="a checkout of MuJoCo Menagerie")
    parser.add_argument("--seeds", type=int, default=100, help="seeds for each success rate (default: 100)")
    parser.add_argument("--resume", action="store_true", help="reuse earlier results, if the code is unchanged")
    return parser.parse_args()


def with_table(page: str, table: str) -> str:
    """Replaces the table that has the same first heading."""
    heading = table.split(" | ")[0]
    return re.sub(rf"^{re.escape(heading)} \|.*(\n\|.*)*", lambda _: table, page, count=1, flags=re.MULTILINE)


def main() -> None:
    arguments = parse_arguments()
    with (
        tempfile.TemporaryDirectory(prefix="locomotion-study-") as data,
        started(Path(data), f"--Locomotion:RobotsDirectory={arguments.robots.resolve()}") as (service, _),
    ):
        lab = Lab(service, arguments.seeds, CACHE, arguments.resume)
        for measure in (menagerie.bipeds, menagerie.harder_for_g1):
            table = measure(lab)
            print(table, end="\n\n", flush=True)
            PAGE.write_text(with_table(PAGE.read_text(encoding="utf-8"), table), encoding="utf-8")


if __name__ == "__main__":
    run_resumably(main)
