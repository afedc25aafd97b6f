"""Writes a file whole or not at all."""

import errno
import glob
import os
import secrets
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from meterroute.errors import InputError
from meterroute.language import tr

_ABANDONED_SECONDS = 3600
_WINDOWS_LOCK_CODES = (32, 33)  # a sharing violation, a lock violation


@contextmanager
def replacing(path: Path | str) -> Iterator[Path]:
    """Yields an unused name with the same suffix. What is written there replaces `path` at the end.

    After an exception or a kill, `path` is as it was. An `OSError` becomes an `InputError` in plain words.
    """
    path = Path(path)
    try:
        if path.is_dir():
            raise InputError(tr("{path} is a folder. Give the name of a file.").format(path=path))
        is_stream = path.exists() and not path.is_file()
        with _copied_to(path) if is_stream else _renamed_to(path) as temporary:
            yield temporary
    except OSError as error:
        raise InputError(_explain(error).format(path=path, cause=error.strerror or error)) from error


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = tr("The folder {path} cannot be made: {cause}. Choose another folder.")
        raise InputError(message.format(path=folder, cause=error.strerror)) from error


@contextmanager
def _renamed_to(path: Path) -> Iterator[Path]:
    target = Path(os.path.realpath(path))  # a link stays a link
    if target.exists() and not os.access(target, os.W_OK):
        message = tr("{path} is read-only, and was left as it was. Save under another name.")
        raise InputError(message.format(path=path))
    prefix = f".{target.stem[:40]}.unfinished-"
    temporary = target.with_name(prefix + secrets.token_hex(4) + target.suffix)
    # Libraries report a folder that cannot be written in their own ways, so try it before they do.
    temporary.touch(exist_ok=False)
    try:
        temporary.unlink()
        _remove_abandoned(target.parent, prefix)
        yield temporary
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, temporary)
        _rename(temporary, target, path)
    finally:
        with suppress(OSError):
            temporary.unlink()


@contextmanager
def _copied_to(stream: Path) -> Iterator[Path]:
    """A pipe or a device must be written to, never replaced."""
    with tempfile.TemporaryDirectory() as folder:
        temporary = Path(folder) / stream.name
        yield temporary
        with temporary.open("rb") as source, stream.open("wb") as sink:
            shutil.copyfileobj(source, sink)


def _rename(temporary: Path, target: Path, shown: Path) -> None:
    # Virus scanners and sync clients hold a new file for a moment; Excel holds it until it is closed.
    for pause_seconds in (0, 0.05, 0.15, 0.4):
        time.sleep(pause_seconds)
        with suppress(PermissionError):
            temporary.replace(target)
            return
    raise InputError(_locked().format(path=shown))


def _remove_abandoned(folder: Path, prefix: str) -> None:
    """Clears away what a killed save left behind."""
    with suppress(OSError):
        for leftover in folder.glob(glob.escape(prefix) + "*"):
            if time.time() - leftover.stat().st_mtime > _ABANDONED_SECONDS:
                leftover.unlink()


def _locked() -> str:
    return tr("{path} is locked, and was left as it was. Close it in the other program, or use another name.")


def _explain(error: OSError) -> str:
    if getattr(error, "winerror", None) in _WINDOWS_LOCK_CODES:
        return _locked()
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return tr("{path} was not written, because the disk is full. Free some space, or use another disk.")
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return tr("{path} was not written, because its folder is read-only. Choose another folder.")
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr("{path} was not written, because its folder does not exist. Create it, or choose another.")
    return tr("{path} was not written ({cause}). Choose another name or folder.")
