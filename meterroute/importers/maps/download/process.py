"""Starts and ends the child process that runs osmnx, which `child.py` describes.

It is a program of its own: `multiprocessing` would run a user's script again in it.
"""

import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from meterroute.importers.maps.download.messages import (
    FROZEN_ARGUMENT,
    Chunk,
    Ended,
    Failure,
    Features,
    Job,
    Refused,
    Search,
)

TICK_SECONDS = 0.05
_IDLE_SECONDS = 120  # it takes seconds to start, so it waits this long for the next request
_GONE = Ended(Failure.FAULT, "the download process ended by itself")

_turn = threading.Lock()  # Overpass forbids requests side by side


class _Child:
    def __init__(self) -> None:
        self.messages: queue.SimpleQueue[Chunk | Ended | Refused] = queue.SimpleQueue()
        self.idle_timer: threading.Timer | None = None
        if getattr(sys, "frozen", False):
            command, environment = [sys.executable, FROZEN_ARGUMENT], None
        else:
            command = [sys.executable, "-P", "-m", f"{__package__}.child"]
            folders = os.pathsep.join(str(Path(folder).absolute()) for folder in sys.path)
            environment = os.environ | {"PYTHONPATH": folders}
        self.process = subprocess.Popen(
            command,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,  # Ctrl-C is for the parent, which then ends the child
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        threading.Thread(target=self._listen, name="download", daemon=True).start()

    def send(self, job: Job) -> None:
        assert self.process.stdin
        with suppress(OSError):  # `_listen` tells of a child that has gone
            pickle.dump(job, self.process.stdin)
            self.process.stdin.flush()

    def end(self) -> None:
        assert self.process.stdin
        self.process.kill()
        self.process.wait()
        with suppress(OSError):
            self.process.stdin.close()

    def _listen(self) -> None:
        assert self.process.stdout
        with self.process.stdout as pipe, suppress(Exception):
            while True:
                self.messages.put(pickle.load(pipe))
        self.messages.put(_GONE)


_idle: list[_Child] = []  # one at most


def request(url: str, query: Search | Features, receive: Callable[[bytes], None]) -> Ended | Refused:
    """Sends one request, and says how it ended.

    `receive` is given each chunk of the answer, and an empty one several times a second while none comes.
    If it raises, the child process is ended, and the connection with it.
    """
    while not _turn.acquire(timeout=TICK_SECONDS):
        receive(b"")
    try:
        child = _take_child()
        try:
            job = Job(url, query, dict(os.environ))
            # A child that is still starting reads nothing, and the pipe may be too small for the job.
            threading.Thread(target=child.send, args=(job,), daemon=True).start()
            ending = _wait_for_ending(child, receive)
        except BaseException:
            child.end()
            raise
        if ending is _GONE:
            child.end()
        else:
            _keep(child)
        return ending
    finally:
        _turn.release()


def end_idle_child() -> None:
    """The next request starts another."""
    with _turn:
        while _idle:
            _idle.pop().end()


def _take_child() -> _Child:
    if not _idle:
        return _Child()
    child = _idle.pop()
    if child.idle_timer:
        child.idle_timer.cancel()
    return child if child.process.poll() is None else _Child()


def _keep(child: _Child) -> None:
    _idle.append(child)
    child.idle_timer = threading.Timer(_IDLE_SECONDS, end_idle_child)
    child.idle_timer.daemon = True
    child.idle_timer.start()


def _wait_for_ending(child: _Child, receive: Callable[[bytes], None]) -> Ended | Refused:
    while True:
        try:
            message = child.messages.get(timeout=TICK_SECONDS)
        except queue.Empty:
            message = Chunk(b"")
        if not isinstance(message, Chunk):
            return message
        receive(message.content)
