"""Each case's distance from the best known cost or, where none is known, its gap to the lower bound."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from meterroute.bench.figures import by_case, mean, method_label, run_figures
from meterroute.bench.published import gap_percent
from meterroute.bench.suite import Row
from meterroute.store.atomic import replacing

# From Okabe and Ito's palette, which stays distinct for colour-blind readers.
METHOD_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#7F7F7F")
_MOST_LABELS = 110


def write_plot(rows: Sequence[Row], title: str, path: Path) -> None:
    cases = {name: [run_figures(row) for row in of_case] for name, of_case in by_case(rows).items()}
    has_best_known = all(row.best_known for row in rows)

    def gap(run: dict[str, Any], key: str) -> float | None:
        zero = run["best_known"] if has_best_known else run["published_lower_bound"] or run["lower_bound"]
        return None if run[key] is None or zero is None else gap_percent(run[key], zero)

    def gaps(key: str, method: str | None = None) -> dict[int, float]:
        means = (
            mean(gap(run, key) for run in runs if method in (None, run["method"])) for runs in cases.values()
        )
        return {position: gap for position, gap in enumerate(means) if gap is not None}

    figure = Figure(figsize=(min(18, max(7, 2.5 + 0.15 * len(cases))), 5), layout="constrained")
    axes = figure.subplots()
    axes.use_sticky_edges = False  # or the bars pin the axis to zero, and cut the markers there in half
    if best := gaps("published_best"):
        axes.bar(list(best), list(best.values()), color="#D0D4DA", label="the papers' best")
    for method, colour in zip(dict.fromkeys(row.run.method for row in rows), cycle(METHOD_COLOURS)):
        ours = gaps("cost", method)
        axes.plot(
            list(ours), list(ours.values()), "o", color=colour, markersize=5, label=method_label(method)
        )
        if paper := gaps("paper_cost", method):
            label = f"{method} in its paper"
            axes.plot(list(paper), list(paper.values()), "_", color=colour, markersize=9, label=label)
    stride = 1 + len(cases) // _MOST_LABELS
    axes.set_xticks(
        range(0, len(cases), stride), list(cases)[::stride], rotation=90, size=7, parse_math=False
    )
    axes.set_xlim(-1, len(cases))
    axes.axhline(0, color="#7F7F7F", linewidth=0.8)
    axes.set_ylabel("Above the best known cost (%)" if has_best_known else "Gap to the lower bound (%)")
    axes.set_title(title, parse_math=False)
    axes.set_axisbelow(True)
    axes.grid(axis="y", color="#E8E8E8")
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside lower center", ncols=4, frameon=False)
    with replacing(path) as temporary:
        figure.savefig(temporary, dpi=130)
