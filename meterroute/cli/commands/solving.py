"""The commands `solve`, `compare` and `bound`."""

from __future__ import annotations

import time
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Exit, Option

from meterroute.cli import options as flags
from meterroute.cli.console import Status, about, aligned, counted, progress_bar, report, say
from meterroute.cli.files import ProblemOnDisk, check_output, check_writable
from meterroute.cli.interrupt import Interrupt
from meterroute.cli.solve_flags import SolveFlags, with_solve_flags
from meterroute.errors import Cancelled, InfeasibleError
from meterroute.language import plain
from meterroute.progress import Progress
from meterroute.solver.bounds import BOUNDS
from meterroute.solver.methods import METHODS

if TYPE_CHECKING:
    from meterroute.model import District
    from meterroute.planning.solving.options import SolveOptions, SolveUpdate


@with_solve_flags
def solve(
    problem: flags.ProblemFile,
    given: SolveFlags,
    plan: Annotated[
        Path | None, Option(metavar="PLAN.json", help="Also write the plan to this file.")
    ] = None,
    as_json: flags.Json = False,
) -> None:
    """Plan the routes, and store them in the district. Ctrl-C keeps the best plan so far."""
    import meterroute
    from meterroute.cli.commands.current import saving_summary
    from meterroute.cli.summaries import plan_figures, plan_lines, replan_summary

    search = given.search()
    file = ProblemOnDisk(problem)
    if file.is_district_file:
        check_writable(problem)
    if plan:
        check_output(plan, problem)
    with Interrupt() as interrupt:
        with about(problem):
            district = given.applied(file.district)
            search = search.for_district(district)
            solved, seconds = solve_in_view(district, search, interrupt)
        try:
            if file.is_district_file:
                file.store(solved)
        finally:
            if plan:
                meterroute.export(solved, "plan", plan)
        figures = plan_figures(solved) | {"seconds": round(seconds, 2), "interrupted": interrupt.asked()}
        figures["time_limit"] = _limit_seconds(solved, search)
        lines = plan_lines(solved)
        tidies = solved.rules.timed and METHODS[search.method].planning
        if tidies and solved.plan and solved.plan.tidiness < search.tidiness:
            lines.append("There was no room or time to tidy the routes. Add a reader, or allow more time.")
        if search.starts_from_the_plan and not solved.radio.on:
            changes, change_lines = replan_summary(district, solved)
            figures, lines = figures | changes, lines + change_lines
        if search.from_current:
            changes, change_lines = saving_summary(solved)
            figures, lines = figures | changes, lines + change_lines
        report(as_json, figures, lines)
    if interrupt.asked():
        say("Interrupted: this is the best plan so far.")
        raise Exit(Status.INTERRUPTED)


def compare(
    problem: flags.ProblemFile,
    readers: Annotated[str, Option(metavar="3,4,6-8", help="The crew sizes to compare.")],
    days: flags.Days = None,
    shift_minutes: flags.ShiftMinutes = None,
    radio_range: flags.RadioRange = None,
    time_limit: flags.TimeLimit = None,
    iterations: flags.Iterations = None,
    seed: flags.Seed = 1,
    threads: flags.Threads = None,
    shortest: flags.Shortest = False,
    tidiness: flags.Tidiness = None,
    as_json: flags.Json = False,
) -> None:
    """Solve for several crew sizes, and show them side by side. Stores nothing."""
    import meterroute

    search = SolveFlags(
        time_limit=time_limit,
        iterations=iterations,
        seed=seed,
        threads=threads,
        shortest=shortest,
        tidiness=tidiness,
    ).search()
    sizes = flags.parse_numbers(readers)
    district = SolveFlags(
        max(sizes), days=days, shift_minutes=shift_minutes, radio_range=radio_range
    ).applied(meterroute.load(problem))
    with Interrupt() as interrupt, about(problem), progress_bar() as progress:
        view = _SolveView(district, progress)
        outcomes = interrupt.wait_for(
            lambda: meterroute.compare_crews(
                district, sizes, on_update=view, cancelled=interrupt.asked, **asdict(search)
            ),
            view.is_searching,
        )
    crews = [_crew_figures(size, outcome) for size, outcome in zip(sizes, outcomes, strict=False)]
    report(as_json, {"crews": crews}, _crew_lines(district, crews))
    if interrupt.asked():
        raise Cancelled
    if all("problem" in crew for crew in crews):
        raise InfeasibleError(f"{problem}: the work fits none of these crews. Try more readers or more days.")


