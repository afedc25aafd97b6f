"""Finds the header and the meters' rows among the titles and totals of a printed report."""

import re
from itertools import zip_longest
from math import isclose, isnan

from meterroute.importers.meters.files.delimited import Record
from meterroute.importers.meters.headers import header_score, meanings
from meterroute.importers.text.values import number
from meterroute.language import first_few, tr

_TOTAL = re.compile(
    r"(?:(?:grand |sub-?)?totals?|totais|totales|sum|soma|suma|(?:zwischen|gesamt)?summe|gesamt(?:ergebnis)?)"
    r"(?: (?:geral|general|rows|meters|(?:de )?medidores|zähler))?"
    r"(?:[^:]*:|$| +\(?\d+\)?(?: [^\W\d]+\)?)?$)",
    re.IGNORECASE,
)


def header_and_body(rows: list[Record], header_line: int | None) -> tuple[Record, list[Record], list[str]]:
    """The header with its last line, or 0 and no cells; the rows below it; notices of what was left out."""
    position = _header_position(rows, header_line)
    if position is None:
        return (0, []), *_without_summaries(rows, [])
    header = rows[position][1]
    # With merged cells, "Address" stands above "Street" and "No.", and "Meter" above nothing.
    for first in (position, position - 1) if header_line is None else ():
        tiers = [cells for _, cells in rows[max(first, 0) : first + 2]]
        if len(tiers) == 2 and _are_tiers(*tiers):
            joined = [lower or upper for upper, lower in zip_longest(*tiers, fillvalue="")]
            return (rows[first + 1][0], joined), *_without_summaries(rows[first + 2 :], joined)
    return rows[position], *_without_summaries(rows[position + 1 :], header)


def _are_tiers(upper: list[str], lower: list[str]) -> bool:
    """Whether both rows are headers, and each names a column that the other leaves empty."""
    if sum(map(bool, upper)) < 2 or header_score(lower) < 2 or re.search(r"\d", "".join(lower)):
        return False
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    return any(meanings(above) and not below for above, below in pairs) and any(
        below and not above for above, below in pairs
    )


def _header_position(rows: list[Record], header_line: int | None) -> int | None:
    if header_line is not None:
        return max((i for i, (line, _) in enumerate(rows) if line <= header_line), default=None)
    top = [cells for _, cells in rows[:50]]
    widths = [sum(map(bool, cells)) for cells in top]
    usual = sorted(widths)[len(widths) // 2] if widths else 0
    # Headers are mostly words; a meter's row has a number in one of its cells at least.
    wordy = [not any(re.fullmatch(r"[-+]?\d[\d.,]*", cell) for cell in cells) for cells in top]
    scores = [header_score(cells) for cells in top]
    known = [i for i, score in enumerate(scores) if score >= 2 or (score and wordy[i] and widths[i] >= usual)]
    if known:
        return max(known, key=scores.__getitem__)
    first = next((i for i, width in enumerate(widths) if width >= usual), None)
    return first if first is not None and not re.search(r"\d", "".join(top[first])) else None


def _without_summaries(rows: list[Record], header: list[str]) -> tuple[list[Record], list[str]]:
    """Leaves out totals, and the header where a report repeats it on each page."""
    body, totals = [], []
    for position, (line, cells) in enumerate(rows):
        is_last = position >= len(rows) - 3
        if _TOTAL.match(next(filter(None, cells))[:60]) and (
            is_last or 2 * sum(map(bool, cells)) <= len(header) + 1
        ):
            totals.append(line)
        elif cells != header:
            body.append((line, cells))
    if len(body) > 2 and _adds_up(body[-1][1], body[:-1]):
        totals.append(body.pop()[0])
    if not totals:
        return body, []
    return body, [tr("Totals were left out. Lines: {lines}.").format(lines=first_few(totals))]


def _adds_up(last: list[str], above: list[Record]) -> bool:
    """Whether a row with no label and nothing but numbers holds the sum of a column."""
    values = {column: number(cell) for column, cell in enumerate(last) if cell}
    if last[0] or any(map(isnan, values.values())):
        return False
    columns = ([number(cells[column]) for _, cells in above if len(cells) > column] for column in values)
    sums = (sum(value for value in column if not isnan(value)) for column in columns)
    return any(
        isclose(total, value, rel_tol=1e-4) for total, value in zip(sums, values.values(), strict=True)
    )
