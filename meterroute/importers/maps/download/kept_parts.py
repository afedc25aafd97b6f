"""The finished parts of a download that failed or was cancelled, kept on disk for the next try."""

import gzip
import hashlib
import time
import zlib
from contextlib import suppress
from pathlib import Path

from meterroute.folders import cache_folder
from meterroute.importers.maps.download.messages import Features

_KEEP_SECONDS = 24 * 3600  # an older part might no longer join its neighbours


class KeptPart:
    """One server's answer to one query. A cache that is damaged or cannot be written costs a request."""

    def __init__(self, url: str, query: Features) -> None:
        key = hashlib.sha256(repr((url, query.polygon.wkb, query.tags)).encode()).hexdigest()[:16]
        self._path = _folder() / f"{key}.json.gz"

    def read(self) -> bytes | None:
        try:
            return gzip.decompress(self._path.read_bytes()) or None
        except (OSError, EOFError, zlib.error):
            return None

    def write(self, answer: bytes) -> None:
        with suppress(OSError):
            _folder().mkdir(parents=True, exist_ok=True)
            self._path.write_bytes(gzip.compress(answer, compresslevel=1))

    def exists(self) -> bool:
        return self._path.is_file()

    def delete(self) -> None:
        with suppress(OSError):
            self._path.unlink()


def delete_old_parts() -> None:
    for path in _folder().glob("*.json.gz"):
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > _KEEP_SECONDS:
                path.unlink()


def _folder() -> Path:
    return cache_folder() / "map-parts"
