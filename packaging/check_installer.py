"""Installs a Windows installer, uses the program as a planner would, and uninstalls it.

    python packaging/check_installer.py dist/meterroute-VERSION-setup.exe

It needs the standard library alone, and a user for whom meterroute is not installed.
"""

import ctypes
import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
import winreg
from collections.abc import Callable
from ctypes import wintypes
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

FOLDER = Path(os.environ["LOCALAPPDATA"], "Programs", "meterroute")
SHORTCUT = Path(os.environ["APPDATA"], "Microsoft", "Windows", "Start Menu", "Programs", "meterroute.lnk")
KEYS = (r"Software\Classes\.mroute", r"Software\Microsoft\Windows\CurrentVersion\Uninstall\meterroute")
ONE_STREET = [
    {"type": "node", "id": 1, "lon": 11.0, "lat": 50.0},
    {"type": "node", "id": 2, "lon": 11.001, "lat": 50.0},
    {"type": "way", "id": 1, "nodes": [1, 2], "tags": {"highway": "residential"}},
]
WM_CLOSE = 0x10


class Overpass(BaseHTTPRequestHandler):
    def do_POST(self) -> None:
        self.rfile.read(int(self.headers["Content-Length"]))
        self.send_response(200)
        self.end_headers()
        self.wfile.write(json.dumps({"elements": ONE_STREET}).encode())


def has_key(key: str) -> bool:
    try:
        winreg.OpenKey(winreg.HKEY_CURRENT_USER, key).Close()
    except FileNotFoundError:
        return False
    return True


def wait_until(condition: Callable[[], object], failure: str) -> None:
    give_up_at = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < give_up_at, failure
        time.sleep(1)


def windows_titled(start: str) -> list[int]:
    found, title = [], ctypes.create_unicode_buffer(300)

    @ctypes.WINFUNCTYPE(wintypes.BOOL, wintypes.HWND, wintypes.LPARAM)
    def look(window: int, _: int) -> bool:
        ctypes.windll.user32.GetWindowTextW(window, title, len(title))
        if title.value.startswith(start):
            found.append(window)
        return True

    ctypes.windll.user32.EnumWindows(look, 0)
    return found


def meterroute(line: str) -> dict:
    command = [FOLDER / "meterroute.exe", *line.split(), "--json"]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def use_commands() -> None:
    meterroute("import sample-map.osm.pbf -o town.mroute")
    assert meterroute("meters town.mroute sample-meters.csv")["matched"] > 0
    assert meterroute("solve sample.mroute --time-limit 5")["routes"] > 0
    for name in ("sheets.pdf", "routes.xlsx", "routes.gpkg", "routes.gpx", "routes.csv"):
        meterroute(f"export sample.mroute --format {name.split('.')[1]} -o {name}")
        assert Path(name).stat().st_size > 1000
    assert meterroute("meters town.mroute routes.xlsx --sheet Meters")["matched"] > 0
    assert meterroute("import routes.gpkg --layer streets -o again.mroute")["segments"] > 0
    assert meterroute("bound benchmarks/grid-small.dat --readers 4 --method relaxed-flow")["lower_bound"] > 0
    print("Imported, solved and exported the sample.", flush=True)
    with HTTPServer(("127.0.0.1", 0), Overpass) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}"
        servers = f"--overpass-url {url} --nominatim-url {url}"
        assert meterroute(f"import --bbox 10.99,49.99,11.01,50.01 {servers} -o box.mroute")["segments"] == 1
        server.shutdown()
    print("Downloaded a street from a server on this machine.", flush=True)


def use_window() -> None:
    file = Path(shutil.copy("sample.mroute", "São João.mroute")).absolute()
    # What a double click runs. Wine 8's shell does not look among one user's file types.
    file_type = winreg.QueryValue(winreg.HKEY_CURRENT_USER, KEYS[0])
    command = winreg.QueryValue(winreg.HKEY_CURRENT_USER, rf"Software\Classes\{file_type}\shell\open\command")
    program = subprocess.Popen(command.replace("%1", str(file)))
    wait_until(lambda: windows_titled(file.stem), "the window did not show the district")
    print("A .mroute file opened in the window.", flush=True)
    # With _?= the uninstaller runs in place, so that it can be waited for.
    assert subprocess.call(f'"{FOLDER / "uninstall.exe"}" /S _?={FOLDER}') == 2, "it removed an open program"
    for window in windows_titled(file.stem):
        ctypes.windll.user32.PostMessageW(window, WM_CLOSE, 0, 0)
    assert program.wait(300) == 0


def main(installer: Path) -> None:
    if FOLDER.exists():
        sys.exit(f"meterroute is installed in {FOLDER}, and this check would remove it.")
    subprocess.run([installer, "/S"], check=True)
    assert SHORTCUT.exists() and all(map(has_key, KEYS))
    assert "PySide6" in (FOLDER / "licences" / "README.txt").read_text(encoding="utf-8")
    print("Installed.", flush=True)
    with tempfile.TemporaryDirectory(prefix="área de ", ignore_cleanup_errors=True) as desk:
        shutil.copytree(FOLDER / "_internal" / "meterroute" / "samples", desk, dirs_exist_ok=True)
        os.chdir(desk)
        os.environ |= {"METERROUTE_STATE": str(Path("state").absolute()), "NO_PROXY": "127.0.0.1"}
        use_commands()
        use_window()
        os.chdir(installer.parent)
    subprocess.run([FOLDER / "uninstall.exe", "/S"], check=True)
    wait_until(
        lambda: not (FOLDER.exists() or SHORTCUT.exists() or any(map(has_key, KEYS))), "files are left"
    )
    print("Uninstalled, and nothing of the program is left.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).absolute())
