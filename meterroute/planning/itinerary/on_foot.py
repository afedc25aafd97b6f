"""What a driver is told where something is read on foot from the vehicle."""

from meterroute.language import tr
from meterroute.model import District, Route
from meterroute.planning.itinerary.wording import distance_text, duration_text, street_text


def walks_from_the_van(district: District, route: Route, miles: bool) -> dict[tuple[int, bool], list[str]]:
    """By the position of a step, and whether the walks come after that step or before it."""
    texts: dict[tuple[int, bool], list[str]] = {}
    for position, step in enumerate(route.steps):
        for walk in district.driving.on_foot.at_stop.get(step.segment, ()) if step.read else ():
            if comes_after := walk.at_head == step.forward:
                template = tr("then park, and read {streets} on foot ({distance} there and back, {time})")
            else:
                template = tr("first park, and read {streets} on foot ({distance} there and back, {time})")
            text = template.format(
                streets=", ".join(dict.fromkeys(street_text(district.streets[id_]) for id_ in walk.segments)),
                distance=distance_text(walk.metres, miles),
                time=duration_text(max(60, walk.walk_seconds + walk.read_seconds)),
            )
            texts.setdefault((position, comes_after), []).append(text)
    return texts
