"""Tells whether another program has written to a file."""

from pathlib import Path

Stamp = tuple[int, int]


def stamp_of(path: Path | None) -> Stamp | None:
    """The file's time and size; None if there is no file."""
    if path is None:
        return None
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
