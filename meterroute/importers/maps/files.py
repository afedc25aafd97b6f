"""Reading the bytes of a map file within the limits: its size, and what it unpacks to."""

import bz2
import gzip
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from meterroute import limits
from meterroute.errors import InputError, unreadable
from meterroute.importers.text.encoding import guess_encoding
from meterroute.language import grouped, tr
from meterroute.progress import Progress, silent

CHUNK_BYTES = 1 << 18
_RATIO_APPLIES_FROM_BYTES = 20_000_000


def check_file(path: Path) -> None:
    """Refuses a file that is missing, empty or too large."""
    with reading(path):
        if path.is_dir():
            raise InputError(tr("{file} is a folder. Choose the map file inside it.").format(file=path))
        size = path.stat().st_size
    if size == 0:
        raise InputError(tr("{file} is empty. Download or export it again.").format(file=path.name))
    check_size(path, size)


def check_size(path: Path, size_bytes: int) -> None:
    check_count(path.name, size_bytes // 10**6, limits.MAX_FILE_BYTES // 10**6, tr("megabytes"))


def check_count(source: str, count: int, limit: int, things: str) -> None:
    if count > limit:
        message = tr("{file} is over the limit of {limit} {things}. Use a map of a smaller area.")
        raise InputError(message.format(file=source, limit=grouped(limit), things=things))


def check_unpacking(path: Path, packed_bytes: int, unpacked_bytes: int) -> None:
    """Refuses a file that unpacks as no real map does, long before it reaches the limit on size."""
    allowed = max(_RATIO_APPLIES_FROM_BYTES, limits.MAX_UNPACKING_RATIO * packed_bytes)
    if unpacked_bytes > allowed:
        message = tr(
            "{file} unpacks to more than {limit} times its size, which is over the limit. "
            "If it is a real map, unpack it first."
        )
        raise InputError(message.format(file=path.name, limit=limits.MAX_UNPACKING_RATIO))
    limit = limits.MAX_UNPACKED_BYTES // 10**6
    check_count(path.name, unpacked_bytes // 10**6, limit, tr("megabytes when unpacked"))


def damaged(path: Path, cause: object) -> InputError:
    message = tr("{file} is damaged or incomplete ({cause}). Download or export it again.")
    return InputError(message.format(file=path.name, cause=str(cause).strip().rstrip(".")[:160]))


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Puts what the system and the unpackers raise into plain words."""
    try:
        yield
    except (OSError, EOFError, zlib.error, zipfile.BadZipFile, NotImplementedError) as error:
        if isinstance(error, OSError) and error.errno:
            raise unreadable(path, error) from error
        raise damaged(path, error) from error


def unpacked_chunks(path: Path, progress: Progress = silent) -> Iterator[bytes]:
    """The file's content, unpacked if it is gzip or bzip2, whatever its name says."""
    stage = tr("Reading the map")
    with reading(path), path.open("rb") as packed:
        magic, size, total = packed.read(3), path.stat().st_size, 0
        packed.seek(0)
        stream: IO[bytes] | gzip.GzipFile = packed
        if magic.startswith(b"\x1f\x8b"):
            stream = gzip.GzipFile(fileobj=packed)
        elif magic == b"BZh":
            stream = bz2.BZ2File(packed)
        while chunk := stream.read(CHUNK_BYTES):
            total += len(chunk)
            check_unpacking(path, packed.tell(), total)
            progress(stage, packed.tell() / size)
            yield chunk


def text_encoding(head: bytes) -> str:
    """The encoding that a text's first bytes mark or declare."""
    marked = guess_encoding(head[:4096])
    if marked.startswith("utf-") and marked != "utf-8":
        return marked
    declared = re.match(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""", head)
    name = declared[1].decode() if declared else "utf-8"
    try:
        # A declaration that could be read as ASCII is wrong if it names a wide encoding.
        return name if "<".encode(name) == b"<" else "utf-8"
    except (LookupError, UnicodeError):
        return "utf-8"


def too_deep(path: Path) -> InputError:
    message = tr("{file} is nested more than {limit} levels deep, which no map is. Export it again.")
    return InputError(message.format(file=path.name, limit=limits.MAX_NESTING))
