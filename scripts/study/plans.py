"""Footstep plans that were made for another robot, walked as they are given."""

from pathlib import Path
from statistics import median

from service import Json

from .lab import Lab
from .tables import millimetres, table, with_lenient

FIELDS = ("x", "y", "yaw")


def read(file: Path) -> list[list[Json]]:
    """Rows of x, y and yaw, with --- before each plan."""
    plans = (text.split() for text in file.read_text(encoding="utf-8").split("---"))
    return [[dict(zip(FIELDS, map(float, row.split(",")), strict=True)) for row in rows] for rows in plans if rows]


def walk(lab: Lab) -> str:
    if lab.plans is None:
        return "This page was made without `--plans`."

    plans = read(lab.plans)

    def row(ground: str) -> list[str]:
        def run(index: int) -> Json:
            return lab.run(f"Plan {index + 1}, {ground}", {"course": {"stones": plans[index], "ground": ground}})

        results = lab.side_by_side(run, range(len(plans)))
        completed = [result for result in results if result["outcome"] == "completed"]
        lenient = sum(result["landedWell"] for result in results)
        return [
            ground,
            with_lenient(f"{len(completed)} of {len(plans)}", f"{len(completed) + lenient}" if lenient else None),
            f"{sum(result['strayContacts'] > 0 for result in completed)}",
            *(
                millimetres(median(result[score] for result in completed) if completed else None)
                for score in ("stepErrorRms", "slipMax")
            ),
        ]

    header = ["Ground", "Completed", "Of those, with a stray contact", "Median error", "Median slip"]
    return table(header, map(row, ["gaps", "flat"]))
