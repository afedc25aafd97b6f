"""The moves that a vehicle may not make: against turn restrictions, and through barriers."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise, product

from meterroute.importers.maps.network import BuiltStreets, Line
from meterroute.importers.maps.osm.access import VEHICLE_KEYS, Tags
from meterroute.importers.maps.osm.data import OsmData, Relation
from meterroute.importers.maps.osm.tags import RESTRICTION_KEYS
from meterroute.model.streets import Pass

Move = tuple[int, ...]
"""Three or more points in a row, as rows of the map's table of longitudes and latitudes."""

_MOST_VIA_WAYS = 20


def banned_moves(
    data: OsmData, lines: list[Line], way_ids: list[int], barriers: set[int], merged: Mapping[int, int]
) -> set[Move]:
    """`way_ids` has the way of each line, and `merged` the point that replaces each one that was merged."""
    restrictions = [(kind, r) for r in data.relations.values() if (kind := _restriction(r.tags))]
    if not restrictions and not barriers:
        return set()
    vias = sorted({m.id for _, r in restrictions for m in r.members if m.kind == "n"})
    point_of = {n: merged.get(row, row) for n, row in zip(vias, data.rows([vias])[0], strict=True)}
    named = {member.id for _, relation in restrictions for member in relation.members if member.kind == "w"}
    on_named = (line.points for line, way_id in zip(lines, way_ids, strict=True) if way_id in named)
    roads = _Roads(lines, way_ids, barriers.union(point_of.values(), *on_named))
    moves: set[Move] = {
        (before, point, after)
        for point in barriers
        for before, after in product(roads.neighbours(point), repeat=2)
        if before != after
    }
    for kind, relation in restrictions:
        moves.update(_against(kind, relation, roads, point_of))
    return moves


def turn_points(moves: set[Move]) -> set[int]:
    """The points at which a segment must end, for the moves to be made of whole segments."""
    return {move[-2] for move in moves if move[-1] != move[-3]}


def banned_turns(network: BuiltStreets, moves: set[Move]) -> tuple[tuple[Pass, ...], ...]:
    """The moves as passes along segments, less those that no vehicle could make anyway."""
    points = {point for move in moves for point in move}
    along: defaultdict[tuple[int, int], list[tuple[Pass, bool]]] = defaultdict(list)  # and if it ends there
    for segment, path in zip(network.streets, network.paths, strict=True):
        if segment.drivable and not points.isdisjoint(path):
            for forward in (True,) if segment.one_way else (True, False):
                for count, link in enumerate(pairwise(path if forward else path[::-1]), 2):
                    along[link].append(((segment.id, forward), count == len(path)))
    turns: set[tuple[Pass, ...]] = set()
    for move in moves:
        *first, last = (along[link] for link in pairwise(move))
        if all(first) and any(ends for _, ends in first[-1]):
            ended = [passes for link in first if (passes := [each for each, ends in link if ends])]
            turns.update(product(*ended, [each for each, _ in last]))
    return tuple(sorted(turns))


class _Roads:
    """The lines that can be driven, of those that meet any of `points`."""

    def __init__(self, lines: list[Line], way_ids: list[int], points: set[int]) -> None:
        self.paths: defaultdict[int, list[list[int]]] = defaultdict(list)
        self.through: defaultdict[int, list[list[int]]] = defaultdict(list)
        for line, way_id in zip(lines, way_ids, strict=True):
            if line.tags.drivable and not points.isdisjoint(line.points):
                self.paths[way_id].append(line.points)
                for point in line.points:
                    self.through[point].append(line.points)

    def neighbours(self, point: int, way_id: int | None = None) -> set[int]:
        """The points next to this one, on any road or on one way."""
        paths = self.through[point] if way_id is None else self.paths[way_id]
        return {a if b == point else b for path in paths for a, b in pairwise(path) if point in (a, b)}

    def chains(self, way_ids: list[int]) -> list[list[int]]:
        """The points of the ways, joined end to end in whichever order they fit, both ways round."""
        pending = [path for way_id in way_ids for path in self.paths[way_id]]
        if len(pending) != len(way_ids) or len(pending) > _MOST_VIA_WAYS:
            return []
        chain = pending.pop()
        while pending:
            for path, turn_chain, turn_path in product(pending, (1, -1), (1, -1)):
                if chain[::turn_chain][-1] == path[::turn_path][0]:
                    chain = chain[::turn_chain] + path[::turn_path][1:]
                    pending.remove(path)
                    break
            else:
                return []
        return [chain, chain[::-1]]


def _restriction(tags: Tags) -> str:
    """Such as "no_left_turn"; empty unless it binds a van. One that holds at some hours is always obeyed."""
    is_for_cars = tags["type"] in ("restriction", *(f"restriction:{key}" for key in VEHICLE_KEYS))
    if not is_for_cars or {each.strip() for each in tags.get("except", "").split(";")} & set(VEHICLE_KEYS):
        return ""
    kind = next((tags[key] for key in RESTRICTION_KEYS if key in tags), "").partition("@")[0].strip()
    return kind if kind.startswith(("no_", "only_")) and not kind.endswith("_on_red") else ""


def _against(kind: str, relation: Relation, roads: _Roads, point_of: Mapping[int, int]) -> Iterator[Move]:
    def members(role: str, of_kind: str = "w") -> list[int]:
        return list(dict.fromkeys(m.id for m in relation.members if m.role == role and m.kind == of_kind))

    via_ways, to_ways = members("via"), members("to")
    vias = roads.chains(via_ways) if via_ways else [[point_of[node]] for node in members("via", "n")]
    for via, from_way in product(vias, members("from") if to_ways else ()):
        for before in roads.neighbours(via[0], from_way) - set(via[1:2]):
            named: set[int] = set()
            for to_way in to_ways:
                onwards = roads.neighbours(via[-1], to_way) - set(via[-2:-1])
                if to_way == from_way and not via_ways:
                    # A way that runs through the junction can be followed on, or turned back along.
                    goes_on = "u_turn" not in kind and len(onwards) > 1
                    onwards = onwards - {before} if goes_on else {before}
                named |= onwards
            if kind.startswith("no_"):
                yield from ((before, *via, after) for after in named)
            else:
                for count, point in enumerate(via, 1):
                    allowed = {via[count]} if count < len(via) else named
                    yield from ((before, *via[:count], after) for after in roads.neighbours(point) - allowed)
