"""The standard suites, what the papers report for their cases, and the best known costs."""

from __future__ import annotations

import tomllib
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from meterroute.bench.data import Instance, instance_named, recognise
from meterroute.errors import InputError
from meterroute.folders import RESOURCES
from meterroute.language import tr
from meterroute.model import District


class Published(NamedTuple):
    """What the papers report for a case."""

    lower_bound: float  # to measure gaps from; it is no proof, since a printed model can exceed the optimum
    best: float  # the least cost in any of the papers
    costs: Mapping[str, float]  # by method, as its own paper reports it
    bound_is_optimum: bool = False  # whether `lower_bound` is the known optimum, and not the papers' figure


class BestKnown(NamedTuple):
    """The least cost that a source lists for routes from the depot. Later work may have done better."""

    cost: float
    optimal: bool  # whether the source's lower bound equals the cost
    source: str
    year: int
    origin: str  # where the source is

    @property
    def credit(self) -> str:
        return f"{self.source} ({self.year})"


class Case(NamedTuple):
    instance: str
    readers: int | None  # None: unlimited from a depot, else the fewest that fit
    depot: bool
    published: Published | None = None
    best_known: BestKnown | None = None


class Suite(NamedTuple):
    title: str
    depot: bool
    one_way: bool
    papers: tuple[str, ...]  # citations
    cases: tuple[Case, ...]
    note: str = ""  # what a reader of its figures must know


@cache
def suites() -> Mapping[str, Suite]:
    table = _table()
    return {name: _suite(entry, table["papers"]) for name, entry in table["suites"].items()}


@cache
def best_known_costs() -> Mapping[str, BestKnown]:
    """By instance."""
    return {
        instance: BestKnown(cost, kind == "optima", source["name"], source["year"], source["origin"])
        for source in _table()["best_known"].values()
        for kind in ("optima", "costs")
        for instance, cost in source[kind].items()
    }


def cases_of(suite: str) -> tuple[Case, ...]:
    if suite not in suites():
        message = tr("There is no suite {name}. Choose one of {names}, or give a folder of benchmark files.")
        raise InputError(message.format(name=suite, names=", ".join(suites())))
    return suites()[suite].cases


def published_result(instance: str, readers: int | None, depot: bool) -> Published | None:
    """From a depot, the papers do not limit the fleet, so `readers` matters for open routes only."""
    known = instance_named(instance)
    wanted = (known.name if known else "", None if depot else readers, bool(depot))
    cases = (case for suite in suites().values() for case in suite.cases)
    return next((case.published for case in cases if case[:3] == wanted), None)


def published_for(district: District) -> Published | None:
    """The result for the district's crew, if it holds a public instance and poses the papers' problem."""
    instance = _unchanged_instance(district)
    return instance and published_result(instance.name, district.crew.readers, district.depot is not None)


def best_known_for(district: District) -> BestKnown | None:
    """The best known cost, if the district holds a public instance and has its routes start at the depot."""
    instance = None if district.depot is None else _unchanged_instance(district)
    return instance and best_known_costs().get(instance.name)


def beaten_costs(cost: float, published: Published | None, best_known: BestKnown | None) -> dict[str, float]:
    """The costs that are above this one, by their source."""
    costs = {best_known.credit: best_known.cost} if best_known else {}
    costs |= {"the papers": published.best} if published else {}
    return {source: other for source, other in costs.items() if cost < other}


def gap_percent(cost: float, lower_bound: float) -> float | None:
    if lower_bound <= 0:
        return 0.0 if cost <= 0 else None
    return 100 * (cost - lower_bound) / lower_bound


def _unchanged_instance(district: District) -> Instance | None:
    figures = district.benchmark
    if figures is None or district.depot not in (None, figures.depot):
        return None
    return None if district.crew.days != 1 or district.closed else recognise(district)


def _table() -> dict[str, Any]:
    return tomllib.loads((RESOURCES / "published.toml").read_text(encoding="utf-8"))


def _suite(entry: dict[str, Any], papers: dict[str, str]) -> Suite:
    cases = []
    for row in entry["cases"]:
        figures = dict(zip(entry["columns"], row, strict=True))
        instance, readers = figures.pop("instance"), figures.pop("readers", None)
        published = None
        if figures:
            is_optimum = "optimum" in figures
            bound = figures.pop("optimum" if is_optimum else "lower_bound")
            published = Published(bound, figures.pop("best"), figures, is_optimum)
        best_known = best_known_costs().get(instance) if entry["depot"] else None
        cases.append(Case(instance, readers, entry["depot"], published, best_known))
    citations = tuple(papers[key] for key in entry["papers"])
    return Suite(
        entry["title"], entry["depot"], entry["one_way"], citations, tuple(cases), entry.get("note", "")
    )
