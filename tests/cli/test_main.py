import re
import subprocess
import sys
import tempfile
from pathlib import Path
from unittest.mock import Mock

import pytest

import meterroute
from meterroute.cli.commands import window
from meterroute.cli.main import COMMANDS
from meterroute.exporters import FORMATS
from meterroute.folders import SAMPLE_DISTRICT
from meterroute.gui.shell import system_check
from tests.stars import write_star

CHECKOUT = Path(__file__).resolve().parents[2]


def libraries_imported_by(*arguments):
    script = "import sys; from meterroute.cli.main import main; print(main(sys.argv[1:]), *sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments], cwd=CHECKOUT, capture_output=True, text=True
    )
    status, *modules = done.stdout.splitlines()[-1].split()
    assert status == "0", done.stderr
    return {module.split(".")[0] for module in modules}


def test_help_imports_nothing_heavy():
    assert not libraries_imported_by("--help") & {"numpy", "numba", "osmnx", "highspy", "PySide6"}


def test_solving_a_benchmark_imports_no_map_or_window_library(tmp_path):
    imported = libraries_imported_by("solve", write_star(tmp_path / "star.dat"), "--readers", "2")
    assert "numba" in imported
    assert not imported & {"osmnx", "pandas", "shapely", "pyproj", "PySide6", "reportlab", "distributed"}


@pytest.mark.parametrize("command", COMMANDS)
def test_the_manual_names_each_option(cli, command):
    manual = (CHECKOUT / "docs" / "cli.md").read_text(encoding="utf-8")
    options = set(re.findall(r"^  (?:-\w, )?(--[a-z-]+)", cli(f"{command} --help").out, re.MULTILINE))
    assert "--json" in options
    assert not {option for option in options if not re.search(rf"{option}(?![a-z-])", manual)}


def test_the_help_of_export_names_each_format(cli):
    assert set(FORMATS) <= set(re.findall(r"\w+", cli("export --help").out))


@pytest.mark.parametrize("command", ["solve", "bound", "info", "export -o x.pdf", "edit --lock 1", "batch"])
@pytest.mark.parametrize(
    "content", [None, b"", b"\x00\xff not a district"], ids=["missing", "empty", "broken"]
)
@pytest.mark.parametrize("name", ["bad.mroute", "bad.dat"])
def test_a_bad_file_is_named_in_one_line_and_left_alone(cli, command, content, name):
    if content is not None:
        Path(name).write_bytes(content)
    ending = cli(f"{command} {name}", status=2)
    assert any(name in line for line in ending.err.splitlines())
    assert content is None or Path(name).read_bytes() == content


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--readers 0", "readers"),
        ("--readers two", "--readers"),
        ("--days -1", "days"),
        ("--shift-minutes nan", "shift"),
        ("--time-limit 0", "time limit"),
        ("--time-limit 1 --iterations 1", "exclude"),
        ("--shortest --tidiness 1", "exclude"),
        ("--method best", "ga-2016"),
        ("--travel horse", "vehicle"),
        ("--depot", "--depot-at"),
        ("--depot-at 50,11", "longitude first"),
        ("--depot-at north", "not a point"),
        ("--replan", "no plan"),
        ("--plan nowhere/plan.json", "folder"),
        ("--plan grid.mroute", "input"),
    ],
)
def test_a_bad_option_is_refused_with_its_cause(cli, grid, flags, cause):
    before = grid.read_bytes()
    ending = cli(f"solve grid.mroute --json {flags}", status=2)
    assert cause in ending.err
    assert ending.out == ""
    assert grid.read_bytes() == before


@pytest.mark.parametrize("fault", [ZeroDivisionError, EOFError])
def test_a_fault_of_ours_goes_to_a_log_and_not_to_the_user(cli, grid, monkeypatch, tmp_path, fault):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(meterroute, "load", Mock(side_effect=fault))
    ending = cli("info grid.mroute", status=1)
    (log,) = tmp_path.glob("meterroute-*.log")
    assert "a fault of its own" in ending.err
    assert "Traceback" not in ending.err
    assert str(log) in ending.err
    assert "Traceback" in log.read_text(encoding="utf-8")


def test_the_window_opens_on_a_file_on_the_sample_or_on_nothing(cli, grid, monkeypatch):
    opened = []
    monkeypatch.setattr(system_check, "has_display", lambda: True)
    monkeypatch.setattr(window, "_open", opened.append)
    for line in ("grid.mroute", "demo", ""):
        cli(line)
    assert opened == [grid, SAMPLE_DISTRICT, None]


def test_a_library_that_qt_lacks_is_named_before_qt_can_abort(cli, monkeypatch):
    monkeypatch.setattr(system_check, "has_display", lambda: True)
    monkeypatch.setattr(system_check, "missing_libraries_message", lambda: "apt install libxcb-icccm4")
    assert "libxcb-icccm4" in cli("demo", status=2).err


def test_with_no_display_the_sample_is_solved_and_its_sheets_are_written(cli, monkeypatch, tmp_path):
    monkeypatch.setattr(system_check, "has_display", lambda: False)
    monkeypatch.delenv("QT_QPA_PLATFORM")
    before = SAMPLE_DISTRICT.read_bytes()
    ending = cli("")
    pdf, csv = (tmp_path / "meterroute-sample" / f"routes.{suffix}" for suffix in ("pdf", "csv"))
    assert str(pdf) in ending.out
    assert pdf.read_bytes().startswith(b"%PDF")
    assert len(csv.read_bytes().splitlines()) > 10
    assert SAMPLE_DISTRICT.read_bytes() == before
