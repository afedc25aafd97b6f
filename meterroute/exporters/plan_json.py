"""PLAN.json: every step of every route, for scripts and checkers."""

import json
from pathlib import Path
from typing import Any

from meterroute.exporters.job import Job
from meterroute.language import plain
from meterroute.model import District, Route


def write(job: Job, path: Path) -> None:
    """The costs are those of the whole plan, so all routes are written, whichever were chosen."""
    plan = job.district.plan
    assert plan is not None
    document: dict[str, Any] = {
        "cost": plain(plan.cost),
        "deadhead": plain(plan.deadhead),
        "lower_bound": plain(plan.lower_bound),
        **({"out_of_date": True} if job.out_of_date else {}),
        "routes": [{**_route(job.district, route), **job.code_columns[route.key]} for route in plan.routes],
    }
    path.write_text(json.dumps(document) + "\n", encoding="utf-8")


def _route(district: District, route: Route) -> dict[str, Any]:
    steps = []
    for step in route.steps:
        start, end = step.ends(district.streets)
        steps.append({"segment": step.segment, "from": start, "to": end, "read": step.read})
    return {"reader": route.reader, "day": route.day, "steps": steps}
