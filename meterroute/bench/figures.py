"""Our results beside the published ones: for each run, and for each method.

A gap is measured to the published lower bound, and where there is none, to the run's own. A plan
counts as optimal if the run proved it or its cost is a known optimum, but not for meeting a printed bound.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from statistics import fmean
from typing import Any

from meterroute.bench.published import gap_percent
from meterroute.bench.suite import Row
from meterroute.solver.methods import METHODS


def run_figures(row: Row) -> dict[str, Any]:
    run, result, published, best_known = row
    paper_cost = published.costs.get(run.method) if published else None
    bound = published.lower_bound if published else result.lower_bound if result else None

    def gap(cost: float | None) -> float | None:
        percent = None if cost is None or bound is None else gap_percent(cost, bound)
        return None if percent is None else round(percent, 4)

    distance = gap_percent(result.cost, best_known.cost) if result and best_known else None
    return {
        "instance": run.instance,
        "readers": result.readers if result and not run.depot else run.readers,
        "depot": run.depot,
        "method": run.method,
        "seed": run.seed,
        "time_limit": run.time_limit_seconds,
        "iterations": run.iterations,
        "threads": run.threads,
        **{name: result and getattr(result, name) for name in ("cost", "deadhead", "routes", "lower_bound")},
        "proven_optimal": result and result.cost - result.lower_bound < 1e-6,
        "seconds": result and result.seconds,
        "seconds_to_best": result and result.seconds_to_best,
        "gap_percent": gap(result.cost if result else None),
        "published_lower_bound": published and published.lower_bound,
        "published_best": published and published.best,
        "published_gap_percent": gap(published.best if published else None),
        "paper_cost": paper_cost,
        "paper_gap_percent": gap(paper_cost),
        "versus_published": result and published and _verdict(result.cost, published.best),
        "optimum": best_known.cost if best_known and best_known.optimal else None,
        "best_known": best_known and best_known.cost,
        "best_known_source": best_known and best_known.source,
        "best_known_year": best_known and best_known.year,
        "above_best_known_percent": distance and round(distance, 4),
        "versus_best_known": result and best_known and _verdict(result.cost, best_known.cost),
        "starts_from": METHODS[run.method].starts_from,
    }


def method_figures(rows: Sequence[Row]) -> dict[str, dict[str, Any]]:
    """The means are over the runs that found a plan, and so are the published means beside them."""
    summaries = {}
    for method in dict.fromkeys(row.run.method for row in rows):
        own = [row for row in rows if row.run.method == method]
        runs = [run_figures(row) for row in own]
        solved = [run for run in runs if run["cost"] is not None]
        verdicts = [run["versus_published"] for run in solved]
        summaries[method] = {
            "runs": len(runs),
            "no_plan": len(runs) - len(solved),
            "mean_gap_percent": mean(run["gap_percent"] for run in solved),
            "paper_gap_percent": mean(run["paper_gap_percent"] for run in solved),
            "published_gap_percent": mean(run["published_gap_percent"] for run in solved),
            **{verdict: verdicts.count(verdict) for verdict in ("better", "equal", "worse")},
            "optimal": sum(run["proven_optimal"] or run["cost"] == run["optimum"] for run in solved),
            "mean_seconds": mean(run["seconds"] for run in solved),
            "mean_seconds_to_best": mean(run["seconds_to_best"] for run in solved),
            "proven_optimal": sum(run["proven_optimal"] for run in solved),
            "mean_above_best_known_percent": mean(run["above_best_known_percent"] for run in solved),
            **_cases_beside_best_known(own),
            "starts_from": METHODS[method].starts_from,
        }
    return summaries


def by_case(rows: Sequence[Row]) -> dict[str, list[Row]]:
    cases: dict[str, list[Row]] = {}
    for row in rows:
        cases.setdefault(row.case_name, []).append(row)
    return cases


def method_label(method: str) -> str:
    """Its name, and that of the method whose plan it starts from, which deserves the credit for the cost."""
    first = METHODS[method].starts_from
    return f"{first} then {method}" if first else method


def mean(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return round(fmean(known), 4) if known else None


def _cases_beside_best_known(rows: Sequence[Row]) -> dict[str, int]:
    """With several seeds, a case counts by their mean."""
    verdicts = []
    for of_case in by_case(rows).values():
        costs, best_known = [row.result.cost for row in of_case if row.result], of_case[0].best_known
        if costs and best_known:
            verdicts.append(_verdict(fmean(costs), best_known.cost))
    places = {"below": "better", "at": "equal", "above": "worse"}
    return {f"{place}_best_known": verdicts.count(verdict) for place, verdict in places.items()}


def _verdict(ours: float, theirs: float) -> str:
    return "better" if ours < theirs else "worse" if ours > theirs else "equal"
