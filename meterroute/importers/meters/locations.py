"""Takes the meters' positions from a second file, such as a GIS layer, joined to the list by id."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from meterroute.errors import InputError, Remedy
from meterroute.importers.meters.columns import MeterColumns, guess_columns
from meterroute.importers.meters.headers import header_forms, meanings
from meterroute.importers.meters.positions import coordinate_cells, read_points
from meterroute.importers.meters.table import Table
from meterroute.importers.text.values import as_code
from meterroute.language import tr
from meterroute.model import Streets
from meterroute.progress import Notify

_SAME_PLACE_METRES = 30
_ROW_COUNTERS = {"fid", "objectid", "oid", "gid", "ogcfid"}


class Locations(NamedTuple):
    table: Table
    id_column: int | None = None  # None to find it by its cells


def joined_points(
    table: Table,
    columns: MeterColumns,
    locations: Locations,
    streets: Streets,
    crs: str | None,
    notify: Notify,
) -> NDArray[np.float64]:
    """Metres for each row of the list: NaN where the locations lack its id, or have it at several places."""
    layer, name = locations.table, locations.table.path.name
    if columns.id is None:
        message = tr(
            "{path} has no column of ids by which to find its meters in {layer}. Say which holds them."
        )
        raise InputError(message.format(path=table.path, layer=name), remedies=(Remedy("id-column"),))
    own = guess_columns(layer)
    points = read_points(*coordinate_cells(layer, own), streets, layer.crs or crs, str(layer.path), notify)
    if not np.isfinite(points).any():
        message = tr(
            "{path} has no positions. Choose a layer of points or polygons, or a table of coordinates."
        )
        raise InputError(message.format(path=layer.path))
    ids, header = list(map(as_code, table.cells(columns.id))), table.headers[columns.id]
    column = id_column_of(layer, header, ids) if locations.id_column is None else locations.id_column
    features = _features_of(ids, [] if column is None else layer.cells(column))
    if column is None or not any(features):
        message = tr(
            "No id in “{header}” of {path} was found in {layer}. Choose the columns that have the same ids."
        )
        remedies = Remedy("id-column"), Remedy("locations-id-column")
        raise InputError(message.format(header=header, path=table.path, layer=name), remedies=remedies)
    joined, missing, scattered = np.full((len(ids), 2), np.nan), [], []
    has_point = np.isfinite(points[:, 0]).tolist()
    for index, (line, rows) in enumerate(zip(table.lines, features, strict=True)):
        if not (placed := [row for row in rows if has_point[row]]):
            missing.append(line)
        elif len(placed) > 1 and np.hypot(*np.ptp(points[placed], axis=0)) > _SAME_PLACE_METRES:
            scattered.append(line)
        else:
            joined[index] = points[placed[0]]
    message = tr("Rows that took their position from {layer}, by its column “{header}”: {count}.")
    count = len(ids) - len(missing) - len(scattered)
    notify(message.format(layer=name, header=layer.headers[column], count=count))
    used = {row for rows in features for row in rows}
    unused = [cell or "—" for row, cell in enumerate(layer.cells(column)) if row not in used]
    for left, message in (
        (missing, tr("Rows with no position in {layer}: {count}. Lines: {some}.")),
        (scattered, tr("Rows whose id is at several places in {layer}: {count}. Lines: {some}.")),
        (unused, tr("Positions in {layer} with no row in the list: {count}. Ids: {some}.")),
    ):
        if left:
            notify(message.format(layer=name, count=len(left), some=_first_few(left)))
    return joined


def id_column_of(layer: Table, header: str, ids: Collection[str]) -> int | None:
    """The layer's column that has the most of the list's ids, which stand under `header`.

    A header that says "id" outweighs a few more matches, since 1, 2, 3 are in many columns.
    """
    wanted = {_loose(id_) for id_ in ids} - {""}

    def score(column: int) -> float:
        forms = header_forms(layer.headers[column])
        weight = 4 if forms & header_forms(header) else 2 if "id" in meanings(layer.headers[column]) else 1
        found = wanted.intersection(_loose(as_code(cell)) for cell in set(layer.cells(column)))
        return len(found) * (0.1 if weight < 4 and forms & _ROW_COUNTERS else weight)

    scores = {at: score(at) for at in range(len(layer.headers)) if at not in (layer.shape_columns or ())}
    return max((at for at in scores if scores[at]), key=scores.__getitem__, default=None)


def _features_of(ids: Sequence[str], cells: Sequence[str]) -> list[list[int]]:
    """The layer's rows for each id. Case and leading zeros count only where they tell two ids apart."""
    exact, loose, listed = defaultdict(list), defaultdict(list), set(ids)
    for row, id_ in enumerate(map(as_code, cells)):
        if id_ in listed:
            exact[id_].append(row)
        else:
            loose[_loose(id_)].append(row)
    return [exact.get(id_) or loose.get(_loose(id_), []) if id_ else [] for id_ in ids]


def _first_few(items: Sequence[object]) -> str:
    return ", ".join(str(item)[:40] for item in items[:10]) + ("…" if len(items) > 10 else "")


def _loose(id_: str) -> str:
    """A numeric field has lost the id's leading zeros."""
    return id_.casefold().lstrip("0") or id_
