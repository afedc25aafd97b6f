"""A map's XML as a stream, within the limits on its nesting and its elements."""

import codecs
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any
from xml.parsers import expat

from meterroute import limits
from meterroute.errors import InputError
from meterroute.importers.maps.files import check_count, damaged, text_encoding, too_deep, unpacked_chunks
from meterroute.language import tr
from meterroute.progress import Progress


def parse_xml(
    path: Path,
    progress: Progress,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None],
    text: Callable[[str], None] | None = None,
) -> None:
    """Streams an XML file to the handlers. A KeyError or ValueError of theirs means a damaged file."""
    parser = expat.ParserCreate()
    depth = elements = bytes_since_element = 0

    def enter(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth, elements
        depth += 1
        elements += 1
        if depth > limits.MAX_NESTING:
            raise too_deep(path)
        start(name, attributes)

    def leave(name: str) -> None:
        nonlocal depth
        depth -= 1
        end(name)

    def refuse_entity(*_: Any) -> None:
        message = tr("{file} defines XML entities, which no map needs. Export it again without them.")
        raise InputError(message.format(file=path.name))

    parser.StartElementHandler, parser.EndElementHandler = enter, leave
    parser.EntityDeclHandler = refuse_entity
    parser.CharacterDataHandler, parser.buffer_text = text, True
    try:
        for chunk in _decoded(path, unpacked_chunks(path, progress)):
            before = elements
            parser.Parse(chunk, False)
            bytes_since_element = bytes_since_element + len(chunk) if elements == before else 0
            check_count(path.name, bytes_since_element, limits.MAX_ELEMENT_BYTES, tr("bytes in one element"))
        parser.Parse("", True)
    except expat.ExpatError as error:
        raise damaged(path, error) from error
    except (KeyError, ValueError, OverflowError) as error:
        cause = tr("a missing or wrong value on line {line}").format(line=parser.CurrentLineNumber)
        raise damaged(path, cause) from error


def _decoded(path: Path, chunks: Iterable[bytes]) -> Iterator[str]:
    """The chunks as text, without the white space before it."""
    rest = iter(chunks)
    head = next(rest, b"")
    encoding = text_encoding(head)
    try:
        texts = codecs.iterdecode(chain([head], rest), encoding)
        yield next(texts, "").lstrip()
        yield from texts
    except UnicodeError:
        message = tr("{file} is not {encoding} text throughout. Save it again as UTF-8.")
        raise InputError(message.format(file=path.name, encoding=encoding.upper())) from None
