"""The command `bench`."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from meterroute.cli import options as flags
from meterroute.cli.console import Status, aligned, counted, progress_bar, report, say
from meterroute.cli.interrupt import Interrupt
from meterroute.cli.many import run_on_workers
from meterroute.cli.solve_flags import SolveFlags
from meterroute.errors import Cancelled, InputError
from meterroute.solver.methods import METHODS

if TYPE_CHECKING:
    from meterroute.bench.published import Case, Suite
    from meterroute.bench.suite import SuiteRun

_DEFAULT_THREADS = 2
_SUITES = "ogdb, oval, oegl, large, gdb, egl, egl-large, large-depot, mval, lpr, or a folder of files."


def bench(
    suite: Annotated[str, Argument(metavar="SUITE", help=_SUITES)],
    data: Annotated[Path | None, Option(metavar="DIR", help="Local copies of the instances.")] = None,
    method: Annotated[
        list[str] | None,
        Option("--method", "--methods", metavar="NAME,...", help=f"Of {', '.join(METHODS)}."),
    ] = None,
    seed: Annotated[
        list[str] | None, Option("--seed", "--seeds", metavar="1,2|1-5", help="Default: 1.")
    ] = None,
    time_limit: flags.TimeLimit = None,
    iterations: flags.Iterations = None,
    sample: Annotated[int | None, Option(metavar="N", help="Only N cases, evenly spread.")] = None,
    instances: Annotated[
        list[str] | None, Option(metavar="NAME,...", help="Only these instances; * and ? are wildcards.")
    ] = None,
    readers: Annotated[int | None, Option(metavar="M", help="For a folder. Default: the fewest.")] = None,
    depot: Annotated[bool, Option("--depot", help="For a folder: routes from each file's depot.")] = False,
    threads: flags.Threads = None,
    workers: flags.Workers = None,
    scheduler: flags.Scheduler = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="DIR", help="Default: bench-results/SUITE.")
    ] = None,
    again: flags.Again = False,
    as_json: flags.Json = False,
) -> None:
    """Run methods on a benchmark suite, and set the results beside the published and best known ones.

    After an interruption, the same command does only what is missing.
    """
    from meterroute.bench.cases import benchmark_files, choose
    from meterroute.bench.published import Case, cases_of, suites
    from meterroute.bench.suite import SuiteRun
    from meterroute.bench.workers import Workers, cores

    flags.either({"--workers": workers is not None, "--scheduler": scheduler is not None})
    if threads is None:
        threads = max(1, min(_DEFAULT_THREADS, cores() // max(1, workers or 1)))
    methods, seeds = flags.split_commas(method) or ["ga"], flags.parse_numbers(",".join(seed or ["1"]))
    searches = [
        SolveFlags(
            method=name,
            time_limit=time_limit,
            iterations=iterations,
            seed=number,
            threads=threads,
            shortest=True,
        ).search()
        for name in methods
        for number in seeds
    ]
    standard = suites().get(suite.lower())
    if standard is None and Path(suite).is_dir():
        files = benchmark_files(Path(suite))
        cases = [Case(name, readers, depot) for name in files]
    else:
        files, cases = {}, list(cases_of(suite.lower()))
        if readers is not None or depot:
            raise InputError(
                f"The suite {suite} fixes its readers and depots. Leave out --readers and --depot."
            )
    if standard:
        _check_methods(methods, suite, standard)
    cases = choose(cases, flags.split_commas(instances), sample)
    files = files or _find_files(cases, data)
    name = suite.lower() if standard else Path(suite).resolve().name
    runs = SuiteRun(output or Path("bench-results", name), searches, again)
    for case in cases:
        runs.add(case, files[case.instance])
    resumed = len(runs.rows)
    if resumed:
        say(f"Taken from {runs.folder}: {counted(resumed, 'finished run')}. --again repeats them.")
    with Interrupt() as interrupt:
        try:
            with suppress(Cancelled):
                chosen = Workers.chosen(scheduler, workers, threads, len(runs.missing))
                run_on_workers(runs.run, chosen, interrupt)
        finally:
            _report(runs, name, standard, resumed, as_json)
    if interrupt.asked():
        say("Interrupted. The same command does the rest.")
        raise Exit(Status.INTERRUPTED)
    if runs.failures:
        raise Exit(Status.BAD_INPUT)
    if not any(row.result for row in runs.rows):
        say("No run found a plan. Allow more time or more readers.")
        raise Exit(Status.NO_PLAN)


def _check_methods(methods: list[str], name: str, suite: Suite) -> None:
    from meterroute.bench.cases import methods_for

    able = methods_for(suite.depot, suite.one_way)
    for method in methods:
        if method not in able:
            raise InputError(
                f"The method {method} does not cover the suite {name}. Choose among {', '.join(able)}."
            )


def _find_files(cases: list[Case], data: Path | None) -> dict[str, Path]:
    from meterroute.bench.data import instance_path

    if data is not None and not data.is_dir():
        raise InputError(f"{data} is not a folder. Give --data the folder that holds the instances.")
    names = list(dict.fromkeys(case.instance for case in cases))
    files: dict[str, Path] = {}
    with progress_bar() as progress:
        for name in names:
            if data is None:
                progress(f"Fetching {name}", len(files) / len(names))
            files[name] = instance_path(name, data)
    return files


def _report(runs: SuiteRun, name: str, standard: Suite | None, resumed: int, as_json: bool) -> None:
    from meterroute.bench.figures import method_figures, run_figures
    from meterroute.bench.plot import write_plot
    from meterroute.bench.tables import best_known_lines, method_table, write_markdown, write_runs

    for failure in runs.failures:
        say(failure)
    rows = runs.rows
    if not rows:
        return
    title = f"{name}: {standard.title}" if standard else name
    files = [runs.folder / f"results.{suffix}" for suffix in ("csv", "md", "png")]
    write_runs(rows, files[0])
    write_markdown(rows, title, standard, files[1])
    write_plot(rows, title, files[2])
    summary = {
        "suite": name,
        "runs": len(rows),
        "resumed": resumed,
        "missing": len(runs.missing),
        "failures": runs.failures,
        "methods": method_figures(rows),
        "results": [run_figures(row) for row in rows],
        "files": files,
    }
    lines = [*aligned(method_table(rows)), *best_known_lines(rows)]
    report(as_json, summary, [*lines, f"Wrote results.csv, .md and .png in {runs.folder}."])
