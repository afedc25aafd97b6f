"""Requests through osmnx, made fit for a desktop program.

Left alone, osmnx caches into ./cache, asks a public DNS-over-HTTPS server, replaces `socket.getaddrinfo` for
good, retries without end and cannot be interrupted. Here each request runs on a thread of its own that the
caller may abandon, and a response hook takes over the retries and reads the body within the limits.
"""

import socket
import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlsplit

import requests
from osmnx import _nominatim, _overpass, settings

from meterroute.errors import Cancelled, InputError
from meterroute.importers.maps.json_file import check_json_size, count_values
from meterroute.language import tr
from meterroute.progress import Progress
from meterroute.version import __version__

SERVER_SECONDS = 180
RETRY_PAUSES_SECONDS = (30.0, 60.0)
_LONGEST_PAUSE_SECONDS = 120
_BUSY_STATUSES = (429, 502, 503, 504)
_TICK_SECONDS = 0.05


def search_nominatim(url: str, name: str, progress: Progress) -> Any:
    """osmnx waits a second before each search, as Nominatim's usage policy asks."""
    parameters: OrderedDict[str, int | str] = OrderedDict(format="json", polygon_geojson=1, limit=10, q=name)
    stage = tr("Looking for the place")
    return _ask(url, lambda: _nominatim._nominatim_request(parameters), stage, progress)


def query_overpass(url: str, query: str, stage: str, progress: Progress) -> Any:
    return _ask(url, lambda: _overpass._overpass_request(OrderedDict(data=query)), stage, progress)


class _Busy(Exception):
    def __init__(self, response: requests.Response) -> None:
        asked = response.headers.get("Retry-After", "")
        self.status = response.status_code
        self.pause_seconds = float(asked) if asked.isdecimal() else None


class _Request(threading.Thread):
    def __init__(self, url: str, send: Callable[[], Any]) -> None:
        super().__init__(name="download", daemon=True)
        self.url, self.send = url, send
        self.received_bytes = 0
        self.abandoned = False
        self.answer: Any = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            with _borrowed_osmnx(self.url):
                self.answer = self.send()
        except Exception as error:
            self.error = error

    def receive(self, response: requests.Response) -> None:
        if response.status_code >= 400:
            response.close()
            raise (
                _Busy(response)
                if response.status_code in _BUSY_STATUSES
                else requests.HTTPError(response=response)
            )
        chunks, values = [], 0
        with response:
            for chunk in response.iter_content(1 << 16):
                if self.abandoned:
                    raise Cancelled
                chunks.append(chunk)
                self.received_bytes += len(chunk)
                values += count_values(chunk)
                check_json_size(tr("The download"), self.received_bytes, values)
        response._content = b"".join(chunks)


def _ask(url: str, send: Callable[[], Any], stage: str, progress: Progress) -> Any:
    pauses = iter(RETRY_PAUSES_SECONDS)
    while True:
        request = _Request(url, send)
        _wait_for(request, stage, progress)
        if request.error is None:
            return request.answer
        if not isinstance(request.error, _Busy) or (pause := next(pauses, None)) is None:
            raise _in_plain_words(request.error, urlsplit(url).hostname or url) from request.error
        asked = request.error.pause_seconds
        resume = time.monotonic() + (pause if asked is None else min(asked, _LONGEST_PAUSE_SECONDS))
        while (left := resume - time.monotonic()) > 0:
            progress(tr("The server is busy; trying again in {seconds} s").format(seconds=round(left)), None)
            time.sleep(min(left, _TICK_SECONDS))


def _wait_for(request: _Request, stage: str, progress: Progress) -> None:
    progress(stage, None)
    request.start()
    try:
        while request.is_alive():
            megabytes = request.received_bytes / 1e6
            progress(f"{stage} ({megabytes:.0f} MB)" if megabytes >= 1 else stage, None)
            request.join(_TICK_SECONDS)
    finally:
        request.abandoned = True


def _in_plain_words(error: Exception, server: str) -> Exception:
    status = None
    if isinstance(error, _Busy):
        status = error.status
        message = tr(
            "The server {server} is too busy (error {status}). Try later, or download a smaller area."
        )
    elif isinstance(error, requests.HTTPError) and error.response is not None:
        status = error.response.status_code
        message = tr(
            "The server {server} refused the request (error {status}). Check its address, or try later."
        )
    elif isinstance(error, requests.ReadTimeout):
        message = tr("The server {server} did not answer in time. Try later, or download a smaller area.")
    elif isinstance(error, OSError):
        message = tr(
            "The server {server} cannot be reached, or the connection broke. "
            "Check the internet connection, or import a map file."
        )
    elif isinstance(error, (ValueError, RecursionError)):
        message = tr("The server {server} did not answer with map data. Check its address, or try later.")
    else:
        return error
    return InputError(message.format(server=server, status=status))


def _on_response(response: requests.Response, **_: Any) -> None:
    request = threading.current_thread()
    if isinstance(request, _Request) and not response.is_redirect:
        request.receive(response)


_lock = threading.Lock()
_borrowers: list[str] = []
_originals: dict[tuple[Any, str], Any] = {}


@contextmanager
def _borrowed_osmnx(url: str) -> Iterator[None]:
    """Sets osmnx's global settings, and puts them back when the last request ends, abandoned or not."""
    ours = {
        "use_cache": False,
        "doh_url_template": None,
        "overpass_rate_limit": False,  # its wait for a free slot has no end either
        "http_user_agent": f"meterroute/{__version__} (route planner for meter readers)",
        "http_referer": "meterroute",
        "nominatim_url": url,
        "overpass_url": url,
        "requests_timeout": (20, SERVER_SECONDS + 30),
        "requests_kwargs": {"stream": True, "hooks": {"response": _on_response}},
    }
    with _lock:
        if not _borrowers:
            places = [(socket, "getaddrinfo"), *((settings, name) for name in ours)]
            _originals.update({place: getattr(*place) for place in places})
        _borrowers.append(url)
        for name, value in ours.items():
            setattr(settings, name, value)
    try:
        yield
    finally:
        with _lock:
            _borrowers.remove(url)
            if not _borrowers:
                for (owner, name), original in _originals.items():
                    setattr(owner, name, original)
