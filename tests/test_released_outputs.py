"""What scripts read from the released commands: the keys of --json, the exports' columns, the exit statuses.

tests/released.json holds them under "outputs". Add to it; never change or remove what is in it.
"""

import csv
import io
import json
import shutil
from contextlib import chdir, redirect_stdout
from pathlib import Path
from unittest.mock import patch

import pyogrio
import pytest
from python_calamine import CalamineWorkbook

from meterroute.cli.main import main
from meterroute.folders import SAMPLES

QUICK = "--iterations 2 --threads 1"
# In this order, since each works on the files of those before it.
SUMMARIES = {
    "import": "import sample-map.osm.pbf -o town.mroute",
    "meters": "meters town.mroute sample-meters.csv --unmatched unmatched.csv",
    "solve": f"solve town.mroute --readers 4 --days 3 --shortest {QUICK}",
    "info": "info town.mroute",
    "export": "export town.mroute --format csv -o steps.csv",
    "edit": "edit town.mroute --reader-names Ana,Bo",
    "bound": "bound benchmarks/grid-small.dat --readers 4",
    "compare": f"compare benchmarks/grid-small.dat --readers 1,4 {QUICK}",
    "bench": f"bench benchmarks --instances grid-small --readers 4 --workers 1 -o results {QUICK}",
    "batch": f"batch copy.mroute --shortest --workers 1 {QUICK}",
}
EXPORTS = {
    "meters": "csv",
    "xlsx": "xlsx",
    "geojson": "json",
    "streets": "json",
    "plan": "json",
    "gpkg": "gpkg",
}
ENDINGS = {
    "done": "info town.mroute",
    "a missing file": "info nothing.mroute",
    "a file of another kind": "import sample-meters.csv -o other.mroute",
    "an output that exists": "import sample-map.osm.pbf -o town.mroute",
    "an unknown flag": "solve town.mroute --no-such-flag",
    "a bad value": "solve town.mroute --readers 0",
    "no feasible plan": f"solve town.mroute --readers 1 --days 1 --shift-minutes 30 {QUICK}",
}


def run(line):
    with redirect_stdout(io.StringIO()) as output:
        return int(main(line.split())), output.getvalue()


def keys_of(value, path=""):
    """Each key at any depth with the kind of its value, as "routes[].day: number". A null has no kind."""
    if isinstance(value, dict):
        paths = {key: f"{path}.{key}".lstrip(".") for key in value}
        return {key for name in value for key in (paths[name], *keys_of(value[name], paths[name]))}
    if isinstance(value, list):
        return {key for item in value for key in keys_of(item, f"{path}[]")}
    kind = {bool: "boolean", int: "number", float: "number", str: "text"}.get(type(value))
    return {f"{path}: {kind}"} if kind else set()


def listed_keys(text):
    keys = keys_of(json.loads(text))
    return sorted(keys - {key.partition(":")[0] for key in keys if ":" in key})


def header_of(name):
    with Path(name).open(encoding="utf-8-sig", newline="") as file:
        return next(csv.reader(file))


def observe():
    """Runs the commands on the samples, in the current folder."""
    shutil.copytree(SAMPLES, ".", dirs_exist_ok=True, copy_function=shutil.copyfile)
    shutil.copyfile("sample.mroute", "copy.mroute")
    keys = {}
    for command, line in SUMMARIES.items():
        status, output = run(f"{line} --json")
        assert status == 0, line
        keys[f"{command} --json"] = listed_keys(output)
    for format, suffix in EXPORTS.items():
        assert run(f"export town.mroute --format {format} -o {format}.{suffix}")[0] == 0, format
        if suffix == "json":
            keys[f"export {format}"] = listed_keys(Path(f"{format}.json").read_bytes())
    for layer, _ in pyogrio.list_layers("gpkg.gpkg"):
        keys[f"export gpkg, {layer}"] = sorted(pyogrio.read_info("gpkg.gpkg", layer)["fields"])
    columns = {
        "export csv": header_of("steps.csv"),
        "export meters": header_of("meters.csv"),
        "meters --unmatched": header_of("unmatched.csv"),
        "bench results.csv": header_of("results/results.csv"),
    }
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(Path("xlsx.xlsx").read_bytes()))
    for sheet in workbook.sheet_names:
        columns[f"export xlsx, {sheet}"] = workbook.get_sheet_by_name(sheet).to_python()[0]
    statuses = {ending: run(line)[0] for ending, line in ENDINGS.items()}
    for ending, error in (("interrupted", KeyboardInterrupt), ("a fault", ZeroDivisionError)):
        with patch("json.dumps", side_effect=error), patch("tempfile.tempdir", str(Path.cwd())):
            statuses[ending] = run("info town.mroute --json")[0]
    return {"keys": keys, "columns": columns, "statuses": statuses}


RELEASED = json.loads(Path(__file__).with_name("released.json").read_text(encoding="utf-8"))["outputs"]


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    with chdir(tmp_path_factory.mktemp("outputs")):
        return observe()


def test_each_released_key_is_still_there_with_the_same_kind_of_value(outputs):
    now = {name: {*keys, *(key.partition(":")[0] for key in keys)} for name, keys in outputs["keys"].items()}
    lost = {name: set(keys) - now.get(name, set()) for name, keys in RELEASED["keys"].items()}
    assert not {name: keys for name, keys in lost.items() if keys}


def test_each_released_column_keeps_its_name_and_its_place(outputs):
    then = RELEASED["columns"]
    assert {name: outputs["columns"][name][: len(then[name])] for name in then} == then


def test_each_ending_keeps_its_exit_status(outputs):
    assert outputs["statuses"] == RELEASED["statuses"]
