"""Plans the routes of a utility's meter readers.

The names in `__all__` are the public API; every module below this one is private. A name is imported when
it is first used, so importing the package costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from meterroute.version import __version__ as __version__

if TYPE_CHECKING:
    from meterroute.api.download import download_map
    from meterroute.api.driving import set_driving
    from meterroute.api.editing import segments_in, set_depot
    from meterroute.api.exporting import directions, export
    from meterroute.api.files import load, save
    from meterroute.api.graphs import from_osmnx, to_networkx
    from meterroute.api.map_edits import add_street, join_islands, rename_street, set_one_way, update_map
    from meterroute.api.maps import import_map
    from meterroute.api.meter_list import load_meters
    from meterroute.api.placing import (
        confirm_meters,
        doubtful_meters,
        export_doubtful,
        export_unmatched,
        place_meter,
        reset_meters,
    )
    from meterroute.api.radio import set_radio_range, unheard_meters
    from meterroute.api.solving import compare_crews, lower_bound, set_crew, set_reader_shift, solve
    from meterroute.errors import Cancelled, InfeasibleError, InputError, MeterrouteError, Remedy
    from meterroute.model import Crew, District, Meter, Plan, RoadClass, Route, RouteKey, Segment, Step
    from meterroute.planning.current.codes import codes_of, set_route_code
    from meterroute.planning.current.comparison import compare_with_current
    from meterroute.planning.edits.adjust import lock, move, pin
    from meterroute.planning.edits.dates import set_dates
    from meterroute.planning.edits.marks import (
        segments_named,
        segments_of_class,
        set_both_sides,
        set_closed,
        set_read_minutes,
        set_read_rate,
        set_required,
    )
    from meterroute.planning.edits.route_order import reorder_route, reverse_route, start_route_at
    from meterroute.planning.estimates.likely import estimate
    from meterroute.planning.estimates.workload import workload
    from meterroute.planning.itinerary.printed import sheets_due, with_billed, with_printed
    from meterroute.planning.itinerary.totals import route_totals
    from meterroute.planning.replanning.changes import needless_moves

__all__ = [
    "Cancelled", "Crew", "District", "InfeasibleError", "InputError", "Meter", "MeterrouteError", "Plan",
    "Remedy", "RoadClass", "Route", "RouteKey", "Segment", "Step", "add_street", "codes_of", "compare_crews",
    "compare_with_current", "confirm_meters", "directions", "doubtful_meters", "download_map", "estimate",
    "export", "export_doubtful", "export_unmatched", "from_osmnx", "import_map", "join_islands", "load",
    "load_meters", "lock", "lower_bound", "move", "needless_moves", "pin", "place_meter", "rename_street",
    "reorder_route", "reset_meters", "reverse_route", "route_totals", "save", "segments_in", "segments_named",
    "segments_of_class", "set_both_sides", "set_closed", "set_crew", "set_dates", "set_depot", "set_driving",
    "set_one_way", "set_radio_range", "set_read_minutes", "set_read_rate", "set_reader_shift", "set_required",
    "set_route_code", "sheets_due", "solve", "start_route_at", "to_networkx", "unheard_meters", "update_map",
    "with_billed", "with_printed", "workload",
]  # fmt: skip

# Searched in this order, the lightest first. `api` comes before the modules whose names it wraps.
_MODULES = (
    "errors",
    "model",
    "api.files",
    "api.maps",
    "api.download",
    "api.meter_list",
    "api.placing",
    "api.editing",
    "api.solving",
    "api.exporting",
    "api.graphs",
    "api.radio",
    "planning.current.codes",
    "planning.itinerary.printed",
    "planning.estimates.likely",
    "planning.replanning.changes",
    "api.driving",
    "api.map_edits",
    "planning.edits.dates",
    "planning.current.comparison",
    "planning.edits.route_order",
    "planning.itinerary.totals",
    "planning.edits.marks",
    "planning.estimates.workload",
    "planning.edits.adjust",
)


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    modules = (import_module(f"{__name__}.{module}") for module in _MODULES)
    return next(getattr(module, name) for module in modules if hasattr(module, name))


def __dir__() -> list[str]:
    return __all__
