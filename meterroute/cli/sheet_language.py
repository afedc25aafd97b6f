"""The language of the sheets, from Qt's .ts files, which are plain XML and need no Qt."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree

from meterroute import language
from meterroute.errors import InputError
from meterroute.folders import RESOURCES
from meterroute.system_locale import system_locale

_PREFIX = "meterroute_"


@contextmanager
def sheets_in(code: str | None) -> Iterator[None]:
    """`code` is a locale such as pt_BR, or None for the system's, which falls back to English."""
    shipped = {
        path.stem.removeprefix(_PREFIX): path for path in (RESOURCES / "translations").glob(f"{_PREFIX}*.ts")
    }
    wanted = _plain(system_locale() if code is None else code)
    found = [path for name, path in sorted(shipped.items()) if f"{_plain(name)}_".startswith(f"{wanted}_")]
    if code is not None and not found and wanted.split("_")[0] != "en":
        raise InputError(f"There is no language '{code}'. Choose one of en, {', '.join(sorted(shipped))}.")
    texts = _read(found[0]) if found else {}
    language.install(lambda text: texts.get(text, text))
    try:
        yield
    finally:
        language.install(str)


def _plain(code: str) -> str:
    """pt-BR and pt_BR.UTF-8 are both pt_br."""
    return code.split(".")[0].replace("-", "_").lower()


def _read(catalogue: Path) -> dict[str, str]:
    """The finished texts of the context with no name: those of the layers below the window."""
    return {
        message.findtext("source", ""): translation.text
        for message in ElementTree.parse(catalogue).iterfind("context[name='']/message")
        for translation in message.iterfind("translation")
        if translation.text and "type" not in translation.attrib
    }
