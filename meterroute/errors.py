"""The errors that a user may see. Each message names the cause and the way out, in one or two sentences."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from meterroute.language import tr


class Remedy(NamedTuple):
    """An option that mends a fault. The command line shows it as a flag; the window may offer a button."""

    option: str  # as on the command line, without the dashes
    value: str = ""  # one that is likely to work, if any is known


class Notice(str):
    """A sentence for `notify` that comes with remedies."""

    remedies: tuple[Remedy, ...]

    def __new__(cls, text: str, *remedies: Remedy) -> Notice:
        notice = super().__new__(cls, text)
        notice.remedies = remedies
        return notice


class MeterrouteError(Exception):
    """Base of every error whose message is written for the planner. A message names no flag."""

    def __init__(self, *message: object, remedies: tuple[Remedy, ...] = ()) -> None:
        super().__init__(*message)
        self.remedies = remedies


class InputError(MeterrouteError):
    """A file, a value or a download cannot be used, or a file cannot be written."""


class InfeasibleError(MeterrouteError):
    """The work does not fit the crew. `segments` holds the ids of the segments at fault, if any are."""

    def __init__(
        self, message: str, segments: frozenset[int] = frozenset(), *, remedies: tuple[Remedy, ...] = ()
    ) -> None:
        super().__init__(message, remedies=remedies)
        self.segments = segments


class Cancelled(MeterrouteError):
    """The user stopped the job before it had a result."""


def unreadable(path: Path | str, error: OSError) -> InputError:
    """Why the system could not open a file, in plain words."""
    if isinstance(error, FileNotFoundError):
        message = tr("{path} does not exist. Check the name and the folder.")
    elif Path(path).is_dir():
        message = tr("{path} is a folder. Give the name of a file.")
    else:
        message = tr("{path} cannot be read ({cause}). Close it in other programs, or use a copy of it.")
    return InputError(message.format(path=path, cause=error.strerror or error))
