"""Keeps a long loop open to progress and to cancelling."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from meterroute.progress import Progress

T = TypeVar("T")


def with_progress(items: Sequence[T], stage: str, progress: Progress) -> Iterator[T]:
    """The items, with a progress call for every few thousand."""
    for start in range(0, len(items), 2000):
        progress(stage, start / len(items))
        yield from items[start : start + 2000]
