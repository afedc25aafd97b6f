"""What the map says of the thing under the pointer: a title, then lines of plain text."""

from collections.abc import Sequence
from html import escape

from meterroute.gui.widgets.wording import amount_text
from meterroute.language import tr
from meterroute.model import District, Meter, Segment, Side
from meterroute.planning.edits.wholes import pieces_to_read, read_seconds_of_whole, routes_of_whole
from meterroute.planning.itinerary.wording import address_text, distance_text, route_list, route_name

_MOST_METERS_NAMED = 4
_LONGEST_LINE = 120


def describe_segment(district: District, segment: Segment, miles: bool) -> list[str]:
    """`segment` is a whole one."""
    lines = (
        _street_lines(district, segment, miles)
        if district.rules.has_map
        else _benchmark_lines(district, segment)
    )
    if keys := routes_of_whole(district, segment, district.route_of):
        lines.append(route_list(district, keys))
    if keys := routes_of_whole(district, segment, district.pins):
        lines.append(tr("Pinned to {route}").format(route=route_list(district, keys)))
    flags = [
        (segment.id in district.closed, tr("Closed")),
        (district.is_one_way(segment), tr("One way")),
        (segment.id in district.streets.islands, tr("Cut off from the rest")),
        (district.plan is not None and segment.id in district.plan.moved, tr("Moved to another route")),
    ]
    return lines + [text for applies, text in flags if applies]


def describe_meters(district: District, meters: Sequence[Meter]) -> list[str]:
    first = meters[0]
    ids = ", ".join(meter.id for meter in meters[:_MOST_METERS_NAMED])
    if len(meters) == 1:
        lines = [tr("Meter {id}").format(id=ids)]
    else:
        lines = [
            tr("{count} meters").format(count=len(meters)),
            ids + "…" * (len(meters) > _MOST_METERS_NAMED),
        ]
    lines += [address_text(first), first.notes if len(meters) == 1 else ""]
    if first.placement and (key := district.route_of.get(first.placement.segment)):
        lines.append(route_name(district, key))
    lines.append(next((meter.reason for meter in meters if meter.placement is None), ""))
    return [line for line in lines if line]


def as_tooltip(lines: Sequence[str]) -> str:
    """Rich text in which the planner's own text stays text."""
    title, *rest = (escape(line[:_LONGEST_LINE] + "…" * (len(line) > _LONGEST_LINE)) for line in lines)
    return "<p style='white-space:pre'>" + "<br>".join([f"<b>{title}</b>", *rest]) + "</p>"


def _street_lines(district: District, segment: Segment, miles: bool) -> list[str]:
    title = segment.name or tr("Unnamed street")
    if segment.side:
        title = (
            tr("{street}, left side") if segment.side is Side.LEFT else tr("{street}, right side")
        ).format(street=title)
    length = distance_text(segment.length_metres, miles)
    if not pieces_to_read(district, segment):
        return [title, tr("{length}, not to be read").format(length=length)]
    time = amount_text(district, read_seconds_of_whole(district, segment))
    return [title, tr("{length}, {time} of reading").format(length=length, time=time)]


def _benchmark_lines(district: District, segment: Segment) -> list[str]:
    title = tr("Segment {id}, from {tail} to {head}").format(
        id=segment.id, tail=segment.tail, head=segment.head
    )
    cost = amount_text(district, district.walk_seconds(segment))
    demand = amount_text(district, district.read_seconds(segment))
    if segment.id not in district.required:
        return [title, tr("Cost {cost}, not required").format(cost=cost)]
    return [title, tr("Cost {cost}, demand {demand}").format(cost=cost, demand=demand)]
