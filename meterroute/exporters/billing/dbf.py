"""Rewrites the codes in a dBASE table. Every other field stays as it was."""

import struct
from pathlib import Path
from typing import NamedTuple

from meterroute.errors import InputError
from meterroute.exporters.billing.changes import Changes
from meterroute.importers.text.encoding import guess_encoding
from meterroute.language import tr
from meterroute.model import District

_COUNTS = struct.Struct("<IHH")  # at byte 4: the records, the header's bytes and a record's bytes
_FIELD = struct.Struct("<11sc4xB15x")  # the name, the type and the width
_FIRST_FIELD = 32
_END_OF_FIELDS, _DELETED = b"\r", b"*"
_ADDED_WIDTH = 12


class _Field(NamedTuple):
    kind: bytes
    start: int  # in a record
    width: int


def write(district: District, changes: Changes, path: Path) -> None:
    data, name = district.meter_list.data, district.meter_list.name
    count, header_bytes, record_bytes = _COUNTS.unpack_from(data, 4)
    fields, fields_end = _fields(data)
    end = header_bytes + count * record_bytes
    rows = count - data[header_bytes:end:record_bytes].count(_DELETED)
    if (len(fields), rows) != (len(district.meter_list.headers), len(district.meters)):
        message = tr("{name} cannot be rewritten. Save it as CSV, and load that file.")
        raise InputError(message.format(name=name))
    descriptors = [_FIELD.pack(header.upper().encode()[:10], b"C", _ADDED_WIDTH) for header in changes.added]
    fields += [_Field(b"C", record_bytes + i * _ADDED_WIDTH, _ADDED_WIDTH) for i in range(len(descriptors))]
    padding = b" " * (_ADDED_WIDTH * len(descriptors))
    encoding = district.meter_list.encoding or guess_encoding(data[header_bytes:end].replace(b"\0", b" "))
    records, line = [], 0
    for start in range(header_bytes, end, record_bytes):
        record = bytearray(data[start : start + record_bytes] + padding)
        is_meter = not record.startswith(_DELETED)
        line += is_meter
        codes = changes.cells.get(line, {}) if is_meter else {}
        for column, code in codes.items():
            field = fields[column]
            record[field.start : field.start + field.width] = _cell(code, field, encoding, name)
        if codes or not changes.changed_only:
            records.append(record)
    counts = len(records), header_bytes + _FIELD.size * len(descriptors), record_bytes + len(padding)
    header = [
        data[:4],
        _COUNTS.pack(*counts),
        data[12:fields_end],
        *descriptors,
        data[fields_end:header_bytes],
    ]
    path.write_bytes(b"".join([*header, *records, data[end:]]))


def _fields(data: bytes) -> tuple[list[_Field], int]:
    """The fields, and the byte at which their descriptions end."""
    fields, offset, start = [], _FIRST_FIELD, len(_DELETED)
    while data[offset : offset + 1] != _END_OF_FIELDS and offset + _FIELD.size <= len(data):
        _, kind, width = _FIELD.unpack_from(data, offset)
        fields.append(_Field(kind, start, width))
        offset, start = offset + _FIELD.size, start + width
    return fields, offset


def _cell(code: str, field: _Field, encoding: str, name: str) -> bytes:
    text = code.encode(encoding, "replace")
    is_number = field.kind in (b"N", b"F") and code.isdecimal()
    if len(text) > field.width or text.decode(encoding) != code or not (is_number or field.kind == b"C"):
        message = tr("The code {code} does not fit its column in {name}. Give another, or widen the column.")
        raise InputError(message.format(code=code, name=name))
    return text.rjust(field.width) if is_number else text.ljust(field.width)