def bound(
    problem: flags.ProblemFile,
    readers: flags.Readers = None,
    days: flags.Days = None,
    shift_minutes: flags.ShiftMinutes = None,
    depot: flags.Depot = None,
    radio_range: flags.RadioRange = None,
    method: Annotated[str, Option(metavar="NAME", help=f"One of {', '.join(BOUNDS)}.")] = "matching",
    time_limit: Annotated[float, Option(metavar="SECONDS", help="Then the best bound so far counts.")] = 60,
    as_json: flags.Json = False,
) -> None:
    """Prove a cost that no plan goes below."""
    import meterroute
    from meterroute.cli.summaries import travel_word

    crew = SolveFlags(readers, days=days, shift_minutes=shift_minutes, depot=depot, radio_range=radio_range)
    stored = meterroute.load(problem)
    with Interrupt() as interrupt, about(problem), progress_bar() as progress:
        district = crew.applied(stored)
        progress(f"Computing the bound '{method}', for at most {time_limit:g} s", None)
        cost = interrupt.wait_for(
            lambda: meterroute.lower_bound(
                district, method, time_limit_seconds=time_limit, cancelled=interrupt.asked
            )
        )
    unit = f" seconds of {travel_word(district)}" if district.rules.timed else ""
    report(
        as_json,
        {"lower_bound": plain(cost), "method": method},
        [f"No plan costs less than {plain(cost)}{unit}."],
    )
    if interrupt.asked():
        raise Cancelled


def solve_in_view(district: District, search: SolveOptions, interrupt: Interrupt) -> tuple[District, float]:
    """Solves behind a progress bar. Also returns the seconds that it took, without compiling."""
    import meterroute
    from meterroute.planning.estimates.islands import island_warning

    if warning := island_warning(replace(district, plan=None)):
        say(warning)
    if search.time_limit_seconds is None and search.iterations is None:
        say(f"Time limit: {_limit_seconds(district, search):g} s, the default for this size (--time-limit).")
    with progress_bar() as progress:
        view = _SolveView(district, progress)
        options: dict[str, Any] = asdict(search) | {
            "readers": district.crew.readers,
            "days": district.crew.days,
        }
        solved = interrupt.wait_for(
            lambda: meterroute.solve(district, on_update=view, cancelled=interrupt.asked, **options),
            view.is_searching,
        )
    return solved, time.perf_counter() - view.started


def _limit_seconds(district: District, search: SolveOptions) -> float | None:
    from meterroute.planning.solving.options import default_seconds

    return None if search.iterations else search.time_limit_seconds or default_seconds(district)


class _SolveView:
    """Puts a solve's updates on a progress bar."""

    def __init__(self, district: District, progress: Progress) -> None:
        from meterroute.cli.summaries import travel_word

        self._in_seconds, self._moving = district.rules.timed, travel_word(district)
        self._progress = progress
        self._searching = False
        self.started = time.perf_counter()

    def is_searching(self) -> bool:
        return self._searching

    def __call__(self, update: SolveUpdate) -> None:
        self.started = time.perf_counter() - update.seconds
        self._searching |= update.share is not None
        text = update.stage
        if update.cost is not None:
            if self._in_seconds:
                text += (
                    f": {self._moving} {update.cost / 60:,.0f} min, bound {update.lower_bound / 60:,.0f} min"
                )
            else:
                text += f": cost {plain(update.cost)}, bound {plain(update.lower_bound)}"
        self._progress(text, update.share)


def _crew_figures(readers: int, outcome: District | InfeasibleError) -> dict[str, Any]:
    from meterroute.planning.itinerary.totals import route_spans

    if isinstance(outcome, InfeasibleError):
        return {"readers": readers, "problem": str(outcome)}
    assert outcome.plan is not None
    totals = route_spans(outcome)
    return {
        "readers": readers,
        "routes": len(totals),
        "cost": plain(outcome.plan.cost),
        "deadhead": plain(outcome.plan.deadhead),
        "total_seconds": plain(sum(totals)),
        "longest_seconds": plain(max(totals, default=0)),
    }


def _crew_lines(district: District, crews: list[dict[str, Any]]) -> list[str]:
    from meterroute.planning.itinerary.wording import duration_text

    if not district.rules.timed:
        columns = {"Cost": "cost", "Deadhead": "deadhead"}
    else:
        columns = {"Hours": "total_seconds", "Longest day": "longest_seconds", "Deadhead": "deadhead"}
    text = str if not district.rules.timed else duration_text
    rows = [["Readers", *columns]]
    for crew in crews:
        rows.append(
            [str(crew["readers"]), *(text(crew[key]) if key in crew else "-" for key in columns.values())]
        )
    unfit = [
        f"{counted(crew['readers'], 'reader')}: {crew['problem']}" for crew in crews if "problem" in crew
    ]
    return aligned(rows) + unfit
