"""Numbers, angles and times as people and spreadsheets write them. A cell that is none of them gives NaN."""

import re
from collections.abc import Sequence
from math import isnan, nan
from statistics import median

UNIT_SECONDS = {"seconds": 1, "minutes": 60, "hours": 3600}

_PLACEHOLDER = re.compile(r"#?n/?[adv]|nan|[<(\[]?(?:null|nulo)[>)\]]?|none|nil|\\n|[-–—?.]*", re.IGNORECASE)
_PLAIN = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?")
_GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ".,"}
_SIGNS = str.maketrans("−–‑", "---", " \xa0\u202f\u2009'’")
_DECIMAL = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"([nsewol]?) *([-+]?){_DECIMAL}"
    rf"(?:[°º˚d: ]+(?:{_DECIMAL}(?:['′’´: ]+(?:{_DECIMAL}[\"″”'′’´ ]*)?)?)?)?([nsewol]?)"
)
_CLOCK = re.compile(rf"(?:(\d+):)?(\d*):{_DECIMAL}(?: *min)?")
_WITH_UNITS = re.compile(
    rf"(?:{_DECIMAL} *(?:m|min[a-z]*\.?|['′]))? *(?:{_DECIMAL} *(?:s|se[cgk][a-z]*\.?|[\"″]))?"
)
_LONGEST = 60  # characters; no number is longer


def is_blank(cell: str) -> bool:
    return bool(_PLACEHOLDER.fullmatch(cell))


def as_text(cell: str) -> str:
    """Undoes what protects leading zeros from Excel ('007 and ="007"), and the .0 of a number's export."""
    if found := re.fullmatch(r"=\"(.*)\"|'(\d+)|(\d+)\.0", cell):
        return found[1] or found[2] or found[3] or ""
    return cell


def as_code(cell: str) -> str:
    """A code such as a route's, with its zeros, or "" if the cell has none."""
    return "" if is_blank(cell) else as_text(cell)


def number(cell: str, grouping: str = "") -> float:
    """A lone point or comma is the decimal mark, unless it is `grouping` and three digits follow it."""
    if not 0 < len(cell) <= _LONGEST:
        return nan
    if not grouping and _PLAIN.fullmatch(cell):
        return float(cell)
    text = as_text(cell).translate(_SIGNS)
    for mark, other in (".,", ",."):
        whole, has_decimals, decimals = text.partition(other)
        if _GROUPED[mark].fullmatch(whole) and (has_decimals or mark in grouping or whole.count(mark) > 1):
            text = f"{whole.replace(mark, '')}.{decimals}"
            break
    text = text.replace(",", ".")
    return float(text) if _PLAIN.fullmatch(text) else nan


def grouping_mark(cells: Sequence[str]) -> str:
    """The marks that group thousands in these cells, as far as they show it."""
    distinct = set(cells[:5000])
    for mark, other in (".,", ",."):
        if any(
            mark in cell and cell[-1].isdigit() and not _GROUPED[mark].fullmatch(cell) for cell in distinct
        ):
            return other
    # 1.200 among whole numbers is twelve hundred; among 30.000 and 45.000 it is not.
    is_whole = any(cell.isdecimal() or cell.count(".") > 1 or cell.count(",") > 1 for cell in distinct)
    return ".," if is_whole else ""


def coordinate(cell: str, grouping: str = "", o_is_west: bool = False) -> float:
    """Also reads 30°01'45"S. O stands for both Oeste and Ost, so the caller says which."""
    value = number(cell, grouping) if " " not in cell or "." not in cell or len(cell.split()[0]) > 3 else nan
    if not isnan(value) or not 0 < len(cell) <= _LONGEST:
        return value
    found = _ANGLE.fullmatch(cell.lower().replace("−", "-"))
    if not found:
        return number(cell, grouping)
    before, sign, *parts, after = found.groups()
    degrees, minutes, seconds = (number(part or "0") for part in parts)
    if minutes >= 60 or seconds > 60:
        return number(cell, grouping)
    negative = sign == "-" or (before or after) in ("s", "w", "o" if o_is_west else "w")
    return (-1 if negative else 1) * (degrees + minutes / 60 + seconds / 3600)


def coordinate_pair(cell: str) -> tuple[str, str]:
    """The x and y of "latitude, longitude" or of "POINT (x y)"."""
    text = re.sub(r"^[^(]*\(|[)\[\]]", "", cell[:200]).strip()
    for separator in (r"[;/]", r", +", r",", r"(?<=[NSns]) +", r" +"):
        parts = [part.strip() for part in re.split(separator, text)]
        if "point" in cell.lower() and len(parts) > 1:
            return parts[0], parts[1]
        if len(parts) == 2:
            return parts[1], parts[0]
    return cell, cell


def durations(cells: Sequence[str], unit: str) -> list[float]:
    """Seconds. `unit` is that of bare numbers; "1:30" and "2 min" have their own."""
    grouping = grouping_mark(cells) if unit == "seconds" else ""
    bare = {cell: number(cell, grouping) for cell in set(cells)}
    scale = UNIT_SECONDS[unit]
    if unit != "hours" and 0 < median([value for value in bare.values() if value > 0] or [1]) < 0.01:
        scale = 86_400  # a spreadsheet's times, saved without their format, are parts of a day
    # A spreadsheet takes a typed 1:30 for an hour and a half, and writes it back as 01:30:00.
    clocks = [cell for cell in bare if cell.count(":") == 2]
    in_hours = (
        all(cell.endswith(":00") for cell in clocks)
        and median(map(spelt_out_seconds, clocks or ["0s"])) >= 600
    )
    seconds = {
        cell: spelt_out_seconds(cell) / (60 if in_hours and cell.count(":") == 2 else 1)
        if isnan(value)
        else value * scale
        for cell, value in bare.items()
    }
    return [seconds[cell] for cell in cells]


def spelt_out_seconds(cell: str) -> float:
    """Of a time that carries its own unit, as "1:30" and "2 min" do."""
    text = cell.lower() if len(cell) <= _LONGEST else ""
    if clock := _CLOCK.fullmatch(text):
        seconds = number(clock[3])
        return 3600 * int(clock[1] or 0) + 60 * int(clock[2] or 0) + seconds if seconds < 60 else nan
    if text and (parts := _WITH_UNITS.fullmatch(text)):
        return 60 * number(parts[1] or "0") + number(parts[2] or "0")
    return nan
