"""Rewrites the codes in a text file. Every other byte stays as it was."""

import codecs
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from pathlib import Path

from meterroute.errors import InputError
from meterroute.exporters.billing.changes import Changes, loaded_table
from meterroute.exporters.billing.text_cells import ADDED_WIDTH, RowEditor
from meterroute.importers.meters.files.delimited import UNDERLINES, split_text
from meterroute.importers.text.files import decode
from meterroute.language import tr
from meterroute.model import District

_LINE = re.compile(rb"[^\r\n]*(?:\r\r\n|\r\n|\r|\n)|[^\r\n]+")  # as `decode` counts them
_WIDE = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


def write(district: District, changes: Changes, path: Path) -> None:
    data, encoding = district.meter_list.data, codecs.lookup(district.meter_list.encoding or "utf-8").name
    mark = next((mark for mark in (codecs.BOM_UTF8, *_WIDE) if data.startswith(mark)), b"")
    encoding = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}.get(encoding, encoding)
    encoding, body = _WIDE.get(mark, encoding), data[len(mark) :]
    # Lines are cut as bytes, so that no codec touches those that do not change.
    is_wide = "\n".encode(encoding) != b"\n"
    if is_wide:
        whole = len(body) - len(body) % len("\n".encode(encoding))
        body, rest = body[:whole].decode(encoding, "replace").encode(), body[whole:]
    content = body.rstrip(b"\x1a\x00")
    rewritten = b"".join(
        _rewritten(district, changes, _LINE.findall(content), "utf-8" if is_wide else encoding)
    )
    rewritten += body[len(content) :]
    path.write_bytes(mark + (rewritten.decode().encode(encoding) + rest if is_wide else rewritten))


def _rewritten(district: District, changes: Changes, lines: list[bytes], encoding: str) -> Iterator[bytes]:
    file, table = district.meter_list, loaded_table(district)
    text_lines = decode(file.data, file.encoding)[0].replace("\0", "").split("\n")
    records = dict(split_text(text_lines, file.separator)[0])

    def row_at(start: int, end: int) -> tuple[str, str]:
        """The text of a row, which may take several lines, and its line end."""
        text = b"".join(lines[start - 1 : end - 1]).decode(encoding, "surrogateescape")
        row = text.rstrip("\r\n")
        return row, text[len(row) :]

    ends = dict(pairwise(sorted({1, *records, len(lines) + 1})))
    editor = RowEditor(table, changes, lambda line: (row_at(line, ends[line])[0], records[line]))
    headers = dict(enumerate(changes.added, len(table.headers)))
    meter_lines, header = set(table.lines), records.get(table.header_line)
    for line, end in ends.items():
        is_title = line <= table.header_line or (line == table.header_line + 1 and line not in meter_lines)
        if changes.changed_only and not is_title and line not in changes.cells:
            continue
        row, line_end = row_at(line, end)
        cells: Mapping[int, str] = changes.cells.get(line, {})
        if header and records.get(line) == header:  # a report has it on each page
            cells = headers
        elif table.dialect.starts and UNDERLINES.fullmatch(row):
            cells = dict.fromkeys(headers, "-" * ADDED_WIDTH)
        if cells or (changes.added and line in meter_lines):
            yield _encoded(editor.edited(line, cells) + line_end, encoding, file.name)
        else:
            yield from lines[line - 1 : end - 1]


def _encoded(text: str, encoding: str, name: str) -> bytes:
    try:
        return text.encode(encoding, "surrogateescape")
    except UnicodeEncodeError as error:
        message = tr("The encoding of {name} has no letter “{letter}”. Give the route a code without it.")
        raise InputError(message.format(name=name, letter=text[error.start])) from None
