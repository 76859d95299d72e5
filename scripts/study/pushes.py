"""The paper's push test, and single pushes on its course."""

from collections.abc import Callable

from service import Json

from .lab import Lab
from .planners import (
    DCM_MPC,
    DCM_MPC_ANKLE,
    DCM_MPC_AS_WRITTEN,
    DCM_MPC_QUICK,
    DCM_QP,
    LOOKAHEAD,
    LOOKAHEAD_PASSIVE,
    LOOKAHEAD_PASSIVE_QUICK,
    Planner,
)
from .tables import run_cell, table, with_lenient

PLANNERS = [
    DCM_QP,
    DCM_MPC_AS_WRITTEN,
    DCM_MPC,
    DCM_MPC_QUICK,
    LOOKAHEAD_PASSIVE,
    LOOKAHEAD_PASSIVE_QUICK,
    DCM_MPC_ANKLE,
    LOOKAHEAD,
]
PAPER_OUTCOMES = {DCM_QP.label: "fell", DCM_MPC_AS_WRITTEN.label: "completed"}

PERCENT_STEP = 5
NEWTON_STEP = 10

# The first push comes in a step of the right foot, so the stance foot is on the left.
DIRECTIONS = {"Forward": (1, 0), "Backward": (-1, 0), "Toward the stance foot": (0, 1), "Toward the swing foot": (0, -1)}

# That push comes in step 5, so this leaves seven stones on which to recover.
SINGLE_PUSH_STONES = 12

# In N, by direction. The template says how the pendulum's limits were found.
REFERENCE_FORCES = {
    "*The paper's test*": (175, 175, 125, 125),
    "*Pendulum, passive, steps of 0.5 s*": (437, 143, 100, 166),
    "*Pendulum, passive, steps of 0.4 s*": (313, 239, 128, 228),
    "*Pendulum, ankle torque, steps of 0.5 s*": (555, 268, 140, 298),
}


def largest(survives: Callable[[int], bool], step: int, guess: int) -> int:
    """A multiple of the step that is survived while the next is not, by doubling a guess and then bisecting."""
    low, high = 0, guess // step
    while survives(high * step):
        low, high = high, 2 * high
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if survives(middle * step) else (low, middle)
    return low * step


def largest_cell(run: Callable[[int], Json], step: int, guess: int, unit: str) -> str:
    strict = largest(lambda size: run(size)["outcome"] == "completed", step, guess)
    lenient = largest(lambda size: run(size)["outcome"] == "completed" or run(size)["landedWell"], step, guess)
    return with_lenient(f"{strict}{unit}", f"{lenient}{unit}" if lenient > strict else None)


def paper_test(lab: Lab) -> str:
    test = lab.preset("pushes")

    def cells(planner: Planner, foot: str) -> tuple[str, str]:
        def run(percent: int) -> Json:
            pushes = [{**push, "force": [percent * part / 100 for part in push["force"]]} for push in test["pushes"]]
            request = {"course": {**test["course"], "firstFoot": foot}, "planner": planner.settings, "pushes": pushes}
            return lab.run(f"{percent}% of the push test, {foot} foot first, {planner.label}", request)

        return run_cell(run(100)), largest_cell(run, PERCENT_STEP, guess=100, unit="%")

    def row(planner: Planner) -> list[str]:
        outcomes, shares = zip(cells(planner, "right"), cells(planner, "left"))
        return [planner.label, PAPER_OUTCOMES.get(planner.label, ""), *outcomes, *shares]

    header = ["Planner", "Paper", "Right foot first", "Left foot first", "Largest share, right", "Largest share, left"]
    return table(header, lab.side_by_side(row, PLANNERS))


def directions(lab: Lab) -> str:
    test = lab.preset("pushes")
    course = {**test["course"], "count": SINGLE_PUSH_STONES, "firstFoot": "right"}

    def cell(planner: Planner, direction: str) -> str:
        def run(force: int) -> Json:
            x, y = DIRECTIONS[direction]
            push = {**test["pushes"][0], "force": [force * x, force * y, 0]}
            request = {"course": course, "planner": planner.settings, "pushes": [push]}
            return lab.run(f"{force} N {direction.lower()}, {planner.label}", request)

        return largest_cell(run, NEWTON_STEP, guess=320, unit=" N")

    ours = lab.side_by_side(lambda planner: [planner.label, *(cell(planner, direction) for direction in DIRECTIONS)], PLANNERS)
    references = [[label, *(f"{force} N" for force in forces)] for label, forces in REFERENCE_FORCES.items()]
    return table(["Planner", *DIRECTIONS], ours + references)
