"""Districts with meters at known places, and plans written step by step."""

from dataclasses import replace

from meterroute.model import Meter, Placement, Plan, Route, Step
from meterroute.planning.edits.cuts import on_whole_segments
from meterroute.planning.verify import with_routes


def with_list(district, *spots):
    """Each spot is (segment, metres from its tail, side), and then a route's code if it has one."""

    def loaded(whole):
        meters = []
        for number, (segment, metres, side, *route) in enumerate(spots, 1):
            place = Placement(segment, round(metres / whole.streets[segment].length_metres, 5), side)
            meter = Meter(
                f"{segment}-{metres}-{side}",
                number,
                30,
                whole.streets[segment].name,
                f"{metres:g}",
                placement=place,
            )
            meters.append(meter._replace(route="".join(route)))
        on = [meter.placement.segment for meter in meters]
        times = {segment: 30.0 * on.count(segment) for segment in on}
        pins = {segment: key for segment, key in whole.pins.items() if segment in times}
        return replace(whole, meters=tuple(meters), required=frozenset(on), read_times=times, pins=pins)

    return on_whole_segments(district, loaded)


def planned_steps(district, *routes):
    """A step is a segment's id, negative if walked backwards. A list of one id is walked without reading."""

    def step(each):
        number = each[0] if isinstance(each, list) else each
        return Step(abs(number), number > 0, not isinstance(each, list))

    made = [Route(1, reader, tuple(map(step, steps))) for reader, steps in enumerate(routes, 1)]
    return with_routes(district, made, Plan((), 0, 0, 0))
