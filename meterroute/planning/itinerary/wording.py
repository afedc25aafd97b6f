"""Distances, times, streets and places as a reader is told them."""

import datetime
import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence

from meterroute.language import tr
from meterroute.model import District, Meter, RoadClass, RouteKey, Segment
from meterroute.model.streets import THROUGH_ROADS
from meterroute.planning.current.codes import codes_of
from meterroute.planning.itinerary.totals import RouteTotals
from meterroute.planning.locating.parsing.house_numbers import read_number
from meterroute.planning.locating.parsing.name_words import is_a_name, says_unnamed
from meterroute.planning.locating.street_names import name_key, same_street

METRES_PER_MILE = 1609.344
METRES_PER_FOOT = 0.3048
_MOST_HOUSES_LISTED = 8
_MOST_ROUTES_LISTED = 3
_AGREEING_SHARE = 0.75  # of the addresses on a street; a corner house may give the other street

# The Portuguese directions are written for a Rua or an Avenida, which are feminine.
_BEFORE_A_MASCULINE_STREET = re.compile(
    r"\b(n|pel|até )a (?=(?i:acesso|anel|beco|boulevard|bulevar|calçadão|caminho|contorno|corredor|eixo"
    r"|elevado|largo|parque|passeio|ramal|retorno|trevo|túnel|viaduto)\b)"
)


def decimal_text(value: float, places: int = 1) -> str:
    whole, fraction = f"{value:.{places}f}".split(".")
    return tr("{whole}.{fraction}").format(whole=whole, fraction=fraction)


def distance_text(metres: float, miles: bool = False) -> str:
    if miles:
        feet = round(metres / METRES_PER_FOOT)
        return f"{feet} ft" if feet < 1000 else f"{decimal_text(metres / METRES_PER_MILE, 2)} mi"
    return f"{metres:.0f} m" if round(metres) < 1000 else f"{decimal_text(metres / 1000)} km"


def duration_text(seconds: float) -> str:
    hours, minutes = divmod(round(seconds / 60), 60)
    return f"{hours} h {minutes:02} min" if hours else f"{minutes} min"


def clock_text(start_time: datetime.time, seconds: float) -> str:
    hours, minutes = divmod(start_time.hour * 60 + start_time.minute + round(seconds / 60), 60)
    return f"{hours % 24:02}:{minutes:02}"


def travel_text(district: District) -> str:
    """The heading for the time that is not spent at meters."""
    return tr("Driving") if district.rules.drives else tr("Walking")


def deadhead_text(district: District) -> str:
    return tr("Drive without reading") if district.rules.drives else tr("Walk without reading")


def meters_text(meters: Sequence[Meter], street: str) -> str:
    """The meters along a street. Those whose address is on another are named apart, with that street."""
    groups: dict[str, list[Meter]] = {"": []}
    for meter in meters:
        has_address = meter.street and has_house_number(meter) and not says_unnamed(meter.street)
        is_apart = has_address and not same_street(meter.street, street)
        groups.setdefault(name_key(meter.street) if is_apart else "", []).append(meter)
    own, *others = groups.values()
    texts = [_houses_text(own)] if own else []
    elsewhere = tr("for {street}: {meters}")
    return "; ".join(
        texts + [elsewhere.format(street=each[0].street, meters=_houses_text(each)) for each in others]
    )


def _houses_text(meters: Sequence[Meter]) -> str:
    """Their count, and their house numbers in order. A bare "5 meters" would read as a distance."""
    numbers = [meter.house_number[:10] for meter in meters if has_house_number(meter)]
    if not numbers:
        return (
            tr("1 meter to read")
            if len(meters) == 1
            else tr("{count} meters to read").format(count=len(meters))
        )
    houses = list(dict.fromkeys(numbers))
    if len(houses) > _MOST_HOUSES_LISTED:
        template = tr("{count} meters, first no. {first}, last no. {last}")
        return template.format(count=len(meters), first=numbers[0], last=numbers[-1])
    template = tr("1 meter, at no. {houses}") if len(meters) == 1 else tr("{count} meters, at no. {houses}")
    if len(numbers) < len(meters):
        template = tr("{count} meters: {numbered} at no. {houses}, and {rest} with no number")
    counts = {"count": len(meters), "numbered": len(numbers), "rest": len(meters) - len(numbers)}
    return template.format(houses=", ".join(houses), **counts)


def street_in_addresses(meters: Iterable[Meter]) -> str:
    """The street that nearly all of their addresses give; "" if they do not agree."""
    names = [meter.street for meter in meters if is_a_name(meter.street)]
    for key, count in Counter(map(name_key, names)).most_common(1):
        if count >= _AGREEING_SHARE * len(names):
            return next(name for name in names if name_key(name) == key)
    return ""


def has_house_number(meter: Meter) -> bool:
    """Lists write 0 or s/n for a house that has none."""
    return read_number(meter.house_number).value is not None


def address_text(meter: Meter) -> str:
    return f"{meter.street} {meter.house_number}".strip()


def weekday_names() -> list[str]:
    """Short, from Monday."""
    return tr("Mon Tue Wed Thu Fri Sat Sun").split()


def date_text(date: datetime.date, with_year: bool = False) -> str:
    """The month is named, since 4/1 is January to some and April to others."""
    month = tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split()[date.month - 1]
    text = f"{weekday_names()[date.weekday()]} {date.day} {month}"
    return f"{text} {date.year}" if with_year else text


def day_name(district: District, day: int) -> str:
    """'Day 3', and then its cycle and its date if it has them: 'Day 3 · cycle 07 · Wed 6 Jan'."""
    date = district.calendar.date_of(day)
    parts = [
        tr("Day {number}").format(number=day),
        cycle_text(district, day),
        date_text(date) if date else "",
    ]
    return " · ".join(filter(None, parts))


