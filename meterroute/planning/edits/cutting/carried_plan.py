"""Carries a plan onto streets that are cut in another way.

A *visit* is a run of steps on one street. It keeps the ends by which it comes and goes, so a route stays
unbroken. In between it reads the new pieces whose work it read before, and goes no further than they need.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from meterroute.model import District, Plan, Route, RouteKey, Segment, Step, Streets

Reading = tuple[RouteKey, Step]
Choose = Callable[[Segment, Sequence[Reading]], Sequence[Reading]]
"""Given a new piece and the readings of its whole segment, those that are to read it."""


def carried_plan(old: District, new: Streets, choose: Choose) -> Plan | None:
    """The plan of `old`, on the new streets. If a step changes, the plan is out of date."""
    plan = old.plan
    if plan is None or not (old.streets.wholes or new.wholes):
        return plan
    carrier = _Carrier(old, new, choose)
    routes, heirs = carrier.carried(plan.routes)
    usual = carrier.carried(plan.usual)[0]
    if (routes, usual) == (plan.routes, plan.usual) and plan.moved <= new.index.keys():
        return plan

    def renamed(ids: Sequence[int]) -> tuple[int, ...]:
        return tuple(heir for id_ in ids for heir in heirs.get(id_, [id_]))

    return replace(
        plan,
        routes=routes,
        usual=usual,
        basis="",
        moved=frozenset(renamed([*plan.moved])).intersection(new.index),
        former=tuple(route._replace(segments=renamed(route.segments)) for route in plan.former),
    )


class _Carrier:
    def __init__(self, old: District, new: Streets, choose: Choose) -> None:
        self._old, self._is_open, self._choose = old.streets, old.depot is None, choose
        before, self._pieces = _by_street(old.streets), _by_street(new)
        self._changed = {
            street
            for street, pieces in self._pieces.items()
            if [(s.id, s.span) for s in pieces] != [(s.id, s.span) for s in before.get(street, ())]
        }

    def carried(self, routes: Sequence[Route]) -> tuple[tuple[Route, ...], dict[int, list[int]]]:
        """The routes, and for each segment that they read the new ones that take its place."""
        readings: dict[int, list[Reading]] = {}
        for route in routes:
            for step in route.steps:
                if step.read and step.segment in self._old.index:
                    readings.setdefault(self._old[step.segment].whole_id, []).append((route.key, step))
        work: dict[Reading, list[Segment]] = {each: [] for some in readings.values() for each in some}
        for piece in (piece for pieces in self._pieces.values() for piece in pieces if piece.has_work):
            for reading in (
                self._choose(piece, readings[piece.whole_id]) if piece.whole_id in readings else ()
            ):
                work[reading].append(piece)
        carried = (replace(route, steps=tuple(self._steps(route, work))) for route in routes)
        heirs = {step.segment: [piece.id for piece in pieces] for (_, step), pieces in work.items()}
        return tuple(route for route in carried if route.steps), heirs

    def _steps(self, route: Route, work: dict[Reading, list[Segment]]) -> Iterator[Step]:
        old = self._old
        runs = groupby(
            route.steps, lambda step: old.street_id(step.segment) if step.segment in old.index else None
        )
        visits = [(street, list(steps)) for street, steps in runs]
        for number, (street, steps) in enumerate(visits):
            if street is None or street not in self._pieces:
                yield from steps
                continue
            tasks = [(piece, step) for step in steps if step.read for piece in work[route.key, step]]
            same_work = [piece.id for piece, _ in tasks] == [step.segment for step in steps if step.read]
            if street not in self._changed and same_work:
                yield from steps
                continue
            start, end = (
                old[steps[0].segment].span[not steps[0].forward],
                old[steps[-1].segment].span[steps[-1].forward],
            )
            yield from _visit(
                self._pieces[street],
                tasks,
                None if self._is_open and number == 0 else start,
                None if self._is_open and number == len(visits) - 1 else end,
            )


def _by_street(streets: Streets) -> dict[int, list[Segment]]:
    pieces: dict[int, list[Segment]] = {}
    for segment in streets:
        pieces.setdefault(streets.street_id(segment.id), []).append(segment)
    return pieces


def _visit(
    pieces: Sequence[Segment], tasks: Sequence[tuple[Segment, Step]], at: float | None, end: float | None
) -> Iterator[Step]:
    """From `at` by way of the tasks to `end`. Each is a share of the street, or None where the route ends."""
    # Where one step's work is now several pieces, they are read in that step's direction.
    turn = {step: number for number, (_, step) in enumerate(tasks)}
    ordered = sorted(
        tasks, key=lambda task: (turn[task[1]], sum(task[0].span) * (1 if task[1].forward else -1))
    )
    before = None
    for piece, step in ordered:
        if before and before.segment == piece.id:
            continue
        comes_back = before and before.segment == piece.twin and not piece.one_way
        forward = not before.forward if before and comes_back else step.forward
        yield from _walk(pieces, at, piece.span[not forward])
        yield (before := Step(piece.id, forward, True))
        at = piece.span[forward]
    yield from _walk(pieces, at, end)


def _walk(pieces: Sequence[Segment], start: float | None, end: float | None) -> Iterator[Step]:
    """Along the street by its shortest pieces, which lead from each cut to the next."""
    while start is not None and end is not None and start != end:
        forward = start < end
        onward = [piece for piece in pieces if piece.span[not forward] == start]
        piece = min(onward, key=lambda piece: piece.span[1] - piece.span[0])
        yield Step(piece.id, forward, False)
        start = piece.span[forward]
