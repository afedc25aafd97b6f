"""Asking a server: the limits on its answer, the retries when it is busy, and its failures in plain words."""

import json
import re
import time
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from meterroute.errors import InputError
from meterroute.importers.maps.download.messages import Ended, Failure, Features, Refused, Search
from meterroute.importers.maps.download.process import TICK_SECONDS, request
from meterroute.importers.maps.json_file import check_json_size, count_values
from meterroute.language import tr
from meterroute.progress import Progress

RETRY_PAUSES_SECONDS = (30.0, 60.0)
_LONGEST_PAUSE_SECONDS = 120
_BUSY_STATUSES = (429, 502, 503, 504)
# Overpass sends these in a page of HTML, with the status 200.
_BUSY_PAGE = re.compile(rb"duplicate_query|rate_limited|too busy|Dispatcher_Client\S*::timeout")


class _Busy(NamedTuple):
    status: str
    pause_seconds: float | None = None  # what the server asked for


def ask(url: str, query: Search | Features, stage: str, progress: Progress) -> bytes:
    """The server's answer. A busy server is tried again, after each of `RETRY_PAUSES_SECONDS`."""
    pauses = iter(RETRY_PAUSES_SECONDS)
    while isinstance(answer := _ask_once(url, query, stage, progress), _Busy):
        if (pause := next(pauses, None)) is None:
            message = tr(
                "The server {server} is too busy (error {status}). Try later, or download a smaller area."
            )
            raise InputError(message.format(server=_host(url), status=answer.status))
        asked = answer.pause_seconds
        resume = time.monotonic() + (pause if asked is None else min(asked, _LONGEST_PAUSE_SECONDS))
        while (left := resume - time.monotonic()) > 0:
            progress(tr("The server is busy; trying again in {seconds} s").format(seconds=round(left)), None)
            time.sleep(min(left, TICK_SECONDS))
    return answer


def parse(answer: bytes, expected: type, url: str) -> Any:
    """The JSON in an answer from `url`, which must be of the type `expected`."""
    try:
        value = json.loads(answer)
    except (ValueError, RecursionError) as error:
        raise not_map_data(url) from error
    if not isinstance(value, expected):
        raise not_map_data(url)
    return value


def not_map_data(url: str) -> InputError:
    message = tr("The server {server} did not answer with map data. Check its address, or try later.")
    return InputError(message.format(server=_host(url)))


def _ask_once(url: str, query: Search | Features, stage: str, progress: Progress) -> bytes | _Busy:
    content, values = bytearray(), 0

    def receive(chunk: bytes) -> None:
        nonlocal values
        content.extend(chunk)
        values += count_values(chunk)
        check_json_size(tr("The download"), len(content), values)
        progress(f"{stage} ({len(content) / 1e6:.0f} MB)" if len(content) >= 1e6 else stage, None)

    progress(stage, None)
    ending = request(url, query, receive)
    if isinstance(ending, Refused):
        if ending.status in _BUSY_STATUSES:
            asked = ending.retry_after
            return _Busy(str(ending.status), float(asked) if asked.isdecimal() else None)
        message = tr(
            "The server {server} refused the request (error {status}). Check its address, or try later."
        )
        raise InputError(message.format(server=_host(url), status=ending.status))
    if ending.failure:
        raise _in_plain_words(ending, _host(url))
    if content[:100].lstrip().startswith(b"<") and (busy := _BUSY_PAGE.search(content)):
        return _Busy(busy[0].decode(errors="replace").split("::")[-1])
    return bytes(content)


def _in_plain_words(ending: Ended, server: str) -> Exception:
    if ending.failure is Failure.CERTIFICATE:
        message = tr(
            "This computer does not trust the certificate of {server}. Check the computer's date; "
            "on a company's network, ask for its certificate authority to be installed in the system."
        )
    elif ending.failure is Failure.PROXY:
        message = tr(
            "The proxy did not connect to {server}. Check the system's proxy settings, or import a map file."
        )
    elif ending.failure is Failure.TIMEOUT:
        message = tr("The server {server} did not answer in time. Try later, or download a smaller area.")
    elif ending.failure is Failure.CONNECTION:
        message = tr(
            "The server {server} cannot be reached, or the connection broke. "
            "Check the internet connection, or import a map file."
        )
    else:
        return RuntimeError(ending.details)
    return InputError(message.format(server=server))


def _host(url: str) -> str:
    return urlsplit(url).hostname or url
