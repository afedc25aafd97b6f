"""What a command shows: its summary on standard output, and everything else on standard error."""

from __future__ import annotations

import json
import re
import sys
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path

from meterroute.errors import InfeasibleError, InputError, MeterrouteError, Notice
from meterroute.progress import Progress

_SECONDS_BETWEEN_LINES = 5


class Status(IntEnum):
    DONE = 0
    FAULT = 1
    BAD_INPUT = 2
    NO_PLAN = 3
    INTERRUPTED = 130


def say(text: str | MeterrouteError) -> None:
    """The remedies of an error or a notice follow it, as flags."""
    remedies = text.remedies if isinstance(text, MeterrouteError | Notice) else ()
    flags = " or ".join(f"--{option}={value}" if value else f"--{option}" for option, value in remedies)
    print(f"{str(text).removesuffix('.')} ({flags})." if flags else text, file=sys.stderr, flush=True)


def report(as_json: bool, summary: Mapping[str, object], lines: Iterable[str]) -> None:
    print(json.dumps(summary, default=str) if as_json else "\n".join(lines), flush=True)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """A table as lines of text: the first column to the left, the others to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join([first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])]).rstrip()
        for first, *rest in rows
    ]


@contextmanager
def about(path: Path, unless: Path | None = None) -> Iterator[None]:
    """Names the file in an error from code that was given only the district, unless it names another."""
    try:
        yield
    except (InputError, InfeasibleError) as error:
        if not any(named and named.name in str(error) for named in (path, unless)):
            error.args = (f"{path}: {error}",)
        raise


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """A bar on a terminal; in a log or a pipe, a line every few seconds."""
    if not sys.stderr.isatty():
        yield _ProgressLines()
        return
    from rich import console, progress

    columns = (
        progress.SpinnerColumn("line"),
        progress.BarColumn(24),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
        progress.TextColumn("{task.description}", markup=False),
    )
    with progress.Progress(*columns, console=console.Console(stderr=True), transient=True) as bar:
        bar.add_task("", total=None)
        task = bar.tasks[0]

        def show(stage: str, share: float | None) -> None:
            # A task that reaches its total stops its clock, and `update` cannot take a total away.
            task.total = None if share is None else 1.001
            bar.update(task.id, description=stage, completed=share or 0)

        yield show


class _ProgressLines:
    """A line for each new stage, and for the same stage with new figures now and then."""

    def __init__(self) -> None:
        self._stages: set[str] = set()
        self._last_text, self._last_time = "", 0.0

    def __call__(self, stage: str, share: float | None) -> None:
        text = stage if share is None else f"{share:4.0%} {stage}"
        words = re.split(r"\d", stage)[0]
        due = words not in self._stages or time.monotonic() - self._last_time >= _SECONDS_BETWEEN_LINES
        if stage and due and text != self._last_text:
            self._stages.add(words)
            self._last_text, self._last_time = text, time.monotonic()
            say(text)
