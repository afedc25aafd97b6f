"""Runs methods on the cases of a suite, and keeps each verified result."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import meterroute
from meterroute import __version__
from meterroute.bench.cases import open_case
from meterroute.bench.job import Job, Outcome, Solved
from meterroute.bench.journal import Journal, Result, Run
from meterroute.bench.published import BestKnown, Case, Published, beaten_costs, best_known_for, published_for
from meterroute.bench.workers import Workers
from meterroute.errors import InfeasibleError, InputError, MeterrouteError
from meterroute.model import District
from meterroute.planning.solving.options import SolveOptions
from meterroute.progress import Progress
from meterroute.store.atomic import make_folder


class Row(NamedTuple):
    """A finished run, beside the literature."""

    run: Run
    result: Result | None
    published: Published | None
    best_known: BestKnown | None

    @property
    def case_name(self) -> str:
        return self.run.instance if self.run.readers is None else f"{self.run.instance}/{self.run.readers}"


class SuiteRun:
    """Each case with each of the options.

    `folder` gets the journal, and each plan that costs less than the papers' best or the best known.
    """

    def __init__(self, folder: Path, searches: Sequence[SolveOptions], again: bool = False) -> None:
        make_folder(folder)
        self.folder = folder
        self.failures: list[str] = []
        self._searches = searches
        self._journal = Journal(folder / "runs.jsonl")
        self._jobs: dict[Run, Job] = {}
        if again:
            self._journal.results.clear()

    def add(self, case: Case, path: Path) -> None:
        """A file that cannot be used becomes a failure, and stops no other."""
        try:
            district = open_case(case, path)
        except InputError as error:
            if str(error) not in self.failures:
                self.failures.append(str(error))
            return
        digest = hashlib.sha256(path.read_bytes()).hexdigest()[:16]
        for search in self._searches:
            limits = (search.time_limit_seconds, search.iterations, search.thread_count)
            run = Run(
                case.instance,
                digest,
                case.readers,
                case.depot,
                search.method,
                search.seed,
                *limits,
                __version__,
            )
            self._jobs[run] = Job(district, search)

    @property
    def missing(self) -> list[Run]:
        return [run for run in self._jobs if run not in self._journal.results]

    @property
    def rows(self) -> list[Row]:
        rows = []
        for run, job in self._jobs.items():
            if run in self._journal.results:
                result, district = self._journal.results[run], job.district
                if result and run.readers is None:
                    district = replace(district, crew=replace(district.crew, readers=result.readers))
                rows.append(Row(run, result, published_for(district), best_known_for(district)))
        return rows

    def run(self, workers: Workers, progress: Progress, cancelled: Callable[[], bool]) -> None:
        missing, total = self.missing, len(self._jobs)
        done, latest = total - len(missing), ""

        def jobs() -> Iterator[tuple[Run, Job]]:
            nonlocal latest
            for run in missing:
                latest = f"{run.instance}, {run.method}"
                yield run, self._jobs[run]

        def show(holdup: str) -> None:
            progress(f"{done} of {total} runs done; {holdup or latest}", done / total)

        for run, outcome in workers.solve_all(jobs(), show, cancelled):
            self._record(run, outcome)
            done += 1

    def _record(self, run: Run, outcome: Outcome) -> None:
        try:
            result = self._verified(run, outcome)
        except MeterrouteError as error:
            self.failures.append(f"{run.instance}, {run.method}, seed {run.seed}: {error}")
        else:
            self._journal.add(run, result)

    def _verified(self, run: Run, outcome: Outcome) -> Result | None:
        if isinstance(outcome, InfeasibleError):
            return None
        if not isinstance(outcome, Solved):
            raise outcome
        district, plan = outcome.applied_to(self._jobs[run].district), outcome.plan
        if plan.method != run.method:  # The method found none, and this is the plan that sized the crew.
            return None
        if beaten_costs(plan.cost, published_for(district), best_known_for(district)):
            self._keep_plan(district, plan.cost)
        seconds = round(outcome.seconds, 3), round(outcome.seconds_to_best, 3)
        return Result(
            plan.cost, plan.deadhead, plan.lower_bound, len(plan.routes), outcome.crew.readers, *seconds
        )

    def _keep_plan(self, district: District, cost: float) -> None:
        fleet = "depot" if district.depot is not None else f"readers-{district.crew.readers}"
        make_folder(self.folder / "better")
        meterroute.export(
            district, "plan", self.folder / "better" / f"{district.name}_{fleet}_cost-{cost:.10g}.json"
        )
