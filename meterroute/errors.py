"""The errors that a user may see. Each message names the cause and the way out, in one or two sentences."""

from pathlib import Path

from meterroute.language import tr


class MeterrouteError(Exception):
    """Base of every error whose message is written for the planner."""


class InputError(MeterrouteError):
    """A file, a value or a download cannot be used, or a file cannot be written."""


class InfeasibleError(MeterrouteError):
    """The work does not fit the crew. `segments` holds the ids of the segments at fault, if any are."""

    def __init__(self, message: str, segments: frozenset[int] = frozenset()) -> None:
        super().__init__(message)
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
