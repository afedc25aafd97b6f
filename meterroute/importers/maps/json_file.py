"""A map's JSON, within the limits on its size, its values and its nesting."""

import io
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from meterroute import limits
from meterroute.importers.maps.files import CHUNK_BYTES, check_count, damaged, too_deep, unpacked_chunks
from meterroute.importers.text.files import decode
from meterroute.language import tr
from meterroute.progress import Progress

_NO_STRUCTURE = bytes(set(range(256)) - set(b'[]{}"'))
_BRACES_AS_BRACKETS = bytes.maketrans(b"{}", b"[]")


def parse_json(path: Path, text: str, progress: Progress, convert: Callable[[dict[str, Any]], Any]) -> Any:
    """The value in the file's text, with each object passed through `convert`."""
    objects = 0
    if _is_too_deep(text):
        raise too_deep(path)

    def hook(item: dict[str, Any]) -> Any:
        nonlocal objects
        objects += 1
        if objects % 2000 == 0:
            progress(tr("Reading the streets"), None)
        return convert(item)

    try:
        return json.loads(text, object_hook=hook, strict=False)
    except (ValueError, TypeError, LookupError, ArithmeticError, AttributeError) as error:
        raise damaged(path, error) from error


def read_text(path: Path, progress: Progress, encoding: str | None = None) -> tuple[str, str]:
    """The whole text and its encoding. Its commas and brackets bound the memory that parsing it will take."""
    content, values = io.BytesIO(), 0
    for chunk in unpacked_chunks(path, progress):
        content.write(chunk)
        values += count_values(chunk)
        check_json_size(path.name, content.tell(), values)
    return decode(content.getvalue(), encoding)


def count_values(chunk: bytes) -> int:
    return sum(map(chunk.count, b",[{"))


def check_json_size(source: str, size_bytes: int, values: int) -> None:
    check_count(source, size_bytes // 10**6, limits.MAX_JSON_BYTES // 10**6, tr("megabytes of JSON"))
    check_count(source, values, limits.MAX_JSON_VALUES, tr("values"))


def _is_too_deep(text: str) -> bool:
    """Counts the open brackets that are outside strings."""
    text = text.replace("\\\\", "").replace('\\"', "")
    depth = quotes = 0
    for start in range(0, len(text), CHUNK_BYTES):
        piece = text[start : start + CHUNK_BYTES].encode("ascii", "ignore")
        marks = np.frombuffer(piece.translate(_BRACES_AS_BRACKETS, _NO_STRUCTURE), np.uint8)
        is_quote = marks == ord('"')
        brackets = marks[~is_quote & ((quotes + np.cumsum(is_quote)) % 2 == 0)]
        steps = np.where(brackets == ord("["), 1, -1)
        if depth + np.cumsum(steps).max(initial=0) > limits.MAX_NESTING:
            return True
        depth, quotes = depth + int(steps.sum()), quotes + int(is_quote.sum())
    return False
