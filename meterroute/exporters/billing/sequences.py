"""The way in which a billing system numbers the meters of a route, as in 000010, 000020, 000030."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from itertools import pairwise
from typing import NamedTuple, TypeVar

from meterroute.model import Meter

_PARTS = re.compile(r"(\D*)(\d{1,18})(.*)", re.DOTALL)
_SMALLER_STEPS = (500, 100, 50, 10, 5, 2, 1)

_Value = TypeVar("_Value")


class Numbering(NamedTuple):
    first: int = 10
    step: int = 10
    digits: int = 0  # to which a number is padded with zeros
    prefix: str = ""
    suffix: str = ""

    def sequences(self, count: int, held: Collection[int | None] = ()) -> list[str]:
        """So many sequences, skipping the numbers in `held`.

        A route that is too long for the digits takes a smaller step, since billing fields do not grow.
        """

        def numbers(first: int, step: int) -> list[int]:
            series = range(first, first + (count + len(held)) * step, step)
            return [number for number in series if number not in held][:count]

        first, step = self.first, self.step
        for smaller in _SMALLER_STEPS:
            if self.digits and smaller <= step and max(numbers(first, step), default=0) >= 10**self.digits:
                first = step = smaller
        return [f"{self.prefix}{number:0{self.digits}d}{self.suffix}" for number in numbers(first, step)]


def numbering_of(meters: Iterable[Meter]) -> Numbering:
    """What most rows and routes do. Gaps, ties and meters that were squeezed in are outvoted."""
    parts = [(meter, found) for meter in meters if (found := _PARTS.fullmatch(meter.sequence))]
    if not parts:
        return Numbering()
    routes: defaultdict[tuple[str, str], set[int]] = defaultdict(set)
    for meter, found in parts:
        routes[meter.cycle, meter.route].add(int(found[2]))
    steps = Counter(b - a for numbers in routes.values() for a, b in pairwise(sorted(numbers)))
    step = min(steps, key=lambda each: (-steps[each], each), default=Numbering().step)
    first, starters = Counter(map(min, routes.values())).most_common(1)[0]
    is_usual_start = first <= step or starters > max(1, len(routes) / 2)
    padded = [len(found[2]) for _, found in parts if re.match(r"0\d", found[2])]
    return Numbering(
        first if is_usual_start else step,
        step,
        _commonest(padded) if padded else 0,
        _commonest(found[1] for _, found in parts),
        _commonest(found[3] for _, found in parts),
    )


def number_in(sequence: str) -> int | None:
    found = _PARTS.fullmatch(sequence)
    return int(found[2]) if found else None


def are_in_order(meters: Iterable[Meter]) -> bool:
    """Whether their sequences rise already, with no ties."""
    found = [number_in(meter.sequence) for meter in meters]
    numbers = [number for number in found if number is not None]
    return len(numbers) == len(found) and all(a < b for a, b in pairwise(numbers))


def _commonest(values: Iterable[_Value]) -> _Value:
    return Counter(values).most_common(1)[0][0]
