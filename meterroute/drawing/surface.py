"""What a map is drawn on: matplotlib Axes in the window, or a box on a printed page.

Positions are in typographic points from the lower left corner. Colours are `#rrggbb` or `#rrggbbaa`.
"""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple, Protocol

from meterroute.drawing.lines import Floats, Lines, Mask


class Level(IntEnum):
    """The z-order. Within a level, what is drawn later lies on top."""

    GROUND = -60
    HALOS = -50
    ROUTES = -40
    MARKS = -30
    NAMES = -20
    SYMBOLS = -10
    FURNITURE = 100  # legend, scale bar and credit: they stay in place while the map moves


class Stroke(NamedTuple):
    colour: str
    width: float
    dashes: tuple[float, float] | None = None  # on and off, in widths

    @property
    def round_joins(self) -> bool:
        """Rounding is most of the work of stroking, and does not show on a thin line."""
        return self.width >= 1.5

    @property
    def round_ends(self) -> bool:
        return self.round_joins and not self.dashes


class Symbol(NamedTuple):
    shape: str  # a matplotlib marker
    size: float
    colour: str
    edge: str = "none"
    edge_width: float = 0.8


class Label(NamedTuple):
    """Level text around a centre."""

    text: str
    centre: Floats
    size: float  # of the font
    bold: bool = False


class PlacedName(NamedTuple):
    """Text that follows a curve."""

    text: str
    spine: Floats  # points along the middle of the letters, from the first to the last
    size: float  # of the font


class Halo(NamedTuple):
    colour: str
    width: float


class Surface(Protocol):
    width: float
    height: float

    def stroke(self, lines: Lines, stroke: Stroke, level: Level) -> None: ...

    def fill(self, rings: Lines, colour: str, level: Level, edge: Stroke | None, outer: Mask | None) -> None:
        """Rings that are not `outer` are holes in the outer ring before them."""

    def symbols(self, points: Floats, symbol: Symbol, level: Level) -> None: ...

    def letter(
        self, texts: Sequence[Label | PlacedName], colour: str, level: Level, halo: Halo | None
    ) -> None: ...

    def write(self, x: float, y: float, text: str, size: float, colour: str, bold: bool) -> None:
        """Level text for the furniture, from its left end on its baseline."""
