"""The planners that are compared. What is not set here is the service's default for that kind."""

from typing import NamedTuple

from service import Json


class Planner(NamedTuple):
    label: str
    settings: Json


DCM_QP = Planner("`dcm-qp`", {"kind": "dcm-qp"})
DCM_MPC = Planner("`dcm-mpc`", {"kind": "dcm-mpc"})
DCM_MPC_AS_WRITTEN = Planner("`dcm-mpc`, no forecast", {"kind": "dcm-mpc", "forecast": "none"})
DCM_MPC_ANKLE = Planner("`dcm-mpc`, ankle torque", {"kind": "dcm-mpc", "ankleTorque": True})
LOOKAHEAD_PASSIVE = Planner("`lookahead-mpc`, passive", {"kind": "lookahead-mpc", "ankleTorque": False})
LOOKAHEAD = Planner("`lookahead-mpc`", {"kind": "lookahead-mpc"})

# Quicker steps leave a push less time to grow. These did best with passive ankles.
DCM_MPC_QUICK = Planner("`dcm-mpc`, nominal step 0.4 s", {**DCM_MPC.settings, "stepDuration": {"nominal": 0.4}})
LOOKAHEAD_PASSIVE_QUICK = Planner(
    "`lookahead-mpc`, passive, steps from 0.25 s, nominal 0.36 s",
    {**LOOKAHEAD_PASSIVE.settings, "stepDuration": {"min": 0.25, "nominal": 0.36}},
)
