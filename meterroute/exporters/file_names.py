"""Names for the files of single routes, safe on every system whatever a reader is called."""

import re
import unicodedata
from pathlib import Path

from meterroute.model import District, Route
from meterroute.planning.current.codes import codes_of

_LONGEST_NAME = 40


def route_path(district: District, route: Route, path: Path, suffix: str) -> Path:
    """`sheets.pdf` gives `sheets - 01 Ana.pdf` beside it; any other path is the folder for `01 Ana.pdf`.

    The leading numbers keep the names distinct and in order, and no such name is reserved on Windows.
    """
    number = f"{route.reader:0{max(2, len(str(district.crew.readers or 0)))}}"
    if district.crew.days > 1 or route.day > 1:
        number = f"{route.day:0{len(str(district.crew.days))}}-{number}"
    title = f"{codes_of(district).of_route(route.key)} {district.crew.name_of(route.reader)}"
    words = re.findall(r"[\w-]+", unicodedata.normalize("NFC", title))
    name = f"{number} {' '.join(words)[:_LONGEST_NAME]}".strip() + suffix
    if path.suffix.lower() == suffix and not path.is_dir():
        return path.with_name(f"{path.stem} - {name}")
    return path / name
