"""What a reader is told at a junction. The district has whole segments."""

from meterroute.language import tr
from meterroute.model import District, Segment, Step
from meterroute.planning.driving.turn_rules import Turn
from meterroute.planning.itinerary.bearings import leaving_degrees, turn_degrees, turns_back
from meterroute.planning.itinerary.wording import street_text, with_agreeing_articles

_STRAIGHT_DEGREES = 25
_BEAR_DEGREES = 55
_SHARP_DEGREES = 135


def needs_no_word(district: District, before: Step, after: Step) -> bool:
    """Whether a reader who is told nothing at the junction does the right thing."""
    old, new = district.streets[before.segment], district.streets[after.segment]
    if turns_back(district.streets, before, after):
        return False
    if (old.name, before.read) != (new.name, after.read):
        return False
    turn = abs(turn_between(district, before, after))
    rivals = _rivals(district, before, after)
    if new.name:
        namesakes = [abs(angle) for way, angle in rivals if way.name == new.name]
        # Street signs guide the reader round a corner, but not into an unnamed way that goes straight on.
        if not namesakes and turn <= _BEAR_DEGREES:
            return True
    return not rivals or (turn <= _BEAR_DEGREES and all(abs(a) > turn + _STRAIGHT_DEGREES for _, a in rivals))


def turn_between(district: District, before: Step, after: Step) -> float:
    """From -180 (left) to 180 (right, or back)."""
    streets = district.streets
    if turns_back(streets, before, after):
        return 180.0
    back = leaving_degrees(streets[before.segment], not before.forward)
    return turn_degrees(back, leaving_degrees(streets[after.segment], after.forward))


def turn_text(
    district: District, before: Step, after: Step, street: str, crosses: bool, turn: Turn | None
) -> str:
    """`street` is what to call the new street, and `turn` a vehicle's kind of turn.

    `crosses` tells whether a reader who turns back changes sides.
    """
    streets, new = district.streets, district.streets[after.segment]
    if not turns_back(streets, before, after):
        stays = bool(new.name) and new.name == streets[before.segment].name
        template = _junction_text(
            turn_between(district, before, after), _rivals(district, before, after), stays
        )
    elif not district.rules.drives:
        template = tr("Cross over and go back along {street}") if crosses else tr("Turn back along {street}")
    elif turn is not Turn.AT_DEAD_END:
        template = tr("Make a U-turn at the junction, and go back along {street}")
    else:
        template = tr("Turn round where the road ends, and go back along {street}")
    return with_agreeing_articles(template.format(street=street))


def start_text(segment: Segment, forward: bool, street: str = "") -> str:
    """`street` is what to call the segment, if not what the map does."""
    template = _heading_text(leaving_degrees(segment, forward))
    return with_agreeing_articles(template.format(street=street or street_text(segment)))


def _rivals(district: District, before: Step, after: Step) -> list[tuple[Segment, float]]:
    """The other ways on from the junction where `after` begins, each with the turn that leads into it."""
    streets = district.streets
    old, new = streets[before.segment], streets[after.segment]
    junction = after.ends(streets)[0]
    taken = {(old.id, not before.forward), (old.twin, not before.forward)}
    taken |= {(new.id, after.forward), (new.twin, after.forward)}
    back = leaving_degrees(old, not before.forward)
    return [
        (way, turn_degrees(back, leaving_degrees(way, from_tail)))
        for way in streets.at_junction[junction]
        for from_tail, end in ((True, way.tail), (False, way.head))
        if end == junction and (way.id, from_tail) not in taken
    ]


def _heading_text(bearing: float | None) -> str:
    if bearing is None:
        return tr("Start on {street}")
    return (
        tr("Head north on {street}"),
        tr("Head north-east on {street}"),
        tr("Head east on {street}"),
        tr("Head south-east on {street}"),
        tr("Head south on {street}"),
        tr("Head south-west on {street}"),
        tr("Head west on {street}"),
        tr("Head north-west on {street}"),
    )[round(bearing / 45) % 8]


def _junction_text(turn: float, rivals: list[tuple[Segment, float]], stays: bool) -> str:
    if abs(turn) <= _STRAIGHT_DEGREES:
        forks = [angle for _, angle in rivals if abs(angle - turn) <= _STRAIGHT_DEGREES]
        if forks and turn < min(forks):
            return tr("Keep left along {street}")
        if forks and turn > max(forks):
            return tr("Keep right along {street}")
        return tr("Continue along {street}") if stays else tr("Go straight on into {street}")
    left = turn < 0
    if abs(turn) <= _BEAR_DEGREES:
        if stays:
            return tr("Bear left along {street}") if left else tr("Bear right along {street}")
        return tr("Bear left into {street}") if left else tr("Bear right into {street}")
    if abs(turn) > _SHARP_DEGREES:
        return tr("Turn sharp left into {street}") if left else tr("Turn sharp right into {street}")
    if stays:
        return tr("Turn left to stay on {street}") if left else tr("Turn right to stay on {street}")
    return tr("Turn left into {street}") if left else tr("Turn right into {street}")
