"""What the planner is told of a whole segment, whether or not it is cut into pieces."""

from collections.abc import Mapping

from meterroute.model import District, RouteKey, Segment


def pieces_to_read(district: District, whole: Segment) -> list[Segment]:
    pieces = district.streets.pieces_of.get(whole.id, [whole])
    return [piece for piece in pieces if piece.id in district.required]


def read_seconds_of_whole(district: District, whole: Segment) -> float:
    """Zero unless it is required."""
    return sum(map(district.read_seconds, pieces_to_read(district, whole)))


def routes_of_whole(district: District, whole: Segment, routes: Mapping[int, RouteKey]) -> list[RouteKey]:
    """The routes that `routes`, such as the district's pins, gives its pieces to."""
    return sorted({routes[id_] for id_ in district.streets.with_pieces([whole.id]) if id_ in routes})
