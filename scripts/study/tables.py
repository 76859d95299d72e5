"""Results as Markdown."""

from collections.abc import Iterable, Sequence

from service import Json

SWEEP_COLUMNS = ["Completed", "95% interval", "Missed; fell", "Median error", "Median slip"]


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in [header, ["---"] * len(header), *rows])


def millimetres(metres: float | None) -> str:
    return "–" if metres is None else f"{1000 * metres:.1f} mm"


def with_lenient(cell: str, lenient: str | None) -> str:
    """Adds what the figure would be if only the place of each touchdown counted, where that is better."""
    return cell if lenient is None else f"{cell} ({lenient}†)"


def run_cell(result: Json) -> str:
    """The step error of a completed run, or else how it ended."""
    if result["outcome"] == "fell":
        return f"fell after {result['stonesReached']}"
    if result["outcome"] == "failed":
        return f"failed: {result['reason']}"
    error = millimetres(result["stepErrorRms"])
    if result["outcome"] == "completed":
        return error
    return f"missed ({error}{'†' if result['landedWell'] else ''})"


def sweep_cells(group: Json) -> list[str]:
    low, high = group["successInterval"]
    failed = f" (and {group['failed']} failed)" if group["failed"] else ""
    lenient = f"{group['completed'] + group['landedWell']}" if group["landedWell"] else None
    return [
        with_lenient(f"{group['completed']} of {group['runs']}", lenient),
        f"{100 * low:.0f} to {100 * high:.0f}%",
        f"{group['missed']}; {group['fell']}{failed}",
        millimetres(group["stepErrorRmsMedian"]),
        millimetres(group["slipMaxMedian"]),
    ]
