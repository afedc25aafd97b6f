"""The framing of a PBF file: a header and a packed blob for each block, as protocol buffers."""

import lzma
from pathlib import Path

from meterroute.importers.maps.files import check_unpacking, damaged
from meterroute.language import tr

_MAX_HEADER_BYTES, _MAX_BLOB_BYTES = 1 << 16, 1 << 25  # set by the format
_TYPE, _DATA_SIZE = 1, 3  # the fields of a block's header
_RAW, _RAW_SIZE, _LZMA, _ZSTD = 1, 2, 4, 7  # those of its blob
_HOLDS_BYTES = 2  # the wire type


def block_sizes(path: Path) -> list[int]:
    """The bytes of each block, from the framing alone, which also tells what the file unpacks to."""
    sizes, unpacked_bytes, file_bytes = [], 0, path.stat().st_size
    with path.open("rb") as file:
        while (start := file.tell()) < file_bytes:
            header_bytes = int.from_bytes(file.read(4), "big")
            blob_bytes = _fields(file.read(min(header_bytes, _MAX_HEADER_BYTES)))[0].get(_DATA_SIZE, 0)
            end = start + 4 + header_bytes + blob_bytes
            if header_bytes > _MAX_HEADER_BYTES or not 0 < blob_bytes <= _MAX_BLOB_BYTES or end > file_bytes:
                raise damaged(path, tr("a block is cut short or has a wrong size"))
            unpacked_bytes += _fields(file.read(blob_bytes))[0].get(_RAW_SIZE) or blob_bytes
            check_unpacking(path, end, unpacked_bytes)
            sizes.append(end - start)
    return sizes


def readable_block(block: bytes) -> bytes:
    """The block, unpacked if it is packed in a way that pyosmium lacks. Raises `ValueError` if damaged."""
    blob_start = 4 + int.from_bytes(block[:4], "big")
    numbers, contents = _fields(block[blob_start:])
    if _ZSTD not in contents and _LZMA not in contents:
        return block
    import zstandard

    size = min(numbers.get(_RAW_SIZE, 0), _MAX_BLOB_BYTES)
    try:
        if _ZSTD in contents:
            raw = zstandard.ZstdDecompressor().stream_reader(contents[_ZSTD]).read(size + 1)
        else:
            raw = lzma.LZMADecompressor(memlimit=8 * _MAX_BLOB_BYTES).decompress(contents[_LZMA], size + 1)
    except (zstandard.ZstdError, lzma.LZMAError) as error:
        raise ValueError(error) from error
    if len(raw) != size:
        raise ValueError(tr("a block is cut short or has a wrong size"))
    blob = _bytes_field(_RAW, raw)
    kind = _fields(block[4:blob_start])[1].get(_TYPE, b"")
    header = _bytes_field(_TYPE, kind) + _varint(_DATA_SIZE << 3) + _varint(len(blob))
    return len(header).to_bytes(4, "big") + header + blob


def _fields(message: bytes) -> tuple[dict[int, int], dict[int, bytes]]:
    """The integers and the bytes of a protocol buffer that has only a few of these, by field number."""
    position = 0

    def varint() -> int:
        nonlocal position
        value = 0
        for shift, byte in enumerate(message[position : position + 10]):
            value |= (byte & 0x7F) << 7 * shift
            position += 1
            if byte < 0x80:
                break
        return value

    numbers, contents = {}, {}
    for _ in range(8):
        key, value = varint(), varint()
        if key & 7 == _HOLDS_BYTES:
            contents[key >> 3] = message[position : position + value]
            position += value
        else:
            numbers[key >> 3] = value
    return numbers, contents


def _bytes_field(number: int, content: bytes) -> bytes:
    return _varint(number << 3 | _HOLDS_BYTES) + _varint(len(content)) + content


def _varint(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _varint(value >> 7)
