"""Public bipeds, from their unchanged folders of MuJoCo Menagerie, on profile II over gaps."""

from typing import NamedTuple

from service import Json

from .lab import Lab
from .tables import SWEEP_COLUMNS, run_cell, sweep_cells, table


class Biped(NamedTuple):
    folder: str
    build: str
    scale: float


G1 = Biped("unitree_g1", "Servos; four spheres a foot", 0.65)
BIPEDS = [
    G1,
    Biped("pal_talos", "Motors; box feet; grippers", 0.9),
    Biped("booster_t1", "Servos; box feet; a waist", 0.5),
    Biped("unitree_h1", "Five joints a leg; capsule feet", 0.8),
    Biped("agility_cassie", "Five motors a leg; springs; line feet", 0.8),
]

HARDER: dict[str, Json] = {
    "Scale 1, which is Digit's course": {"scale": 1},
    "Scale 0.65, heights of ±0.1 m a step": {"scale": G1.scale, "heightVariation": 0.1},
    "Scale 0.65, heights of ±0.2 m a step": {"scale": G1.scale, "heightVariation": 0.2},
}


def bipeds(lab: Lab) -> str:
    def row(biped: Biped) -> list[str]:
        request = {"robot": biped.folder}
        own_scale = lab.service.call(f"robots/{biped.folder}")["spec"]["scale"]
        default = run_cell(lab.run(biped.folder, request))
        sweep = lab.sweep(biped.folder, {**request, "course": {"scale": biped.scale}})
        names = [f"`{biped.folder}`", biped.build]
        return [*names, f"{default} at scale {own_scale}", f"{biped.scale}", *sweep_cells(sweep)]

    return table(["Folder", "Build", "Default run", "Scale", *SWEEP_COLUMNS], map(row, BIPEDS))


def harder_for_g1(lab: Lab) -> str:
    rows = (
        [name, *sweep_cells(lab.sweep(name, {"robot": G1.folder, "course": course}))] for name, course in HARDER.items()
    )
    return table(["G1's course", *SWEEP_COLUMNS], rows)
