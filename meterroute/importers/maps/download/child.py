"""The program of the child process that runs osmnx. `process.py` starts it and talks to it.

osmnx's settings are global and it replaces `socket.getaddrinfo`, so it must not share a process with a user's
own osmnx. Its requests cannot be interrupted either, whereas ending a process closes its connection.

osmnx writes and sends each query. The parent gets the server's answer itself, and not the frame or graph that
osmnx makes of it: those keep one match of a search, and lose turn restrictions and the ways' lists of nodes.
"""

import os
import pickle
import queue
import socket
import threading
from typing import Any, BinaryIO

from meterroute.importers.maps.download.messages import Chunk, Ended, Failure, Job, Refused, Search
from meterroute.version import USER_AGENT

_SERVER_SECONDS = 180
_CONNECT_SECONDS = 10  # for each address of the host
_MOST_MATCHES = 10


def main() -> None:
    """Runs the jobs that come on standard input, until it is closed."""
    # The pipes are set aside, so that no library can read from one or print into the other.
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in (0, 1):
        os.dup2(nowhere, descriptor)
    _load_osmnx()
    jobs: queue.SimpleQueue[Job] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(incoming, jobs), daemon=True).start()
    while True:
        _Exchange(outgoing).run(jobs.get())


def _listen(incoming: BinaryIO, jobs: queue.SimpleQueue[Job]) -> None:
    """Ends the process when the parent has gone, even in the middle of a request."""
    try:
        while True:
            jobs.put(pickle.load(incoming))
    finally:
        os._exit(0)


def _load_osmnx() -> None:
    import truststore

    truststore.inject_into_ssl()  # the system's certificate authorities, a company's own among them
    # osmnx pins a host to the one address that this returns. Given the name back, it leaves all to be tried.
    socket.gethostbyname = str  # type: ignore[assignment]

    from osmnx import settings

    settings.doh_url_template = None  # or a host that is not found is looked up at a public DNS server
    settings.use_cache = False
    settings.cache_only_mode = True  # stop once the answer has come
    settings.overpass_rate_limit = False  # its wait for a free slot has no end
    settings.overpass_settings = f"[out:json][timeout:{_SERVER_SECONDS}]"
    settings.requests_timeout = (_CONNECT_SECONDS, _SERVER_SECONDS + 30)  # type: ignore[assignment]
    settings.http_user_agent = USER_AGENT
    settings.http_referer = "meterroute"


class _Exchange:
    """One request. The parent is sent the answer's `Chunk`s, and then `Ended` or `Refused`."""

    def __init__(self, outgoing: BinaryIO) -> None:
        self._outgoing = outgoing
        self._ending: Ended | Refused | None = None

    def run(self, job: Job) -> None:
        import osmnx
        from osmnx import settings

        # Proxies and certificate files may have been set since this process started.
        os.environ.clear()
        os.environ.update(job.environment)
        settings.nominatim_url = settings.overpass_url = job.url
        settings.requests_kwargs = {"stream": True, "hooks": {"response": self._relay}}
        try:
            if isinstance(job.query, Search):
                settings.http_accept_language = job.query.languages
                osmnx.geocode_to_gdf(job.query.name, which_result=_MOST_MATCHES)
            else:
                osmnx.features_from_polygon(job.query.polygon, job.query.tags)
        except Exception as error:
            # Once the server has answered, the parent judges the answer, whatever osmnx made of it.
            self._ending = self._ending or Ended(_failure(error), f"{type(error).__name__}: {error}")
        self._send(self._ending or Ended(Failure.FAULT, "osmnx sent no request"))

    def _relay(self, response: Any, **_: object) -> None:
        if response.is_redirect:
            return
        with response:
            if not response.ok:
                self._ending = Refused(response.status_code, response.headers.get("Retry-After", ""))
                response.raise_for_status()  # or osmnx would try a busy server again without end
            chunks = []
            for chunk in response.iter_content(1 << 16):
                self._send(Chunk(chunk))
                chunks.append(chunk)
        response._content = b"".join(chunks)  # osmnx reads it next
        self._ending = Ended()

    def _send(self, message: Chunk | Ended | Refused) -> None:
        pickle.dump(message, self._outgoing)
        self._outgoing.flush()


def _failure(error: Exception) -> Failure:
    from requests import exceptions

    if isinstance(error, exceptions.SSLError) and "certific" in str(error).lower():
        return Failure.CERTIFICATE
    if isinstance(error, exceptions.ProxyError):
        return Failure.PROXY
    if isinstance(error, exceptions.ReadTimeout):
        return Failure.TIMEOUT
    return Failure.CONNECTION if isinstance(error, OSError) else Failure.FAULT


if __name__ == "__main__":
    main()
