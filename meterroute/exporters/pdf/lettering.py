"""The sheets' type. Text is drawn as it is: nothing in it is ever taken for markup."""

import re
import unicodedata
from bisect import bisect_right
from functools import cache
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

import matplotlib
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.textobject import PDFTextObject

REGULAR, BOLD, SLANTED = "DejaVuSans", "DejaVuSans-Bold", "DejaVuSans-Oblique"

# DejaVu has no Chinese, Japanese or Korean. For these two names, a PDF viewer supplies a font of its own.
_IDEOGRAPHS, _HANGUL = "STSong-Light", "HYGothic-Medium"
_EAST_ASIAN = re.compile("([\u3001-\u30ff\u4e00-\u9fa5\uff01-\uff5e]+)|([\uac00-\ud7a3]+)")
_BLANKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff]+")


@cache
def register_fonts() -> None:
    """DejaVu covers Latin, Greek and Cyrillic, and comes with matplotlib."""
    folder = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
    for name in (REGULAR, BOLD, SLANTED):
        pdfmetrics.registerFont(TTFont(name, str(folder / f"{name}.ttf")))


def printable(text: str) -> str:
    """One line, with each accent joined to its letter."""
    return _BLANKS.sub(" ", unicodedata.normalize("NFC", text)).strip()


@cache
def _registered(font: str) -> str:
    pdfmetrics.registerFont(UnicodeCIDFont(font))
    return font


def _runs(text: str, font: str) -> list[tuple[str, str]]:
    """The text in parts, each with a font that has its letters."""
    if not _EAST_ASIAN.search(text):
        return [(text, font)]
    parts = zip(_EAST_ASIAN.split(text), cycle((font, _IDEOGRAPHS, _HANGUL)))
    return [(part, name if name == font else _registered(name)) for part, name in parts if part]


class Style(NamedTuple):
    size: float
    font: str = REGULAR
    grey: float = 0  # from 0, black, to 1, white
    stretch: float = 1  # below 1, narrower: DejaVu is wide, and street names are long

    @property
    def leading(self) -> float:
        return 1.22 * self.size

    def width(self, text: str) -> float:
        return self.stretch * sum(pdfmetrics.stringWidth(*run, self.size) for run in _runs(text, self.font))

    def write(self, letters: PDFTextObject, text: str) -> None:
        for part, font in _runs(text, self.font):
            letters.setFont(font, self.size)
            letters.textOut(part)

    def draw(self, canvas: Canvas, x: float, y: float, text: str, align: float = 0) -> None:
        """`align` is the share of the text that lies to the left of x."""
        canvas.setFillGray(self.grey)
        letters = canvas.beginText(x - (align and align * self.width(text)), y)
        letters.setHorizScale(100 * self.stretch)
        self.write(letters, text)
        canvas.drawText(letters)

    def shortened(self, text: str, width: float) -> str:
        text = printable(text)
        return (
            text if self.width(text) <= width else self._start(text, width - self.width("…")).rstrip() + "…"
        )

    def wrapped(self, text: str, width: float, most_lines: int) -> list[str]:
        """Breaks between words, and inside a word that is wider than a line."""
        lines: list[str] = []
        rest = printable(text)
        while rest and len(lines) < most_lines - 1:
            line = self._start(rest, width)
            if line != rest and " " in rest[: len(line) + 1]:
                line = rest[: len(line) + 1].rpartition(" ")[0]
            lines.append(line)
            rest = rest[len(line) :].lstrip()
        return [*lines, self.shortened(rest, width)] if rest else lines

    def _start(self, text: str, width: float) -> str:
        """As much of the text as fits, and at least one character."""
        if self.width(text) <= width:
            return text
        fitting = bisect_right(range(1, len(text)), width, key=lambda count: self.width(text[:count]))
        return text[: max(1, fitting)]


TITLE = Style(17, BOLD)
FIGURE = Style(11, BOLD)
STRONG = Style(9, BOLD)
BODY = Style(9)
SMALL = Style(8)
CAPTION = Style(7.5, grey=0.25)
