"""Plans the routes of a utility's meter readers.

The names in `__all__` are the public API; every module below this one is private. A name is imported when
it is first used, so importing the package costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from meterroute.version import __version__ as __version__

if TYPE_CHECKING:
    from meterroute.api import (
        compare_crews,
        directions,
        download_map,
        export,
        export_unmatched,
        import_map,
        load,
        load_meters,
        lower_bound,
        place_meter,
        save,
        segments_in,
        set_crew,
        set_depot,
        solve,
    )
    from meterroute.errors import Cancelled, InfeasibleError, InputError, MeterrouteError
    from meterroute.model import Crew, District, Meter, Plan, RoadClass, Route, RouteKey, Segment, Step
    from meterroute.planning.adjust import lock, move, pin
    from meterroute.planning.marks import (
        segments_named,
        segments_of_class,
        set_both_sides,
        set_closed,
        set_read_minutes,
        set_read_rate,
        set_required,
    )
    from meterroute.planning.totals import route_totals
    from meterroute.planning.workload import workload

__all__ = [
    "Cancelled", "Crew", "District", "InfeasibleError", "InputError", "Meter", "MeterrouteError", "Plan",
    "RoadClass", "Route", "RouteKey", "Segment", "Step", "compare_crews", "directions", "download_map",
    "export", "export_unmatched", "import_map", "load", "load_meters", "lock", "lower_bound", "move", "pin",
    "place_meter", "route_totals", "save", "segments_in", "segments_named", "segments_of_class",
    "set_both_sides", "set_closed", "set_crew", "set_depot", "set_read_minutes", "set_read_rate",
    "set_required", "solve", "workload",
]  # fmt: skip

# Searched in this order, the lightest first. `api` comes before the modules whose names it wraps.
_HOMES = (
    "errors",
    "model",
    "api",
    "planning.totals",
    "planning.marks",
    "planning.workload",
    "planning.adjust",
)


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    modules = (import_module(f"{__name__}.{home}") for home in _HOMES)
    return next(getattr(module, name) for module in modules if hasattr(module, name))


def __dir__() -> list[str]:
    return __all__
