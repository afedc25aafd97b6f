"""One solve of many, in a form that can travel to another machine and back."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import asdict, replace
from typing import NamedTuple

import meterroute
from meterroute.errors import MeterrouteError
from meterroute.model import Backdrop, Crew, District, Plan
from meterroute.model.meter_list import MeterList
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.solving.options import SolveOptions, SolveUpdate
from meterroute.planning.verify import plan_faults
from meterroute.progress import Notify, never, unheard


class JobFailed(MeterrouteError):
    """The job had no result for a reason other than its input, so another try may succeed."""


class Job(NamedTuple):
    district: District
    options: SolveOptions

    def for_solver(self) -> Job:
        """Without the name, which a solver must not go by, and without the scenery, which is large."""
        return Job(
            replace(
                self.district, name="The district", backdrop=Backdrop(), addresses=(), meter_list=MeterList()
            ),
            self.options,
        )


class Solved(NamedTuple):
    plan: Plan
    crew: Crew
    seconds: float  # without compiling
    seconds_to_best: float
    overtime: bool = False  # whether the solve was allowed it

    def applied_to(self, district: District) -> District:
        """Checks the plan again, here, whichever machine it came from."""
        solved = replace(district, plan=self.plan, crew=self.crew)
        faults = plan_faults(solved)
        if not solved.plan_is_current or district.crew.readers not in (None, self.crew.readers):
            faults.append("it was made for another district or crew")
        free = [] if faults else [route for route in self.plan.routes if route.key not in solved.locked]
        if (
            not self.overtime
            and not solved.pins
            and any(route_totals(solved, route).over_shift for route in free)
        ):
            faults.append("a route is over its limit")
        if faults:
            raise JobFailed(f"The plan that came back is not valid: {faults[0]}")
        return solved


Outcome = Solved | MeterrouteError


def run_job(job: Job, cancelled: Callable[[], bool] = never, on_wait: Notify = unheard) -> Outcome:
    """Returns its error, so that one bad job ends no other. `on_wait` hears of compiling, and of its end."""
    started, best_cost, seconds_to_best = time.perf_counter(), None, 0.0

    def note(update: SolveUpdate) -> None:
        nonlocal started, best_cost, seconds_to_best
        on_wait(update.stage if update.share is None else "")
        started = time.perf_counter() - update.seconds
        if update.cost != best_cost:
            best_cost, seconds_to_best = update.cost, update.seconds

    try:
        solved = meterroute.solve(
            job.district,
            readers=job.district.crew.readers,
            days=job.district.crew.days,
            on_update=note,
            cancelled=cancelled,
            **asdict(job.options),
        )
    except MeterrouteError as error:
        return error
    except Exception as error:
        return JobFailed(f"The solve failed ({type(error).__name__}: {error}).")
    assert solved.plan is not None
    return Solved(
        solved.plan, solved.crew, time.perf_counter() - started, seconds_to_best, job.options.allows_overtime
    )
