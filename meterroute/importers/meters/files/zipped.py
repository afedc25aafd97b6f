"""A table that comes in a zip archive, as published address files do."""

import io
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from meterroute.errors import InputError
from meterroute.importers.meters.table import MAX_LIST_BYTES
from meterroute.importers.text.files import too_many_bytes
from meterroute.language import tr

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".txt")  # a read-me is a .txt
_WORKBOOK_PARTS = {"[Content_Types].xml", "content.xml"}


def unzipped(path: Path, data: bytes) -> tuple[str, bytes]:
    """The name and the bytes of the table in the archive, or of the file itself if it is no such archive."""
    if not data.startswith(b"PK\x03\x04"):
        return path.name, data
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return path.name, data  # to be refused as a damaged workbook
    members = {PurePosixPath(member.filename.replace("\\", "/")): member for member in archive.infolist()}
    visible = [name for name in members if not name.name.startswith((".", "~$"))]
    by_suffix = ([name for name in visible if name.suffix.lower() == suffix] for suffix in TABLE_SUFFIXES)
    names = next(filter(None, by_suffix), [])
    if not names or _WORKBOOK_PARTS.intersection(archive.namelist()):
        return path.name, data
    if len(names) > 1:
        message = tr("{path} holds several tables: {names}. Unpack it, and choose one.")
        raise InputError(message.format(path=path, names=", ".join(name.name for name in names)[:300]))
    member = members[names[0]]
    if member.file_size > MAX_LIST_BYTES:
        raise too_many_bytes(path / names[0].name, MAX_LIST_BYTES)
    try:
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise NotImplementedError  # the others unpack with no limit on memory
        with archive.open(member) as file:
            return names[0].name, file.read(MAX_LIST_BYTES)
    except (RuntimeError, ValueError, OSError, EOFError, zlib.error, zipfile.BadZipFile) as error:
        message = tr("{file} cannot be unpacked; it may have a password. Unpack it yourself first.")
        raise InputError(message.format(file=path.name)) from error
