import pytest

from meterroute.model import Crew
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.solve import solve
from tests.districts import grid_district
from tests.gui.planner import Planner


@pytest.fixture(autouse=True)
def state_folder(tmp_path, monkeypatch):
    """No test touches the user's settings, and none has a server's address unless it sets one up."""
    monkeypatch.setenv("METERROUTE_STATE", str(tmp_path / "state"))
    for name in ("METERROUTE_NOMINATIM_URL", "METERROUTE_OVERPASS_URL"):
        monkeypatch.setenv(name, "not a server")
    return tmp_path / "state"


@pytest.fixture
def planner(qtbot, monkeypatch):
    """At the start screen."""
    made = Planner(qtbot, monkeypatch)
    yield made
    made.leave()


@pytest.fixture
def on_grid(planner):
    """With the grid open: 17 segments of 100 m, each 80 s to walk and 120 s to read."""
    planner.open(grid_district())
    return planner


@pytest.fixture(scope="module")
def solved():
    crew = Crew(readers=2, days=2, shift_minutes=20, names=("Ana", "Bo"))
    return solve(grid_district(crew=crew), SolveOptions(iterations=5, threads=1))


@pytest.fixture
def on_plan(planner, solved):
    planner.open(solved)
    return planner


@pytest.fixture(scope="session", autouse=True)
def known_font(qapp):
    """Offscreen on Windows, Qt finds no fonts and measures text in one of icons, so that labels are cut."""
    import matplotlib
    from PySide6.QtGui import QFont, QFontDatabase

    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        QFontDatabase.addApplicationFont(f"{matplotlib.get_data_path()}/fonts/ttf/{name}")
    qapp.setFont(QFont("DejaVu Sans", 9))
