"""A point on the map, typed as latitude and longitude."""

import math
import re

import numpy as np
from PySide6.QtWidgets import QLineEdit, QWidget

from meterroute.errors import InputError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.widgets.controls import form
from meterroute.language import tr
from meterroute.model import Point, Streets
from meterroute.model.projection import to_lonlat, to_metres

FARTHEST_METRES = 20_000


class CoordinatesDialog(Dialog):
    def __init__(self, parent: QWidget, title: str, streets: Streets) -> None:
        super().__init__(parent, title)
        self._streets = streets
        longitude, latitude = to_lonlat(streets.segments[0].shape[0], streets.crs)[0]
        self.text = QLineEdit(placeholderText=f"{latitude:.5f}, {longitude:.5f}")
        self.point: Point = (0, 0)
        self.arrange(form((self.tr("Latitude, longitude"), self.text)))

    def finish(self) -> bool:
        self.point = point_at(self.text.text(), self._streets)
        return True


def point_at(text: str, streets: Streets) -> Point:
    """Takes the two numbers in either order, since only one of the two can be near the streets."""
    text = text.replace("−", "-")
    # A comma is a decimal comma only if that leaves two numbers.
    for number in (r"(-?\d+(?:[.,]\d+)?)", r"(-?\d+(?:\.\d+)?)"):
        if len(found := re.findall(number + r"[ °]*([SW]?)", text)) == 2:
            break
    else:
        raise InputError(tr("Give two numbers in degrees, such as 49.98123, 11.57456."))
    first, second = (float(digits.replace(",", ".")) * (-1 if side else 1) for digits, side in found)
    junctions = np.array([segment.shape[0] for segment in streets])

    def distance(point: Point) -> float:
        metres = float(np.hypot(*(junctions - point).T).min())
        return metres if math.isfinite(metres) else math.inf

    points = [(float(x), float(y)) for x, y in to_metres([(second, first), (first, second)], streets.crs)]
    nearest = min(points, key=distance)
    if distance(nearest) > FARTHEST_METRES:
        raise InputError(tr("That point is far from the district. Check the numbers and their signs."))
    return nearest
