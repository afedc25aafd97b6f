"""Saves and opens a district: a zip archive of plain data, with a version and a checksum for each part."""

import hashlib
import io
import zipfile
import zlib
from pathlib import Path
from typing import IO

import msgspec

from meterroute.errors import InputError, unreadable
from meterroute.language import tr
from meterroute.limits import MAX_METERS, MAX_SEGMENTS
from meterroute.model import District
from meterroute.store.atomic import replacing
from meterroute.store.consistency import first_fault
from meterroute.store.parts import MAX_ROWS, NEW_IN_VERSION_2, decode_parts, encode_parts, memory_bytes

FORMAT_VERSION = 2
MAX_DISTRICT_BYTES = 500_000_000  # unpacked
# Once opened, as `memory_bytes` foresees it: room for the longest meter list that can be loaded.
MAX_MEMORY_BYTES = 4_000_000_000

_MANIFEST = "meterroute.json"
_MAX_MANIFEST_BYTES = 100_000
_MAX_INDEX_BYTES = 1_000_000

# What zipfile, zlib and msgspec raise on damaged input.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    msgspec.MsgspecError,
    EOFError,
    LookupError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
)


class _Version(msgspec.Struct):
    version: int


class _Manifest(_Version):
    sha256: dict[str, str]


def save_district(district: District, path: Path | str) -> None:
    """Replaces the file whole or not at all, and never with one that could not be opened again."""
    if fault := first_fault(district):
        message = tr(
            "{path} was not written, because the district has a fault in its {part}. Undo the last change."
        )
        raise InputError(message.format(path=path, part=fault))
    if len(district.streets) > MAX_SEGMENTS or len(district.meters) > MAX_METERS:
        raise _too_large(path)
    with replacing(path) as temporary, zipfile.ZipFile(temporary, "w") as archive:
        checksums, memory = {}, 0
        for name, data in encode_parts(district):
            checksums[name] = hashlib.sha256(data).hexdigest()
            memory += memory_bytes(name, data)
            _add(archive, name, data)
        if memory > MAX_MEMORY_BYTES:
            raise _too_large(path)
        _add(archive, _MANIFEST, msgspec.json.encode(_Manifest(FORMAT_VERSION, checksums)))
        _check_size(archive, path)


def open_district(path: Path | str) -> District:
    """Raises `InputError` for a file that is missing, cut short, edited or from a newer version."""
    try:
        file = Path(path).open("rb")  # noqa: SIM115
    except OSError as error:
        raise unreadable(path, error) from error
    with file:
        try:
            return _read(file, path)
        except MemoryError:
            message = tr("There is not enough memory to open {path}. Close other programs, and try again.")
            raise InputError(message.format(path=path)) from None
        except _DAMAGE as error:
            raise _damaged(path) from error


def _add(archive: zipfile.ZipFile, name: str, data: bytes) -> None:
    # A ZipInfo has a fixed date, so that saving a district twice gives the same bytes.
    entry = zipfile.ZipInfo(name)
    entry.external_attr = 0o644 << 16
    archive.writestr(entry, data, zipfile.ZIP_DEFLATED, compresslevel=1)


def _read(file: IO[bytes], path: Path | str) -> District:
    start = file.read(2)
    if not start:
        raise InputError(tr("{path} is empty. Open a backup, or import the map again.").format(path=path))
    if start != b"PK":
        raise _foreign(path)
    _check_index(file, path)
    with zipfile.ZipFile(file) as archive:
        if not {_MANIFEST, "district.json"} & set(archive.namelist()):
            raise _foreign(path)
        manifest = _read_manifest(archive, path)
        checksums = manifest.sha256
        _check_size(archive, path)
        if sorted([*checksums, _MANIFEST]) != sorted(n for n in archive.namelist() if not n.endswith("/")):
            raise _damaged(path)
        _check_parts(archive, checksums, path)
        empty = NEW_IN_VERSION_2 if manifest.version == 1 else ()
        try:
            district = decode_parts(lambda name: io.BytesIO() if name in empty else _open_part(archive, name))
        except InputError as error:
            raise _damaged(path) from error
    if first_fault(district):
        raise _damaged(path)
    return district


def _check_parts(archive: zipfile.ZipFile, checksums: dict[str, str], path: Path | str) -> None:
    """Streams the parts, so that a file past a limit is refused before any of it is held in memory."""
    memory = 0
    for name, checksum in checksums.items():
        digest, rows = hashlib.sha256(), 0
        with _open_part(archive, name) as part:
            while chunk := part.read(1 << 20):
                digest.update(chunk)
                rows += chunk.count(b"\n")
                memory += memory_bytes(name, chunk)
                if memory > MAX_MEMORY_BYTES or rows > MAX_ROWS.get(name, rows):
                    raise _too_large(path)
        if digest.hexdigest() != checksum:
            raise _damaged(path)


def _check_index(file: IO[bytes], path: Path | str) -> None:
    """zipfile loads an archive's whole index at once. Its size is in the archive's closing record."""
    file.seek(max(0, file.seek(0, io.SEEK_END) - 70_000))
    _, found, record = file.read().rpartition(b"PK\x05\x06")
    if found and int.from_bytes(record[8:12], "little") > _MAX_INDEX_BYTES:
        raise _damaged(path)


def _open_part(archive: zipfile.ZipFile, name: str) -> io.BufferedReader:
    # zipfile bounds each read only for these two methods.
    if archive.getinfo(name).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError(f"{name} is not deflated")
    return io.BufferedReader(archive.open(name), 1 << 16)  # type: ignore[arg-type]


def _read_manifest(archive: zipfile.ZipFile, path: Path | str) -> _Manifest:
    with _open_part(archive, _MANIFEST) as part:
        data = part.read(_MAX_MANIFEST_BYTES)
    version = msgspec.json.decode(data, type=_Version).version
    if version > FORMAT_VERSION:
        message = tr(
            "{path} is from a newer version of meterroute (format {version}). Update it to open the file."
        )
        raise InputError(message.format(path=path, version=version))
    if version < 1:
        raise _damaged(path)
    return msgspec.json.decode(data, type=_Manifest)


def _check_size(archive: zipfile.ZipFile, path: Path | str) -> None:
    # zipfile unpacks no more of a part than its declared size.
    if sum(entry.file_size for entry in archive.infolist()) > MAX_DISTRICT_BYTES:
        raise _too_large(path)


def _foreign(path: Path | str) -> InputError:
    message = tr("{path} is not a district. Choose a .mroute file, or import a map to make one.")
    return InputError(message.format(path=path))


def _damaged(path: Path | str) -> InputError:
    message = tr(
        "{path} is damaged: it was cut short, or edited outside meterroute. "
        "Open a backup, or import the map again."
    )
    return InputError(message.format(path=path))


def _too_large(path: Path | str) -> InputError:
    message = tr(
        "{path} is over the limit of {segments} segments, {meters} meters, {size} MB unpacked or "
        "{memory} MB in memory. Split the area into smaller districts."
    )
    megabytes = {"size": MAX_DISTRICT_BYTES // 10**6, "memory": MAX_MEMORY_BYTES // 10**6}
    return InputError(message.format(path=path, segments=MAX_SEGMENTS, meters=MAX_METERS, **megabytes))
