"""A cache for what is derived from the model's immutable values."""

from collections.abc import Callable
from functools import wraps
from operator import is_
from typing import Any, TypeVar

_Result = TypeVar("_Result")
_KEPT = 3


def remember(derive: Callable[..., _Result]) -> Callable[..., _Result]:
    """Keeps the last few results by the identity of the arguments, since hashing a city is slow.

    Threads may share it. The list is only ever replaced whole, so at worst two derive the same value.
    """
    kept: list[tuple[tuple[Any, ...], _Result]] = []

    @wraps(derive)
    def remembered(*arguments: Any) -> _Result:
        nonlocal kept
        for earlier, result in kept:
            if all(map(is_, earlier, arguments)):
                return result
        result = derive(*arguments)
        kept = [(arguments, result), *kept[: _KEPT - 1]]
        return result

    return remembered
