"""How a long job reports, and how it is cancelled."""

from collections.abc import Callable

Progress = Callable[[str, float | None], None]
"""Called several times a second with the stage in words and the share done (None when unknown).

The callback cancels the job by raising `Cancelled`.
"""


def silent(stage: str, share: float | None) -> None:
    """The progress callback for callers that show nothing."""


Notify = Callable[[str], None]
"""Given a sentence for each thing that a job assumed or put right."""


def unheard(notice: str) -> None:
    """The `Notify` of callers that show nothing."""


def never() -> bool:
    """The `cancelled` of callers that never cancel."""
    return False
