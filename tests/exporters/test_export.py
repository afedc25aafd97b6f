import errno
import subprocess
import sys
from dataclasses import replace

import pytest

from meterroute.errors import Cancelled, InputError
from meterroute.exporters import FORMATS, ExportOptions, export, steps_csv
from meterroute.model import RouteKey
from tests.districts import grid_district
from tests.exporters.plans import planned, planned_benchmark

OF_A_PLAN = [name for name in FORMATS if name != "streets"]
EACH = ExportOptions(one_file_each=True)


def with_current_routes():
    district = planned()
    return replace(district, meters=tuple(meter._replace(route="R7") for meter in district.meters))


def cancel(stage, share):
    raise Cancelled


@pytest.mark.parametrize("name", OF_A_PLAN)
def test_an_out_of_date_plan_is_refused(name, tmp_path):
    with pytest.raises(InputError, match=r"Grid is out of date.*Solve again"):
        export(replace(with_current_routes(), read_minutes_per_km=30), name, tmp_path / "out")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["csv", "meters", "gpx", "geojson", "plan"])
def test_an_out_of_date_plan_that_is_allowed_says_so(name, tmp_path):
    changed = replace(planned(), required=frozenset({1}))
    export(changed, name, tmp_path / "old", ExportOptions(allow_out_of_date=True))
    export(planned(), name, tmp_path / "new", ExportOptions(allow_out_of_date=True))
    old, new = ((tmp_path / file).read_text("utf-8").lower().replace("_", " ") for file in ("old", "new"))
    assert "out of date" in old and "out of date" not in new


def test_a_plan_on_segments_that_are_gone_is_refused_even_when_allowed(tmp_path):
    district = planned()
    district = replace(district, streets=replace(district.streets, segments=district.streets.segments[1:]))
    with pytest.raises(InputError, match="no longer fits its streets"):
        export(district, "csv", tmp_path / "out.csv", ExportOptions(allow_out_of_date=True))


def test_a_plan_that_leaves_segments_unread_is_refused(tmp_path):
    district = planned()
    district = replace(district, plan=replace(district.plan, routes=district.plan.routes[:1]))
    with pytest.raises(InputError, match="not valid"):
        export(district, "csv", tmp_path / "out.csv")


@pytest.mark.parametrize(
    ("district", "name", "options", "words"),
    [
        (grid_district(), "pdf", {}, "no plan yet"),
        (planned(), "docx", {}, "no format docx. Choose one of pdf"),
        (replace(planned(), meters=()), "meters", {}, "no meter list"),
        (planned(), "csv", {"routes": [RouteKey(2, 1)]}, "no route for reader 1 on day 2"),
        (planned(), "csv", {"routes": []}, "No route is chosen"),
        (planned(), "pdf", {"paper": "a3"}, "a4 or letter"),
        *((planned_benchmark(), name, {}, "is a benchmark") for name in ("gpx", "gpkg", "streets", "meters")),
    ],
)
def test_a_refusal_names_its_cause(district, name, options, words, tmp_path):
    with pytest.raises(InputError, match=words):
        export(district, name, tmp_path / "out", ExportOptions(**options))


@pytest.mark.parametrize("name", FORMATS)
def test_cancelling_leaves_the_old_file_and_nothing_else(name, tmp_path):
    path = tmp_path / f"old{FORMATS[name].suffix}"
    path.write_text("old")
    with pytest.raises(Cancelled):
        export(with_current_routes(), name, path, progress=cancel)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [(path.name, "old")]


def test_a_full_disk_leaves_the_old_file(tmp_path, monkeypatch):
    def fill_the_disk(table, path, decimal_comma):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(steps_csv, "write_csv", fill_the_disk)
    (tmp_path / "steps.csv").write_text("old")
    with pytest.raises(InputError, match=r"steps\.csv.*disk is full"):
        export(planned(), "csv", tmp_path / "steps.csv")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_killed_export_leaves_the_old_file(tmp_path, pytestconfig):
    script = """if True:
        import sys
        from meterroute.exporters import export
        from tests.exporters.plans import planned
        export(planned(), "geojson", sys.argv[1], progress=lambda _, share: share and input("half\\n"))
    """
    path = tmp_path / "routes.geojson"
    path.write_text("old")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, path], cwd=pytestconfig.rootpath, **pipes) as child:
        assert child.stdout.readline().strip() == b"half"
        child.kill()
    assert path.read_text() == "old"


@pytest.mark.parametrize(
    ("reader", "name"),
    [
        ("../../etc/x", "01 etc x.gpx"),
        ("CON", "01 CON.gpx"),
        ('a:b\\c*?"<>|. ', "01 a b c.gpx"),
        ("..", "01.gpx"),
        ("João Иванов", "01 João Иванов.gpx"),
        ("x" * 500, f"01 {'x' * 40}.gpx"),
    ],
)
def test_a_readers_name_makes_a_harmless_file_name(reader, name, tmp_path):
    paths = export(planned(names=(reader, reader)), "gpx", tmp_path / "tracks", EACH)
    assert paths[0] == tmp_path / "tracks" / name
    assert sorted(tmp_path.rglob("*.gpx")) == paths and len(paths) == 2


def test_a_file_name_becomes_the_beginning_of_each_routes(tmp_path):
    paths = export(planned(), "gpx", tmp_path / "May.gpx", EACH)
    assert paths == [tmp_path / "May - 01 Ana.gpx", tmp_path / "May - 02 Bruno.gpx"]


def test_cancelling_after_the_first_route_replaces_no_file(tmp_path):
    (tmp_path / "01 Ana.gpx").write_text("old")
    with pytest.raises(Cancelled):
        export(planned(), "gpx", tmp_path, EACH, lambda stage, share: share and cancel(stage, share))
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_an_export_does_not_replace_a_district(tmp_path):
    (tmp_path / "Town.mroute").write_text("district")
    with pytest.raises(InputError, match="name of a district"):
        export(planned(), "csv", tmp_path / "Town.mroute")
    assert (tmp_path / "Town.mroute").read_text() == "district"
