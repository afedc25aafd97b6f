import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from meterroute.bench.data import instance_path
from meterroute.errors import InputError


@pytest.fixture
def origin(literature, tmp_path, monkeypatch):
    """The files that a server on loopback has, by path."""
    files = {"/owner/stars/abc/files/4.dat": literature.read_bytes()}

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200 if self.path in files else 404)
            self.end_headers()
            self.wfile.write(files.get(self.path, b""))

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        monkeypatch.setenv("METERROUTE_BENCHMARK_URL", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("METERROUTE_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        yield files
        server.shutdown()


def test_an_instance_is_downloaded_once_under_our_name(origin, literature):
    path = instance_path("star")
    origin.clear()
    assert instance_path("star") == path
    assert (path.name, path.read_bytes()) == ("star.dat", literature.read_bytes())


def test_a_download_with_another_checksum_is_refused_and_not_kept(origin, tmp_path):
    origin["/owner/stars/abc/files/4.dat"] = b"<html>Sign in to the network</html>"
    with pytest.raises(InputError, match="not the published file"):
        instance_path("star")
    assert not list((tmp_path / "cache").rglob("*.dat"))


def test_a_failed_download_names_the_way_out(origin):
    origin.clear()
    with pytest.raises(InputError, match=r"star\.dat.*holds a copy"):
        instance_path("star")


def test_a_local_copy_is_found_at_any_depth_under_either_name(literature, tmp_path):
    assert instance_path("star", tmp_path / "data") == literature
    renamed = literature.rename(literature.with_name("4.DAT"))
    assert instance_path("star", tmp_path / "data") == renamed
    renamed.unlink()
    with pytest.raises(InputError, match=r"holds no file star\.dat"):
        instance_path("star", tmp_path / "data")
