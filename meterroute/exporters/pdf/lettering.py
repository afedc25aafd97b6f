"""The sheets' type. Text is drawn as it is: nothing in it is ever taken for markup."""

import re
import unicodedata
from bisect import bisect_right
from functools import cache, lru_cache
from itertools import cycle
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

import matplotlib
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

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


@lru_cache(maxsize=4096)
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


@lru_cache(maxsize=20_000)
def _width(text: str, font: str) -> float:
    """At a font size of one."""
    return sum(pdfmetrics.stringWidth(*run, 1) for run in _runs(text, font))


def _shown(canvas: Canvas, text: str, font_name: str, size: float) -> str:
    font = pdfmetrics.getFont(font_name)
    if isinstance(font, TTFont):
        # What a text object would do, without measuring the text and escaping it byte by byte.
        document = canvas._doc
        return "".join(
            f"{font.getSubsetInternalName(subset, document)} {size:g} Tf <{codes.hex()}> Tj "
            for subset, codes in font.splitString(text, document)
        )
    letters = canvas.beginText()
    letters.setFont(font_name, size)
    letters.textOut(text)
    return letters.getCode().partition(" Tm ")[2].removesuffix("ET")


_OPERATORS: WeakKeyDictionary[Canvas, dict[tuple[str, str, float], str]] = WeakKeyDictionary()


class Style(NamedTuple):
    size: float
    font: str = REGULAR
    grey: float = 0  # from 0, black, to 1, white
    stretch: float = 1  # below 1, narrower: DejaVu is wide, and street names are long

    @property
    def leading(self) -> float:
        return 1.22 * self.size

    def width(self, text: str) -> float:
        return self.stretch * self.size * _width(text, self.font)

    def operators(self, canvas: Canvas, text: str) -> str:
        """PDF's operators that show the text, for use inside a text object. Most texts recur."""
        known, key = _OPERATORS.setdefault(canvas, {}), (text, self.font, self.size)
        if key not in known:
            known[key] = "".join(_shown(canvas, *run, self.size) for run in _runs(text, self.font))
        return known[key]

    def draw(self, canvas: Canvas, x: float, y: float, text: str, align: float = 0) -> None:
        """`align` is the share of the text that lies to the left of x."""
        place = f"{self.stretch:.3f} 0 0 1 {x - (align and align * self.width(text)):.2f} {y:.2f} Tm"
        canvas.addLiteral(f"{self.grey:.2f} g BT {place} {self.operators(canvas, text)}ET")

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
            line = self._first_words(rest, width) or self._start(rest, width)
            lines.append(line)
            rest = rest[len(line) :].lstrip()
        return [*lines, self.shortened(rest, width)] if rest else lines

    def _first_words(self, text: str, width: float) -> str:
        """As many whole words as fit."""
        words, room = text.split(" "), width / self.stretch / self.size + _width(" ", self.font)
        for count, word in enumerate(words):
            room -= _width(word + " ", self.font)
            if room < 0:
                return " ".join(words[:count])
        return text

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
