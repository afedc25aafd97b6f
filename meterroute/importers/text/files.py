"""A file's bytes, and its text in whichever encoding it was saved."""

import re
import unicodedata
from pathlib import Path

from meterroute.errors import InputError, unreadable
from meterroute.importers.text.encoding import USUAL_CODE_PAGE, guess_encoding
from meterroute.language import tr

_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            too_large = path.stat().st_size > limit_bytes
            data = b"" if too_large else file.read(limit_bytes + 1)
    except OSError as error:
        raise unreadable(path, error) from error
    if too_large or len(data) > limit_bytes:
        raise too_many_bytes(path, limit_bytes)
    if not data:
        raise InputError(tr("{path} is empty. Save or download it again.").format(path=path))
    return data


def too_many_bytes(path: Path, limit_bytes: int) -> InputError:
    message = tr("{path} is larger than the limit of {size} MB. Split it into smaller files.")
    return InputError(message.format(path=path, size=limit_bytes // 1_000_000))


def check_encoding(name: str) -> None:
    try:
        b"\xff".decode(name, errors="replace")
    except (LookupError, ValueError):
        message = tr("There is no encoding {name}. Give one such as utf-8, utf-16 or cp1252.")
        raise InputError(message.format(name=name)) from None


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text, with composed accents and plain line ends, and the encoding that was used."""
    encoding = encoding or guess_encoding(data)
    check_encoding(encoding)
    text = data.decode(encoding, errors="surrogateescape" if encoding.startswith("utf-8") else "replace")
    # Stray bytes in UTF-8 are rows that a Windows program added.
    text = re.sub(
        "[\udc80-\udcff]", lambda stray: bytes([ord(stray[0]) & 255]).decode("cp1252", "replace"), text
    )
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    for line_end in ("\r\r\n", "\r\n", "\r"):
        text = text.replace(line_end, "\n")
    return unicodedata.normalize("NFC", text), encoding


def one_line(text: str) -> str:
    """With composed accents and single spaces, and nothing that a sheet or a file could not hold."""
    return unicodedata.normalize("NFC", " ".join(_UNPRINTABLE.sub(" ", text).split()))


def encoding_notices(text: str, encoding: str, guessed: bool) -> list[str]:
    """What the planner should know of a text that may have been misread."""
    if "\ufffd" in text:
        message = tr("Some letters are not valid {encoding}. If names look wrong, give the encoding.")
    elif guessed and not encoding.startswith("utf-") and encoding != USUAL_CODE_PAGE:
        message = tr("The file names no encoding, and was read as {encoding}. If names look wrong, give it.")
    else:
        return []
    return [message.format(encoding=encoding)]
