import inspect
import json
import re
import shutil
from enum import EnumType
from pathlib import Path

import pypdf
import pytest
import typer

import meterroute
from meterroute.cli.main import _application
from meterroute.folders import SAMPLES
from tests.districts import grid_district

MANUAL = (Path(__file__).resolve().parents[1] / "docs" / "api.md").read_text(encoding="utf-8")
# What programs may rely on. Add to this file; never change or remove what is in it.
PROMISED = json.loads(Path(__file__).with_name("released.json").read_text("utf-8"))
RELEASED, RELEASED_FLAGS = PROMISED["names"], PROMISED["flags"]


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path, dirs_exist_ok=True, copy_function=shutil.copyfile)
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL):
        exec(example, names)
    assert len(pypdf.PdfReader("sheets.pdf").pages) > len(names["plan"].routes)
    assert meterroute.load("district.mroute").plan_is_current


@pytest.mark.parametrize("name", meterroute.__all__)
def test_each_public_name_exists_and_is_in_the_manual(name):
    assert getattr(meterroute, name).__name__ == name
    assert f"`{name}`" in MANUAL


def test_the_public_depot_takes_degrees_not_metres():
    # Junction 4 is 300 m east of 11° E on latitude 50, where a degree of longitude is 71.7 km.
    assert meterroute.set_depot(grid_district(), (11 + 300 / 71_700, 50)).depot == 4


@pytest.mark.parametrize("box", [(-180, -90, 180, 90), (0, 0, 360, 90), (10, 49, -170, 51)])
def test_a_box_round_the_world_or_across_the_date_line_holds_every_segment(box):
    district = grid_district()
    assert meterroute.segments_in(district, box) == district.streets.index.keys()


def test_a_private_name_is_not_offered():
    with pytest.raises(AttributeError):
        _ = meterroute.SolveOptions


def test_the_crew_keeps_what_is_not_given():
    district = meterroute.set_crew(grid_district(), readers=3, shift_minutes=90, travel="vehicle")
    crew = meterroute.set_crew(district, readers="fewest", days=2).crew
    assert crew == meterroute.Crew(None, 2, 90, speed_kmh=20, travel="vehicle")


def surface(name):
    """A public name's arguments and defaults, its fields, or its members."""
    thing = getattr(meterroute, name)
    if isinstance(thing, EnumType):
        return [member.value for member in thing]
    if isinstance(thing, type) and issubclass(thing, Exception):
        return [base.__name__ for base in thing.__mro__[1:-2]]
    words = []
    for each in inspect.signature(thing).parameters.values():
        mark = {each.KEYWORD_ONLY: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "")
        default = (
            "" if each.default is each.empty else "=" + getattr(each.default, "__name__", repr(each.default))
        )
        words.append(mark + each.name + default)
    return words


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_name_still_takes_what_it_took(name):
    """An argument by position keeps its place. One that is added must have a default."""
    then, now = RELEASED[name], surface(name)
    by_position = [word for word in then if not word.startswith("*")]
    assert now[: len(by_position)] == by_position
    assert set(then) <= set(now)
    assert isinstance(getattr(meterroute, name), EnumType) or all(
        "=" in word for word in set(now) - set(then)
    )


def test_every_public_name_is_on_the_released_list():
    assert sorted(RELEASED) == sorted(meterroute.__all__)


def test_each_released_command_still_takes_its_flags():
    commands = typer.main.get_command(_application()).commands
    for name, flags in RELEASED_FLAGS.items():
        taken = {flag for each in commands[name].params for flag in (*each.opts, *each.secondary_opts)}
        assert set(flags) <= taken, name


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda d: meterroute.segments_of_class(d, ["residental"]), "no road class residental"),
        (lambda d: meterroute.set_crew(d, readers=2.5), "whole numbers"),
        (lambda d: meterroute.load_meters(d, SAMPLES / "sample-meters.csv", columns={"lat": "y"}), "“lat”"),
        (lambda d: meterroute.import_map(SAMPLES / "sample-map.osm.pbf", encoding="hex"), "no encoding hex"),
        (lambda d: meterroute.import_map(SAMPLES / "sample-map.osm.pbf", time_unit="days"), "no time unit"),
    ],
)
def test_a_slip_in_a_value_is_named(call, cause):
    with pytest.raises(meterroute.InputError, match=cause):
        call(grid_district())