def cycle_text(district: District, day: int) -> str:
    """The billing system's name for the day. "" if it has none, or if that is only the day's number."""
    code = codes_of(district).of_day(day)
    return "" if code.lstrip("0") in ("", str(day)) else tr("cycle {code}").format(code=code)


def route_name(district: District, key: RouteKey) -> str:
    """Its code if it has one, its reader, and its day if there are several: '0302 · Ana, day 3'."""
    name = district.crew.name_of(key.reader)
    if district.crew.days > 1 or key.day > 1:
        name = tr("{name}, day {day}").format(name=name, day=key.day)
    code = codes_of(district).of_route(key)
    return f"{code} · {name}" if code else name


def route_list(district: District, keys: Iterable[RouteKey], most: int = _MOST_ROUTES_LISTED) -> str:
    return _few([route_name(district, key) for key in sorted(keys)], most)


def routes_title(district: District, keys: Collection[RouteKey]) -> str:
    """What the chosen routes have in common: their reader or their day."""
    if not keys:
        return ""
    first = min(keys)
    if len(keys) == 1:
        return route_name(district, first)
    if all(key.reader == first.reader for key in keys):
        return district.crew.name_of(first.reader)
    if district.crew.days > 1 and all(key.day == first.day for key in keys):
        return tr("Day {number}").format(number=first.day)
    return tr("{count} routes").format(count=len(keys))


def excess_list(district: District, seconds: Mapping[RouteKey, float]) -> str:
    """The routes that take longer than the shift, the worst first, each with its excess. "" if none does."""
    excess = {key: total - district.rules.capacity_of(key) for key, total in seconds.items()}
    worst = sorted((key for key in excess if excess[key] > 1e-6), key=lambda key: -excess[key])
    times = (duration_text(max(60, excess[key])).replace(" ", "\N{NO-BREAK SPACE}") for key in worst)
    return _few([f"{route_name(district, key)} (+{time})" for key, time in zip(worst, times, strict=True)])


def over_shift_text(district: District, totals: Mapping[RouteKey, RouteTotals]) -> str:
    """Names the routes that are over the shift or, in a benchmark, the capacity. "" if there are none."""
    over = {key: each.total_seconds for key, each in totals.items() if each.over_shift}
    if not over:
        return ""
    if not district.rules.has_map:
        return tr("Over the capacity: {routes}.").format(routes=route_list(district, over))
    routes, usual = excess_list(district, over), 60 * district.crew.shift_minutes
    if any(district.rules.capacity_of(key) != usual for key in over):
        return tr("Over their shifts: {routes}.").format(routes=routes)
    return tr("Over the shift of {shift}: {routes}.").format(shift=duration_text(usual), routes=routes)


def _few(names: Sequence[str], most: int = _MOST_ROUTES_LISTED) -> str:
    """Semicolons, since a route's name may hold a comma."""
    rest = len(names) - most
    if rest == 1:
        return "; ".join(names)
    more = [tr("and {count} more").format(count=rest)] if rest > 0 else []
    return "; ".join([*names[:most], *more])


def street_text(segment: Segment) -> str:
    """The street's name, or what it looks like if it has none."""
    if segment.name:
        return segment.name
    match segment.road_class:
        case RoadClass.FOOTWAY:
            return tr("a footpath")
        case RoadClass.STEPS:
            return tr("a flight of steps")
        case RoadClass.TRACK:
            return tr("a track")
        case RoadClass.SERVICE:
            return tr("a service road")
        case RoadClass.PEDESTRIAN:
            return tr("a pedestrian street")
        case _:
            return tr("an unnamed street")


def with_agreeing_articles(direction: str) -> str:
    """'na Beco' becomes 'no Beco'. An English direction stays as it is."""
    return _BEFORE_A_MASCULINE_STREET.sub(r"\1o ", direction)


def other_ways(district: District, junction: int, segment: Segment) -> list[Segment]:
    """The segments at a junction, but for this one and its other side."""
    return [way for way in district.streets.at_junction[junction] if way.id not in (segment.id, segment.twin)]


def is_dead_end(district: District, junction: int, segment: Segment) -> bool:
    """Whether the street itself ends. Where a main road or a one-way street seems to, the map was cut."""
    if other_ways(district, junction, segment) or segment.tail == segment.head:
        return False
    return not (
        junction in district.streets.cut_ends or segment.one_way or segment.road_class in THROUGH_ROADS
    )


def cross_street(district: District, junction: int, segment: Segment, prefer: Segment | None = None) -> str:
    """The name of a street that meets the segment at the junction; "" if none has a name of its own."""
    ways = [way for way in other_ways(district, junction, segment) if way.name not in ("", segment.name)]
    if not ways:
        return next(
            (name for name in district.streets.cut_ends.get(junction, ()) if name != segment.name), ""
        )
    if prefer in ways and prefer:
        return prefer.name
    busiest_first = list(RoadClass)
    return min(ways, key=lambda way: busiest_first.index(way.road_class)).name


def landmark(district: District, junction: int, segment: Segment, prefer: Segment | None = None) -> str:
    """What a reader on the segment finds at the junction: a cross street if there is one."""
    if name := cross_street(district, junction, segment, prefer):
        return name
    ways = other_ways(district, junction, segment)
    if segment.tail == segment.head:
        return tr("the start of the loop")
    if not ways:
        is_end = is_dead_end(district, junction, segment)
        return tr("the end of the street") if is_end else tr("the point on the map")
    if unnamed := [way for way in ways if not way.name]:
        return street_text(prefer if prefer and prefer in unnamed else unnamed[0])
    branches = {min(way.id, way.twin or way.id) for way in ways}
    return tr("a fork") if len(branches) > 1 else tr("mid-block")
