"""The results of a suite as CSV and as Markdown."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from meterroute.bench.figures import by_case, mean, method_figures, method_label, run_figures
from meterroute.bench.published import Suite
from meterroute.bench.suite import Row
from meterroute.exporters.csv_file import write_csv
from meterroute.exporters.tables import RowSet
from meterroute.store.atomic import replacing

Cells = list[list[str]]


def write_runs(rows: Sequence[Row], path: Path) -> None:
    """A line for each run."""
    with replacing(path) as temporary:
        write_csv(RowSet.of([run_figures(row) for row in rows]), temporary)


def write_markdown(rows: Sequence[Row], title: str, suite: Suite | None, path: Path) -> None:
    first = rows[0].run
    seeds = ", ".join(str(seed) for seed in dict.fromkeys(row.run.seed for row in rows))
    seconds = f"{first.time_limit_seconds:g} s" if first.time_limit_seconds else "the default time"
    limit = f"{first.iterations} iterations" if first.iterations else seconds
    parts = [
        f"# {_escaped(title)}",
        f"meterroute {first.version}; {limit} a run; threads: {first.threads}; seeds: {seeds}. "
        "Each plan was verified. A gap is to the published lower bound, or to ours where none is published. "
        "Optimal counts the plans that the run proved, and those that cost a known optimum.",
        _markdown(method_table(rows)),
        *map(_escaped, best_known_lines(rows)),
        *([suite.note] if suite and suite.note else []),
        "With several seeds, a case shows their mean.",
        _markdown(case_table(rows)),
    ]
    sources = [*(suite.papers if suite else ())]
    sources += {f"{row.best_known.credit}: {row.best_known.origin}": None for row in rows if row.best_known}
    if sources:
        parts += ["The published figures are from:", "\n".join(f"- {source}." for source in sources)]
    with replacing(path) as temporary:
        temporary.write_text("\n\n".join(parts) + "\n", encoding="utf-8")


def method_table(rows: Sequence[Row]) -> Cells:
    header = ["Method", "Runs", "No plan", "Mean gap", "Its paper", "Papers' best", "Better/equal/worse"]
    table = [[*header, "Optimal", "Proven", "Mean s"]]
    for method, summary in method_figures(rows).items():
        gaps = (summary[f"{whose}_gap_percent"] for whose in ("mean", "paper", "published"))
        verdicts = [summary[verdict] for verdict in ("better", "equal", "worse")]
        counts = [str(summary["runs"]), str(summary["no_plan"])]
        versus = "/".join(map(str, verdicts)) if any(verdicts) else "-"
        ending = [
            versus,
            str(summary["optimal"]),
            str(summary["proven_optimal"]),
            _number(summary["mean_seconds"]),
        ]
        table.append([method_label(method), *counts, *map(_percent, gaps), *ending])
    return _without_empty_columns(table)


def best_known_lines(rows: Sequence[Row]) -> list[str]:
    """A sentence for each method that has a plan for a case with a best known cost."""
    sources = " and ".join(dict.fromkeys(row.best_known.credit for row in rows if row.best_known))
    lines = []
    for method, summary in method_figures(rows).items():
        if (distance := summary["mean_above_best_known_percent"]) is not None:
            below, at, above = (summary[f"{place}_best_known"] for place in ("below", "at", "above"))
            lines.append(
                f"{method_label(method)}: on average {abs(distance):.2f}% "
                f"{'below' if distance < 0 else 'above'} the best known costs of {sources}. "
                f"Cases below: {below}; equal: {at}; above: {above}."
            )
    return lines


def case_table(rows: Sequence[Row]) -> Cells:
    methods = list(dict.fromkeys(row.run.method for row in rows))
    table = [
        ["Instance", "Readers", "Published bound", "Papers' best", "Optimum", "Best known", "Its source"]
    ]
    for method in methods:
        columns = ("cost", "deadhead", "gap", "in its paper", "above best known")
        table[0] += [f"{method_label(method)} {what}" for what in columns]
    for of_case in by_case(rows).values():
        runs = [run_figures(row) for row in of_case]
        line = [runs[0]["instance"], _number(runs[0]["readers"]), *_literature(of_case[0])]
        for method in methods:
            own = [run for run in runs if run["method"] == method]
            keys = ("cost", "deadhead", "gap_percent", "paper_cost", "above_best_known_percent")
            cost, deadhead, gap, paper, distance = (mean(run[key] for run in own) for key in keys)
            line += ["no plan" if own and cost is None else _number(cost), _number(deadhead)]
            line += [_percent(gap), _number(paper), _percent(distance)]
        table.append(line)
    return _without_empty_columns(table)


def _literature(row: Row) -> list[str]:
    published, known = row.published, row.best_known
    figures = (
        published.lower_bound if published and not published.bound_is_optimum else None,
        published.best if published else None,
        known.cost if known and known.optimal else None,
        known.cost if known and not known.optimal else None,
    )
    return [*map(_number, figures), known.credit if known else "-"]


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
