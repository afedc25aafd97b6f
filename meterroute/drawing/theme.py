"""The quiet colours of the map, on which routes and marks stand out."""

from typing import NamedTuple

from meterroute.drawing.view import MapView


class Theme(NamedTuple):
    land: str
    beyond: str  # the edge of the data
    water: str
    park: str
    building: str
    building_edge: str
    railway: str
    road: str
    road_edge: str
    main_road: str
    main_road_edge: str
    trunk_road: str
    far_road: str  # a street too thin to have edges
    far_main_road: str
    footpath: str
    ink: str
    name: str
    paper: str  # behind text and around routes
    required: str
    closed: str
    island: str
    moved: str
    meter: str
    unmatched: str


LIGHT = Theme(
    land="#f3f1ec",
    beyond="#e9e7e2",
    water="#b9d7e6",
    park="#d8e7cd",
    building="#e2ddd5",
    building_edge="#d3cdc3",
    railway="#b3b0ac",
    road="#ffffff",
    road_edge="#c4beb4",
    main_road="#fdf4d7",
    main_road_edge="#d3c49c",
    trunk_road="#f9e2b4",
    far_road="#c6c0b6",
    far_main_road="#d2bf93",
    footpath="#b3a898",
    ink="#22262b",
    name="#43474d",
    paper="#ffffff",
    required="#2f76c4",
    closed="#d1242f",
    island="#e3bfe0",
    moved="#22262b",
    meter="#39434f",
    unmatched="#d1242f",
)
SHEET = LIGHT._replace(meter="#e8590c", name="#22262b")
DARK = Theme(
    land="#1d2126",
    beyond="#181b1f",
    water="#16303f",
    park="#1f2d26",
    building="#2a2f36",
    building_edge="#343a42",
    railway="#4b5159",
    road="#3d444d",
    road_edge="#171a1e",
    main_road="#524f47",
    main_road_edge="#171a1e",
    trunk_road="#635a48",
    far_road="#3d444d",
    far_main_road="#5f5a4d",
    footpath="#5d646d",
    ink="#eef1f4",
    name="#c6ccd3",
    paper="#15181c",
    required="#5aa7f5",
    closed="#ff6b6b",
    island="#64405f",
    moved="#eef1f4",
    meter="#cfd6de",
    unmatched="#ff6b6b",
)
# A photo has every middle tone, so over a base map the thin lines are darker or lighter than it.
LIGHT_OVER_A_PHOTO = LIGHT._replace(
    road_edge="#6b675f", far_road="#55524c", far_main_road="#4a4034", footpath="#4a4034", name="#22262b"
)
DARK_OVER_A_PHOTO = DARK._replace(
    road="#69727e",
    main_road="#857f6e",
    trunk_road="#968868",
    far_road="#98a1ad",
    far_main_road="#b8ae90",
    footpath="#d5dae0",
    name="#eef1f4",
)
MONOCHROME = Theme(
    land="#ffffff",
    beyond="#ffffff",
    water="#dadada",
    park="#f2f2f2",
    building="#ebebeb",
    building_edge="#cfcfcf",
    railway="#9a9a9a",
    road="#ffffff",
    road_edge="#9c9c9c",
    main_road="#ffffff",
    main_road_edge="#7a7a7a",
    trunk_road="#ffffff",
    far_road="#c4c4c4",
    far_main_road="#ababab",
    footpath="#9c9c9c",
    ink="#000000",
    name="#000000",
    paper="#ffffff",
    required="#555555",
    closed="#000000",
    island="#c8c8c8",
    moved="#b0b0b0",
    meter="#333333",
    unmatched="#000000",
)


def theme_of(view: MapView) -> Theme:
    if not view.show_land:
        return DARK_OVER_A_PHOTO if view.dark else LIGHT_OVER_A_PHOTO
    return MONOCHROME if view.monochrome else DARK if view.dark else SHEET if view.for_a_reader else LIGHT


def channels(colour: str) -> tuple[int, ...]:
    """The red, green and blue of `#rrggbb`, from 0 to 255."""
    return tuple(bytes.fromhex(colour[1:]))


def mixed(colour: str, other: str, share: float) -> str:
    """`colour` with this share of `other`. Unlike transparency, it does not darken where lines overlap."""
    pairs = zip(channels(colour), channels(other), strict=True)
    return "#" + bytes(round(own + share * (added - own)) for own, added in pairs).hex()


def text_on(colour: str) -> str:
    """Black or white, whichever reads better on this colour."""
    red, green, blue = channels(colour)
    return "#000000" if 0.299 * red + 0.587 * green + 0.114 * blue > 140 else "#ffffff"
