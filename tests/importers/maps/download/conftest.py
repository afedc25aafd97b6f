from pathlib import Path

import pytest

from meterroute.importers.maps.download import places, process, servers
from tests.importers.maps.download.loopback import serving


@pytest.fixture(scope="module", autouse=True)
def own_child():
    """The tests of a module share a download process, which has loaded `child_site`."""
    process.end_idle_child()
    yield
    process.end_idle_child()


@pytest.fixture
def server(monkeypatch, tmp_path, tmp_path_factory):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(Path(__file__).with_name("child_site"))
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setenv("METERROUTE_CACHE", str(tmp_path_factory.mktemp("cache")))
    monkeypatch.setattr(servers, "RETRY_PAUSES_SECONDS", (0.01, 0.01))
    monkeypatch.setattr(places, "_found", {})
    with serving() as server:
        monkeypatch.setenv("METERROUTE_NOMINATIM_URL", server.url)
        monkeypatch.setenv("METERROUTE_OVERPASS_URL", server.url + "/api")
        yield server
