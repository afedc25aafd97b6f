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
    check_size,
    check_unpacking,
    reading,
    text_encoding,
    unpacked_chunks,
)
from meterroute.language import tr
from meterroute.progress import Progress

SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg")
GEODATABASE_PARTS = (".gdbtable", ".gdbtablx")  # the others are indexes and locks
_GEODATABASE_CATALOGUE = "a00000001.gdbtable"
# Of an archive that holds several kinds, the first is read.
_MAIN_SUFFIXES = (".shp", ".gpkg", ".gdb", ".geojson", ".graphml", ".osm", ".pbf", ".kml", ".json", ".dbf")
_INNER_ARCHIVES = (".kmz", ".zip")


class Format(Enum):
    OSM_XML = auto()
    OSM_PBF = auto()
    GEOPACKAGE = auto()
    SHAPEFILE = auto()
    DBASE = auto()  # a Shapefile's table, without its shapes
    GEODATABASE = auto()
    JSON = auto()
    GRAPHML = auto()
    KML = auto()
    ZIP = auto()
    UNKNOWN = auto()


def format_of(path: Path) -> Format:
    if tables := geodatabase_files(path):
        with reading(path):
            check_size(path, sum(table.stat().st_size for table in tables))
        return Format.GEODATABASE
    check_file(path)
    with reading(path), path.open("rb") as file:
        magic = file.read(32)
    # GDAL is given only files that begin as its formats do: its other drivers can fetch from the network.
    if magic.startswith(b"SQLite format 3\0"):
        return Format.GEOPACKAGE
    if magic.startswith(b"\0\0\x27\x0a"):
        return Format.SHAPEFILE
    if path.suffix.lower() == ".dbf" and magic[30:32] == b"\0\0" and b"<" not in magic[:4]:
        return Format.DBASE
    if magic.startswith(b"PK\x03\x04"):
        return Format.ZIP
    if b"\x09OSMHeader" in magic:
        return Format.OSM_PBF
    head = next(unpacked_chunks(path), b"")
    text = head.decode(text_encoding(head), "replace").lstrip()
    if text.startswith(("{", "[")):
        return Format.JSON
    roots = {"osm": Format.OSM_XML, "graphml": Format.GRAPHML, "kml": Format.KML}
    root = re.search(r"<(?:\w+:)?(osm|graphml|kml)[\s>/]", text) if text.startswith("<") else None
    return roots[root[1]] if root else Format.UNKNOWN


@contextmanager
def main_files(path: Path, progress: Progress) -> Iterator[list[Path]]:
    """The files to read: this one, the whole that it is a part of, or the maps in it if it is an archive."""
    path = whole_of(path)
    if format_of(path) is not Format.ZIP:
        yield [path]
        return
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        with reading(path):
            files = _unzip(path, Path(folder), progress)
        if not files:
            message = tr(
                "{file} holds no map. Choose an archive with a Shapefile, GeoPackage, file geodatabase, "
                "KML or GeoJSON file in it."
            )
            raise InputError(message.format(file=path.name))
        yield files


def whole_of(path: Path) -> Path:
    """The .shp file or the geodatabase's folder that a file is a part of; otherwise the file."""
    if path.suffix.lower() in SHAPEFILE_PARTS:
        return sibling(path, ".shp") or path
    is_part = path.suffix.lower() in GEODATABASE_PARTS or path.name.lower() == "gdb"
    return path.absolute().parent if is_part and geodatabase_files(path.absolute().parent) else path


def geodatabase_files(folder: Path) -> list[Path]:
    """The files of a file geodatabase's tables; none if this is no such folder."""
    with reading(folder):
        files = list(folder.iterdir()) if folder.is_dir() else []
    if any(file.name.lower() == _GEODATABASE_CATALOGUE for file in files):
        return [file for file in files if file.suffix.lower() in GEODATABASE_PARTS]
    return []


def map_members(archive: zipfile.ZipFile) -> dict[PurePosixPath, zipfile.ZipInfo]:
    """The archive's files that may belong to a map, by their names. None in a workbook."""
    if not {"[Content_Types].xml", "mimetype"}.isdisjoint(archive.namelist()):
        return {}
    return {
        name: member
        for member in archive.infolist()
        if (name := PurePosixPath(member.filename.replace("\\", "/"))).suffix.lower()
        in (*_MAIN_SUFFIXES, *SHAPEFILE_PARTS, *GEODATABASE_PARTS, *_INNER_ARCHIVES)
        and not name.name.startswith(".")
        and not member.filename.endswith(("/", "\\"))
    }


def sibling(path: Path, suffix: str) -> Path | None:
    """The file of the same name with this suffix, in either case."""
    return next(
        (p for p in (path.with_suffix(suffix), path.with_suffix(suffix.upper())) if p.is_file()), None
    )


def _unzip(path: Path, folder: Path, progress: Progress) -> list[Path]:
    """The maps in the archive, or else those in the archives in it. All count towards one limit."""
    files = _extract(path, path, folder / "outer", [], progress)
    if not (found := _maps_among(files)):
        for number, inner in enumerate([file for file in files if file.suffix in _INNER_ARCHIVES]):
            files += _extract(inner, path, folder / str(number), files, progress)
    return found or _maps_among(files)


def _maps_among(files: list[Path]) -> list[Path]:
    wholes = {file.parent if file.name == _GEODATABASE_CATALOGUE else file for file in files}
    found = (sorted(whole for whole in wholes if whole.suffix == suffix) for suffix in _MAIN_SUFFIXES)
    return next(filter(None, found), [])


def _extract(path: Path, given: Path, folder: Path, earlier: list[Path], progress: Progress) -> list[Path]:
    """Unpacks an archive, which is the `given` file or lies in it, after the files `earlier`."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = map_members(archive)
            check_count(given.name, len(earlier) + len(members), limits.MAX_ARCHIVE_FILES, tr("files"))
            # zipfile reads no more of a member than the size that it declares.
            sizes = [file.stat().st_size for file in earlier] + [each.file_size for each in members.values()]
            check_unpacking(given, given.stat().st_size, sum(sizes))
            parents = sorted({name.parent for name in members})
            stems: dict[str, str] = {}  # Windows lets the parts of a Shapefile differ in letter case
            files: list[Path] = []
            for name, member in members.items():
                progress(tr("Unpacking the map"), len(files) / len(members))
                home = folder / str(parents.index(name.parent))
                stem = stems.setdefault(name.stem.lower(), _plain_name(name.stem))
                if name.suffix.lower() in GEODATABASE_PARTS:
                    home, stem = home / f"{_plain_name(name.parent.stem or given.stem)}.gdb", stem.lower()
                files.append(home / f"{stem}{name.suffix.lower()}")
                home.mkdir(parents=True, exist_ok=True)
                with archive.open(member) as source, files[-1].open("wb") as target:
                    shutil.copyfileobj(source, target)
    except (RuntimeError, ValueError) as error:
        message = tr("{file} cannot be unpacked; it may have a password. Unpack it yourself first.")
        raise InputError(message.format(file=given.name)) from error
    return files


def _plain_name(name: str) -> str:
    return re.sub(r"[^\w .-]", "_", name)
