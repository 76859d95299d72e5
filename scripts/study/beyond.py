"""What the paper leaves out: heights, turns, noise and other robots. The planner is the default unless one is named."""

import json

from service import ROOT, Json

from .lab import Lab
from .planners import DCM_MPC
from .tables import SWEEP_COLUMNS, run_cell, sweep_cells, table

TERRAIN: dict[str, Json] = {
    "Heights of ±0.10 m a step": {"course": {"heightVariation": 0.1}},
    "Heights of ±0.15 m a step": {"course": {"heightVariation": 0.15}},
    "Heights of ±0.20 m a step": {"course": {"heightVariation": 0.2}},
    "A turn of 0.2 rad a step, which is a full circle": {"course": {"turn": 0.2}},
    "Noise of 2 mm and 0.02 m/s, 4 ms late": {"noise": {"position": 0.002, "velocity": 0.02, "delay": 0.004}},
    "Hidden height errors of ±0.02 m": {"noise": {"stoneHeight": 0.02}},
    "Hidden height errors of ±0.04 m": {"noise": {"stoneHeight": 0.04}},
}


WRONG_MODELS: dict[str, Json] = {
    "15 kg of payload": {"noise": {"payload": 15}},
    "Motors at 80%": {"noise": {"motorStrength": 0.8}},
    "10 kg, masses ±10%, motors at 90% and stones ±10 mm": {
        "noise": {"payload": 10, "mass": 0.1, "motorStrength": 0.9, "stonePosition": 0.01}
    },
}


def terrain(lab: Lab) -> str:
    return sweeps(lab, "Course", TERRAIN)


def wrong_models(lab: Lab) -> str:
    return sweeps(lab, "Unknown to the controller", WRONG_MODELS)


def stairs(lab: Lab) -> str:
    return single_runs(lab, "Staircase", {"Up": lab.preset("stairs-up"), "Down": lab.preset("stairs-down")})


def robots(lab: Lab) -> str:
    """Of the robots in docs/robots.md, those that the service offers."""
    requests: dict[str, Json] = {
        "Built-in Digit, default course": {"robot": "digit"},
        "Agility's Digit, default course": {"robot": "agility-digit"},
        f"Agility's Digit, flat ground, {DCM_MPC.label}": {
            "robot": "agility-digit",
            "course": {"ground": "flat"},
            "planner": DCM_MPC.settings,
        },
        "Wren, its own course": json.loads((ROOT / "examples" / "robots" / "wren" / "request.json").read_text(encoding="utf-8")),
    }
    offered = {robot["name"] for robot in lab.service.call("robots?shapes=false") if not robot["error"]}
    possible = {name: request for name, request in requests.items() if request["robot"] in offered}
    return single_runs(lab, "Robot and course", possible)


def sweeps(lab: Lab, heading: str, requests: dict[str, Json]) -> str:
    rows = ([name, *sweep_cells(lab.sweep(name, request))] for name, request in requests.items())
    return table([heading, *SWEEP_COLUMNS], rows)


def single_runs(lab: Lab, heading: str, requests: dict[str, Json]) -> str:
    rows = lab.side_by_side(lambda name: [name, run_cell(lab.run(name, requests[name]))], requests)
    return table([heading, "Step error"], rows)
