"""The paper's four stepping-stone profiles. Its figures are from Xiang et al. (IROS 2025), Table II and Section V-A."""

from .lab import Lab
from .planners import DCM_MPC, DCM_MPC_AS_WRITTEN, DCM_QP, LOOKAHEAD, LOOKAHEAD_PASSIVE
from .tables import SWEEP_COLUMNS, run_cell, sweep_cells, table

# By step length and drift: the paper's error with DCM-QP, and with DCM-MPC.
PAPER_EVEN = {
    (0.2, 0.15): ("18 mm", "11 mm"),
    (0.2, -0.15): ("34 mm", "14 mm"),
    (0.4, 0.15): ("27 mm", "21 mm"),
    (0.4, -0.15): ("fell", "28 mm"),
    (0.6, 0.15): ("fell", "25 mm"),
    (0.6, -0.15): ("fell", "30 mm"),
}

PAPER_RANDOM = {"II": ("fell", "29 mm"), "III": ("fell", "25 mm"), "IV": ("fell", "26 mm")}


def even(lab: Lab) -> str:
    planners = [DCM_QP, DCM_MPC_AS_WRITTEN, DCM_MPC, LOOKAHEAD_PASSIVE, LOOKAHEAD]

    def row(step: tuple[float, float]) -> list[str]:
        length, drift = step
        course = {"profile": "I", "stepLength": length, "lateralOffset": drift, "ground": "flat"}
        qp, mpc, *ours = (
            run_cell(lab.run(f"I {step}, {planner.label}", {"course": course, "planner": planner.settings})) for planner in planners
        )
        paper_qp, paper_mpc = PAPER_EVEN[step]
        return [f"{length} m", f"{drift:+} m", paper_qp, qp, paper_mpc, mpc, *ours]

    qp, mpc, *ours = (planner.label for planner in planners)
    return table(["Step", "Drift", "Paper's QP", qp, "Paper's MPC", mpc, *ours], lab.side_by_side(row, PAPER_EVEN))


def random(lab: Lab) -> str:
    rows = []
    for profile, (paper_qp, paper_mpc) in PAPER_RANDOM.items():
        theirs = [(DCM_QP, "flat", paper_qp), (DCM_MPC_AS_WRITTEN, "flat", paper_mpc), (DCM_MPC, "flat", "")]
        for planner, ground, paper in [*theirs, (LOOKAHEAD_PASSIVE, "gaps", ""), (LOOKAHEAD, "gaps", "")]:
            request = {"course": {"profile": profile, "ground": ground}, "planner": planner.settings}
            rows.append([profile, planner.label, ground, *sweep_cells(lab.sweep(f"{profile}, {planner.label}", request)), paper])
    return table(["Profile", "Planner", "Ground", *SWEEP_COLUMNS, "Paper, one course"], rows)
