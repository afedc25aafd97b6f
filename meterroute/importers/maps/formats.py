"""Tells a map file's format from its content, and opens zip archives within the limits."""

import re
import shutil
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum, auto
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.maps.files import (
    check_count,
    check_file,
    check_unpacking,
    reading,
    text_encoding,
    unpacked_chunks,
)
from meterroute.language import tr
from meterroute.progress import Progress

SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg")
_MAIN_SUFFIXES = (".shp", ".gpkg", ".geojson", ".graphml", ".osm", ".pbf", ".kml", ".json")


class Format(Enum):
    OSM_XML = auto()
    OSM_PBF = auto()
    GEOPACKAGE = auto()
    SHAPEFILE = auto()
    JSON = auto()
    GRAPHML = auto()
    KML = auto()
    ZIP = auto()
    UNKNOWN = auto()


def format_of(path: Path) -> Format:
    check_file(path)
    with reading(path), path.open("rb") as file:
        magic = file.read(32)
    # GDAL is given only files that begin as these two do: its other drivers can fetch from the network.
    if magic.startswith(b"SQLite format 3\0"):
        return Format.GEOPACKAGE
    if magic.startswith(b"\0\0\x27\x0a"):
        return Format.SHAPEFILE
    if magic.startswith(b"PK\x03\x04"):
        return Format.ZIP
    if b"\x09OSMHeader" in magic:
        return Format.OSM_PBF
    head = next(unpacked_chunks(path), b"")
    text = head.decode(text_encoding(head), "replace").lstrip()
    if text.startswith(("{", "[")):
        return Format.JSON
    roots = {"osm": Format.OSM_XML, "graphml": Format.GRAPHML, "kml": Format.KML}
    root = re.search(r"<(osm|graphml|kml)[\s>/]", text) if text.startswith("<") else None
    return roots[root[1]] if root else Format.UNKNOWN


@contextmanager
def main_files(path: Path, progress: Progress) -> Iterator[list[Path]]:
    """The files to read: this one, the .shp that it is a part of, or the maps in it if it is an archive."""
    if path.suffix.lower() in SHAPEFILE_PARTS and (main := sibling(path, ".shp")):
        path = main
    if format_of(path) is not Format.ZIP:
        yield [path]
        return
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        with reading(path):
            files = _unzip(path, Path(folder), progress)
        yield files


def sibling(path: Path, suffix: str) -> Path | None:
    """The file of the same name with this suffix, in either case."""
    return next(
        (p for p in (path.with_suffix(suffix), path.with_suffix(suffix.upper())) if p.is_file()), None
    )


def _unzip(path: Path, folder: Path, progress: Progress) -> list[Path]:
    try:
        with zipfile.ZipFile(path) as archive:
            members = {
                name: member
                for member in archive.infolist()
                if (name := PurePosixPath(member.filename.replace("\\", "/"))).suffix.lower()
                in (*_MAIN_SUFFIXES, *SHAPEFILE_PARTS)
                and not name.name.startswith(".")
                and not member.is_dir()
            }
            check_count(path.name, len(members), limits.MAX_ARCHIVE_FILES, tr("files"))
            # zipfile reads no more of a member than the size that it declares.
            check_unpacking(path, path.stat().st_size, sum(member.file_size for member in members.values()))
            parents = sorted({name.parent for name in members})
            files: list[Path] = []
            for name, member in members.items():
                progress(tr("Unpacking the map"), len(files) / len(members))
                stem = re.sub(r"[^\w .-]", "_", name.stem)
                files.append(folder / str(parents.index(name.parent)) / f"{stem}{name.suffix.lower()}")
                files[-1].parent.mkdir(exist_ok=True)
                with archive.open(member) as source, files[-1].open("wb") as target:
                    shutil.copyfileobj(source, target)
    except (RuntimeError, ValueError) as error:
        message = tr("{file} cannot be unpacked; it may have a password. Unpack it yourself first.")
        raise InputError(message.format(file=path.name)) from error
    for suffix in _MAIN_SUFFIXES:
        if found := sorted(file for file in files if file.suffix == suffix):
            return found
    message = tr("{file} holds no map. Choose an archive with a Shapefile, GeoPackage or GeoJSON file in it.")
    raise InputError(message.format(file=path.name))
