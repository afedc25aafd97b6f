"""The column of a layer of centre lines that holds the time to read each line."""

import math
import re

import numpy as np
from numpy.typing import NDArray

from meterroute.errors import InputError, Remedy
from meterroute.importers.maps.gis.layer import Layer, cell_text
from meterroute.importers.maps.options import ImportOptions
from meterroute.importers.text.values import UNIT_SECONDS, is_blank, number, spelt_out_seconds
from meterroute.language import tr

_USUAL_HEADERS = ("read_seconds", "read_minutes", "read_secon", "read_minut")  # a Shapefile cuts them short
_UNITS_IN_HEADER = (
    (r"minut|(?<![a-z])mins?(?![a-z])", "minutes"),
    (r"secon|segund|sekund|(?<![a-z])(s|secs?|sek)(?![a-z])|[^a-z]segs?\W*$", "seconds"),
    (r"(?<![a-z])(h|hrs?|hours?|horas?|stunden)(?![a-z])", "hours"),
)
_LONGEST_READ_SECONDS = 1e7
_DOUBTFUL_MINUTES_PER_KM = 120  # as seconds, this is a country road with a meter every 250 m


def read_times(
    layer: Layer, options: ImportOptions, lengths_metres: NDArray[np.float64]
) -> list[float | None]:
    """Seconds for each row. Bare numbers of no known unit are minutes, with a notice, or are refused."""
    header = options.read_time_column or next((name for name in _USUAL_HEADERS if layer.column(name)), None)
    if header is None:
        return [None] * len(layer.shapes)
    texts = [cell_text(cell) for cell in layer.chosen_column(header)]
    unit = options.time_unit or _unit_in(header)
    times: list[float | None] = []
    for row, text in enumerate(texts, 1):
        bare = number(text)
        seconds = spelt_out_seconds(text) if math.isnan(bare) else bare * UNIT_SECONDS[unit or "minutes"]
        if not (is_blank(text) or 0 <= seconds <= _LONGEST_READ_SECONDS):
            message = tr(
                'Row {row} of {file} has "{value}" as its reading time in {column}. '
                "Give a number, zero or more, or m:ss."
            )
            raise InputError(message.format(row=row, file=layer.source, value=text[:40], column=header))
        times.append(None if is_blank(text) else seconds)
    if unit is None and (rows := [row for row, text in enumerate(texts) if number(text) > 0]):
        minutes = sum(times[row] or 0 for row in rows) / 60
        if minutes > _DOUBTFUL_MINUTES_PER_KM * lengths_metres[rows].sum() / 1000:
            message = tr(
                "The reading times in “{header}” of {file} may be seconds or minutes. Give their unit."
            )
            raise InputError(
                message.format(file=layer.source, header=header), remedies=(Remedy("time-unit"),)
            )
        message = tr("“{header}” names no unit, and was read as minutes. If that is wrong, give the unit.")
        layer.notices.append(message.format(header=header))
    return times


def _unit_in(header: str) -> str | None:
    words = re.sub("(?<=[a-z])(?=[A-Z])", "_", header).casefold()
    return next((unit for pattern, unit in _UNITS_IN_HEADER if re.search(pattern, words)), None)
