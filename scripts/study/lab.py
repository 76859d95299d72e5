"""Runs requests through the service, shows progress, and keeps every result so that a study can be resumed."""

import hashlib
import json
import math
import sys
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from service import Json, Service, ServiceError

Item = TypeVar("Item")
Answer = TypeVar("Answer")

UNDER_WAY = ("queued", "running")

# Enough to keep a laptop's cores busy. What the workers cannot take yet waits in the service's queue.
RUNS_AT_ONCE = 8


def run_resumably(main: Callable[[], None]) -> None:
    """Runs a study, and says how to go on if it is cut short."""
    try:
        main()
    except (ServiceError, OSError) as error:
        sys.exit(f"{error}\nAdd --resume to go on from here.")
    except KeyboardInterrupt:
        sys.exit("\nInterrupted. Add --resume to go on from here.")


class Lab:
    def __init__(self, service: Service, seeds: int, cache: Path, resume: bool, plans: Path | None = None) -> None:
        self.service = service
        self.seeds = seeds
        self.plans = plans
        self._cache = cache
        self._resume = resume
        self._made: set[Path] = set()
        cache.mkdir(parents=True, exist_ok=True)

    def preset(self, name: str) -> Json:
        """The request of one of the service's presets."""
        return next(preset["request"] for preset in self.service.call("presets") if preset["name"] == name)

    def run(self, name: str, request: Json) -> Json:
        """The result of one run."""

        def simulate() -> Json:
            run = self.service.call("runs?wait=60", {**request, "name": name})
            while run["status"] in UNDER_WAY:
                run = self.service.call(f"runs/{run['id']}?wait=60")
            if run["status"] == "cancelled":
                raise ServiceError(f"The run '{name}' was cancelled.")
            result: Json = run["result"] or {"outcome": "failed", "reason": run["error"]}
            sys.stderr.write(f"  {name}: {result['outcome']}\n")
            return {**result, "landedWell": result["outcome"] == "missed" and self._landed_well(run["id"])}

        return self._remembered(request, simulate)

    def sweep(self, name: str, request: Json) -> Json:
        """The statistics of one request over the seeds."""
        body = {"base": request, "seeds": {"from": 1, "count": self.seeds}}

        def simulate() -> Json:
            sweep = self.service.call("sweeps", {**body, "name": name})
            while sweep["status"] in UNDER_WAY:
                if sys.stderr.isatty():
                    sys.stderr.write(f"  {name}: {sweep['done']} of {sweep['total']} done\033[K\r")
                sweep = self.service.call(f"sweeps/{sweep['id']}?wait=2")
            group: Json = sweep["groups"][0]
            if group["runs"] < self.seeds:
                raise ServiceError(f"Runs of the sweep '{name}' were cancelled or deleted.")
            sys.stderr.write(f"  {name}: {group['completed']} of {group['runs']} completed\n")
            missed = self.service.call(f"runs?sweep={sweep['id']}&outcome=missed&limit=1000")["items"]
            return {**group, "landedWell": sum(self._landed_well(run["id"]) for run in missed)}

        return self._remembered(body, simulate)

    @staticmethod
    def side_by_side(work: Callable[[Item], Answer], items: Iterable[Item]) -> list[Answer]:
        with ThreadPoolExecutor(RUNS_AT_ONCE) as pool:
            return list(pool.map(work, items))

    def _landed_well(self, run: str) -> bool:
        """Whether every foot point came down within its stone's outline, whatever it met there or did next."""
        stones, steps = self.service.call(f"runs/{run}")["stones"], self.service.call(f"runs/{run}/steps")

        def is_within(stone: Json, step: Json) -> bool:
            x, y = (step["actual"][axis] - step["target"][axis] for axis in (0, 1))
            cos, sin = math.cos(stone["yaw"]), math.sin(stone["yaw"])
            return bool(abs(x * cos + y * sin) <= stone["length"] / 2 and abs(y * cos - x * sin) <= stone["width"] / 2)

        return len(steps) == len(stones) and all(map(is_within, stones, steps))

    def _remembered(self, request: Json, simulate: Callable[[], Json]) -> Json:
        path = self._cache / f"{hashlib.sha256(json.dumps(request, sort_keys=True).encode()).hexdigest()}.json"
        if not (path.exists() and (self._resume or path in self._made)):
            # Written aside first, so that an interruption leaves no half of a file.
            draft = path.with_suffix(f".{threading.get_ident()}")
            draft.write_text(json.dumps(simulate()), encoding="utf-8")
            draft.replace(path)
            self._made.add(path)
        result: Json = json.loads(path.read_text(encoding="utf-8"))
        return result
