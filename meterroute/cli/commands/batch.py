"""The command `batch`."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Exit, Option

from meterroute.cli import options as flags
from meterroute.cli.console import Status, report, say
from meterroute.cli.files import ProblemOnDisk
from meterroute.cli.interrupt import Interrupt
from meterroute.cli.many import run_on_workers
from meterroute.cli.solve_flags import SolveFlags, with_solve_flags
from meterroute.errors import Cancelled, InfeasibleError, InputError, MeterrouteError
from meterroute.progress import Progress

if TYPE_CHECKING:
    from meterroute.bench.job import Job
    from meterroute.bench.workers import Workers
    from meterroute.model import District
    from meterroute.planning.solving.options import SolveOptions


@with_solve_flags
def batch(
    districts: Annotated[list[Path], Argument(metavar="D.mroute...", help="Districts, or folders of them.")],
    given: SolveFlags,
    plan: Annotated[Path | None, Option(metavar="DIR", help="Also write each plan here, as JSON.")] = None,
    workers: flags.Workers = None,
    scheduler: flags.Scheduler = None,
    again: flags.Again = False,
    as_json: flags.Json = False,
) -> None:
    """Solve many districts, and store each plan as it comes.

    A district whose plan is up to date for this crew, method and tidiness is skipped.
    """
    from meterroute.bench.workers import Workers, cores
    from meterroute.store.atomic import make_folder

    flags.either({"--workers": workers is not None, "--scheduler": scheduler is not None})
    search, threads = given.search(), given.threads
    paths = _district_files(districts)
    if plan:
        if len({path.stem for path in paths}) < len(paths):
            raise InputError(
                f"Two districts have the same name, so their plans would collide in {plan}. Rename one."
            )
        make_folder(plan)
    chosen = Workers.chosen(scheduler, workers, threads or 1, len(paths))
    if threads is None and chosen.use_dask:
        search = replace(search, threads=1 if scheduler else max(1, min(8, cores() // chosen.processes)))
    work = _Batch(paths, given, search, plan, again or given.fewest)
    with Interrupt() as interrupt:
        try:
            with suppress(Cancelled):
                run_on_workers(work.run, chosen, interrupt)
        finally:
            entries = [{"file": path, **work.entries.get(path, {"status": "missing"})} for path in paths]
            counts = _report(entries, as_json)
    if interrupt.asked():
        say("Interrupted. The same command does the rest.")
        raise Exit(Status.INTERRUPTED)
    if counts["failed"] or counts["infeasible"]:
        raise Exit(Status.BAD_INPUT if counts["failed"] else Status.NO_PLAN)


@dataclass
class _Batch:
    paths: list[Path]
    given: SolveFlags
    search: SolveOptions
    plan_folder: Path | None
    again: bool
    entries: dict[Path, dict[str, Any]] = field(default_factory=dict)

    def run(self, workers: Workers, progress: Progress, cancelled: Callable[[], bool]) -> None:
        def show(holdup: str) -> None:
            done, total = len(self.entries), len(self.paths)
            progress(f"{done} of {total} districts done" + (f"; {holdup}" if holdup else ""), done / total)

        for (file, district), outcome in workers.solve_all(self._jobs(cancelled), show, cancelled):
            if isinstance(outcome, MeterrouteError):
                self._failed(file.path, outcome)
                continue
            try:
                solved = outcome.applied_to(district)
                file.store(solved)
                self._done(file.path, solved, "solved")
            except MeterrouteError as error:
                self._failed(file.path, error)

    def _jobs(self, cancelled: Callable[[], bool]) -> Iterator[tuple[tuple[ProblemOnDisk, District], Job]]:
        from meterroute.bench.job import Job
        from meterroute.planning.solving.solve import cut_for

        for path in self.paths:
            if cancelled():
                raise Cancelled
            try:
                file = ProblemOnDisk.to_change(path)
                district = self.given.applied(file.district)
                if not self.again and self._is_finished(district, file.district):
                    self._done(path, file.district, "skipped")
                    continue
                district = cut_for(district, self.search)
            except MeterrouteError as error:
                self._failed(path, error)
                continue
            yield (file, district), Job(district, self.search)

    def _is_finished(self, wanted: District, stored: District) -> bool:
        if wanted.crew.readers is None:
            wanted = replace(wanted, crew=replace(wanted.crew, readers=stored.crew.readers))
        plan = wanted.plan
        if plan is None or not wanted.plan_is_current or plan.method != self.search.method:
            return False
        if (
            self.search.from_current
        ):  # Its limits are not stored, so only a plan made without any is known to match.
            return plan.from_current == self.search.from_current != "days" and self.search.max_routes is None
        return plan.tidiness == self.search.for_district(wanted).tidiness or not wanted.rules.timed

    def _done(self, path: Path, district: District, status: str) -> None:
        import meterroute
        from meterroute.cli.summaries import plan_figures

        if self.plan_folder:
            meterroute.export(district, "plan", self.plan_folder / f"{path.stem}.json")
        figures = plan_figures(district)
        kept = ("cost", "deadhead", "lower_bound", "routes", "readers", "moved")
        self.entries[path] = {"status": status, **{key: figures[key] for key in kept}}

    def _failed(self, path: Path, error: MeterrouteError) -> None:
        status = "infeasible" if isinstance(error, InfeasibleError) else "failed"
        self.entries[path] = {"status": status, "error": str(error)}
        error.args = (str(error) if path.name in str(error) else f"{path}: {error}",)
        say(error)


def _district_files(arguments: list[Path]) -> list[Path]:
    """Each file once, however often and by whichever name it is given."""
    files: dict[Path, Path] = {}
    for argument in arguments:
        found = sorted(argument.glob("[!.]*.mroute")) if argument.is_dir() else [argument]
        if not found:
            raise InputError(f"{argument} holds no .mroute file. Choose another folder.")
        for path in found:
            files.setdefault(path.resolve(), path)
    return list(files.values())


def _report(entries: list[dict[str, Any]], as_json: bool) -> dict[str, int]:
    statuses = [entry["status"] for entry in entries]
    counts = {
        status: statuses.count(status) for status in ("solved", "skipped", "infeasible", "failed", "missing")
    }
    lines = [
        f"{entry['file']}: {entry['status']}"
        + (f", routes {entry['routes']}, cost {entry['cost']}" if "cost" in entry else "")
        for entry in entries
    ]
    total = ", ".join(f"{count} {status}" for status, count in counts.items() if count) + "."
    report(as_json, {**counts, "districts": entries}, [*lines, total])
    return counts
