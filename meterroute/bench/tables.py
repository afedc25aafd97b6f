"""The results of a suite as CSV and as Markdown."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from meterroute.bench.figures import mean, method_figures, run_figures
from meterroute.bench.suite import Row
from meterroute.exporters.csv_file import write_csv
from meterroute.exporters.tables import RowSet
from meterroute.store.atomic import replacing

Cells = list[list[str]]


def write_runs(rows: Sequence[Row], path: Path) -> None:
    """A line for each run."""
    with replacing(path) as temporary:
        write_csv(RowSet.of([run_figures(row) for row in rows]), temporary)


def write_markdown(rows: Sequence[Row], title: str, papers: Sequence[str], path: Path) -> None:
    first = rows[0].run
    seeds = ", ".join(str(seed) for seed in dict.fromkeys(row.run.seed for row in rows))
    seconds = f"{first.time_limit_seconds:g} s" if first.time_limit_seconds else "the default time"
    limit = f"{first.iterations} iterations" if first.iterations else seconds
    parts = [
        f"# {_escaped(title)}",
        f"meterroute {first.version}; {limit} a run; threads: {first.threads}; seeds: {seeds}. "
        "Each plan was verified. A gap is to the published lower bound, or to ours where none is published.",
        _markdown(method_table(rows)),
        "With several seeds, a case shows their mean.",
        _markdown(case_table(rows)),
    ]
    if papers:
        parts += ["The published figures are from:", "\n".join(f"- {paper}." for paper in papers)]
    with replacing(path) as temporary:
        temporary.write_text("\n\n".join(parts) + "\n", encoding="utf-8")


def method_table(rows: Sequence[Row]) -> Cells:
    header = ["Method", "Runs", "No plan", "Mean gap", "Its paper", "Best published", "Better/equal/worse"]
    table = [[*header, "Optimal", "Mean s"]]
    for method, summary in method_figures(rows).items():
        gaps = (summary[f"{whose}_gap_percent"] for whose in ("mean", "paper", "published"))
        verdicts = [summary[verdict] for verdict in ("better", "equal", "worse")]
        counts = [str(summary["runs"]), str(summary["no_plan"])]
        versus = "/".join(map(str, verdicts)) if any(verdicts) else "-"
        ending = [versus, str(summary["optimal"]), _number(summary["mean_seconds"])]
        table.append([method, *counts, *map(_percent, gaps), *ending])
    return _without_empty_columns(table)


def by_case(rows: Sequence[Row]) -> dict[str, list[Row]]:
    cases: dict[str, list[Row]] = {}
    for row in rows:
        cases.setdefault(row.case_name, []).append(row)
    return cases


def case_table(rows: Sequence[Row]) -> Cells:
    methods = list(dict.fromkeys(row.run.method for row in rows))
    table = [["Instance", "Readers", "Published bound", "Best published"]]
    for method in methods:
        table[0] += [f"{method} {what}" for what in ("cost", "deadhead", "gap", "in its paper")]
    for of_case in by_case(rows).values():
        runs = [run_figures(row) for row in of_case]
        line = [runs[0]["instance"]]
        line += [_number(runs[0][key]) for key in ("readers", "published_lower_bound", "published_best")]
        for method in methods:
            own = [run for run in runs if run["method"] == method]
            cost, deadhead, gap, paper = (
                mean(run[key] for run in own) for key in ("cost", "deadhead", "gap_percent", "paper_cost")
            )
            line += ["no plan" if own and cost is None else _number(cost), _number(deadhead)]
            line += [_percent(gap), _number(paper)]
        table.append(line)
    return _without_empty_columns(table)


def _number(value: float | None) -> str:
    return "-" if value is None else f"{round(value, 2):.12g}"


def _percent(value: float | None) -> str:
    return "-" if value is None else f"{value:.2f}%"


def _without_empty_columns(table: Cells) -> Cells:
    columns = [column for column in zip(*table, strict=True) if set(column[1:]) != {"-"}]
    return [list(line) for line in zip(*columns, strict=True)]


def _escaped(text: str) -> str:
    return re.sub(r"[\\`*_|<\[]", r"\\\g<0>", text)


def _markdown(table: Cells) -> str:
    header, *body = ([_escaped(cell) for cell in line] for line in table)
    lines = [header, ["---", *["---:"] * (len(header) - 1)], *body]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)
