"""The command `driving`."""

from typing import Annotated

from typer import Option

from meterroute.cli import options as flags
from meterroute.cli.console import about, aligned, report
from meterroute.cli.files import ProblemOnDisk, check_writable
from meterroute.errors import InputError


def driving(
    district_file: flags.DistrictFile,
    class_speed: Annotated[
        list[str] | None,
        Option(
            metavar="CLASS=KM/H", help="The speed on such roads where the map has no limit. May be repeated."
        ),
    ] = None,
    u_turn_seconds: Annotated[
        float | None, Option(metavar="SECONDS", help="Turn round at a junction only to save more than this.")
    ] = None,
    longest_walk: Annotated[
        float | None, Option(metavar="METRES", help="From the vehicle to a meter that it cannot reach.")
    ] = None,
    as_json: flags.Json = False,
) -> None:
    """Show or change a vehicle's road speeds, U-turns and walks."""
    from meterroute.api.driving import set_driving
    from meterroute.planning.driving.notices import driving_warnings

    speeds = dict(map(_parse_speed, flags.split_commas(class_speed)))
    file = ProblemOnDisk(district_file)
    with about(district_file):
        if not file.district.rules.has_map:
            raise InputError("A benchmark has no roads. Give a .mroute district.")
        district = set_driving(
            file.district,
            class_speeds=speeds,
            u_turn_seconds=u_turn_seconds,
            longest_walk_metres=longest_walk,
        )
    if district is not file.district:
        check_writable(district_file)
        file.store(district)
    settings, top_kmh = district.driving, district.crew.speed_kmh
    figures = {
        "road_speeds": settings.road_speeds,
        "class_speeds": dict(settings.speed_table),
        "u_turn_seconds": settings.u_turn_seconds,
        "longest_walk_metres": settings.longest_walk_metres,
        "turns_known": district.streets.banned_turns is not None,
    }
    lines = [
        *aligned(
            [("Road class", "km/h"), *((name, f"{kmh:g}") for name, kmh in settings.speed_table.items())]
        ),
        f"The map's speed limits come first, and no road is driven faster than {top_kmh:g} km/h (--speed)."
        if settings.road_speeds and district.rules.drives
        else "These speeds are not in use. Solve with --travel vehicle --road-speeds to use them.",
        f"A U-turn at a junction must save {settings.u_turn_seconds:g} s.",
        f"The longest walk from the vehicle is {settings.longest_walk_metres:g} m.",
        *driving_warnings(district),
    ]
    report(as_json, figures, lines)


def _parse_speed(text: str) -> tuple[str, float]:
    name, _, kmh = text.partition("=")
    try:
        return name.strip().lower(), float(kmh)
    except ValueError:
        raise InputError(f"'{text}' is not a road class and a speed. Write it as residential=25.") from None
