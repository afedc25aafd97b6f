"""Excel's XML Spreadsheet 2003, which billing systems write and name .xls."""

import re
from html.parser import HTMLParser

from meterroute.importers.meters.files.workbook_xml import MAX_CELLS, TooLargeError
from meterroute.importers.text.files import decode

_NAMESPACE = rb"<(?:\w+:)?Workbook[^>]*urn:schemas-microsoft-com:office:spreadsheet"
_DAY_ZERO = re.compile(r"1899-12-3[01]T(\d\d:\d\d:\d\d).*")  # a time with no date


def is_excel_2003(data: bytes) -> bool:
    return bool(re.search(_NAMESPACE, data[:2000]))


def sheets_of(data: bytes) -> dict[str, list[list[str]]]:
    parser = _Sheets()
    parser.feed(decode(data, None)[0])
    return parser.sheets


class _Sheets(HTMLParser):
    """An HTML parser, since reports leave out escapes, and since it expands no entity that a file defines."""

    def __init__(self) -> None:
        super().__init__()
        self.sheets: dict[str, list[list[str]]] = {}
        self._rows: list[list[str]] = []
        self._in_data = self._in_comment = False
        self._merged = self._size = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, named = _local(tag), {_local(name): value or "" for name, value in attrs}
        if tag == "worksheet":
            self._rows = self.sheets.setdefault(named.get("name") or str(len(self.sheets) + 1), [])
        elif tag == "row":
            self._rows += [[] for _ in range(self._growth(named, len(self._rows), 0))]
            self._merged = 0
        elif tag == "cell" and self._rows:
            self._rows[-1] += [""] * self._growth(named, len(self._rows[-1]), self._merged)
            self._merged = int(named.get("mergeacross") or 0)
        elif tag == "comment":
            self._in_comment = True
        elif tag == "data":
            self._in_data = bool(self._rows and self._rows[-1]) and not self._in_comment

    def handle_endtag(self, tag: str) -> None:
        if _local(tag) == "comment":
            self._in_comment = False
        elif _local(tag) == "data":
            self._in_data = False

    def handle_data(self, data: str) -> None:
        if self._in_data and self._rows and self._rows[-1]:
            self._rows[-1][-1] += _DAY_ZERO.sub(r"\1", data)

    def unknown_decl(self, data: str) -> None:
        self.handle_data(data.removeprefix("CDATA["))

    def _growth(self, named: dict[str, str], count: int, skipped: int) -> int:
        """The rows or cells to add for this one, which may give its index to skip empty ones."""
        added = max(1, int(named["index"]) - count if "index" in named else skipped + 1)
        self._size += added
        if self._size > MAX_CELLS:
            raise TooLargeError
        return added


def _local(name: str) -> str:
    return name.rpartition(":")[2]
