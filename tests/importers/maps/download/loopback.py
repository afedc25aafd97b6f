"""A server on loopback that answers as Nominatim and Overpass do."""

import json
import re
import select
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from urllib.parse import parse_qs, urlsplit

from meterroute.importers.maps.download.district import Servers
from meterroute.importers.maps.import_map import ImportOptions
from tests.importers.maps.drawn import box, lonlat, square, town

WHOLE_TOWN = ImportOptions(bbox=box(-10, -10, 310, 310))


def match(name, corner=None, side=100, kind="suburb"):
    longitude, latitude = lonlat(150, 150)
    geometry = {"type": "Point", "coordinates": [longitude, latitude]}
    if corner:
        geometry = {"type": "Polygon", "coordinates": [[lonlat(*point) for point in square(*corner, side)]]}
    return {
        "display_name": name,
        "type": kind,
        "lon": str(longitude),
        "lat": str(latitude),
        "geojson": geometry,
    }


def selected(elements, query):
    """What Overpass sends for osmnx's query: the objects with its tags, their members, and their nodes."""
    filters = re.findall(r"(node|way|relation)\['([^']+)'(?:='([^']+)')?\]", query)
    by_id = {(each["type"], each["id"]): each for each in elements}
    found = {
        name
        for name, each in by_id.items()
        for kind, key, value in filters
        if each["type"] == kind and key in each["tags"] and value in ("", each["tags"][key])
    }
    found |= {(m["type"], m["ref"]) for name in found for m in by_id[name].get("members", ())} & by_id.keys()
    found |= {("node", node) for name in found for node in by_id[name].get("nodes", ())}
    return {"elements": [each for name, each in by_id.items() if name in found]}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.answer(parse_qs(urlsplit(self.path).query)["q"][0], self.server.matches)

    def do_POST(self):
        (query,) = parse_qs(self.rfile.read(int(self.headers["Content-Length"])).decode())["data"]
        self.answer(query, self.server.map(query) if callable(self.server.map) else self.server.map)

    def answer(self, query, content):
        server = self.server
        server.asked.append(SimpleNamespace(path=urlsplit(self.path).path, query=query, headers=self.headers))
        if server.silent:
            if select.select([self.connection], [], [], 60)[0]:
                server.hung_up.set()
            return
        body = content if isinstance(content, bytes) else json.dumps(content).encode()
        self.send_response(server.statuses.pop(0) if server.statuses else 200)
        self.send_header("Content-Length", str(len(body) + server.missing_bytes))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def serving(tls=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        server.asked, server.statuses, server.missing_bytes = [], [], 0
        server.matches, server.map = [match("Centro, Town", (100, 100))], {"elements": town().elements()}
        server.silent, server.hung_up = False, threading.Event()
        server.url = f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}"
        server.both = Servers(server.url, server.url + "/api/interpreter")
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
