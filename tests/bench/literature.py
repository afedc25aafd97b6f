"""A made-up literature on the star, in place of the shipped tables. Its one-reader cost can be beaten."""

import hashlib

import pytest

from meterroute.bench import data, published
from tests.stars import write_star

INSTANCES = """
[stars]
authors = "These tests"
repository = "owner/stars"
commit = "abc"
folder = "files"
instances = {{ star = ["4.dat", 5, 4, 4, 10, 10, "{sha256}"] }}
"""
PUBLISHED = """
papers = { first = "A made-up paper" }
[suites.stars]
title = "Stars"
depot = false
one_way = false
papers = ["first"]
columns = ["instance", "readers", "lower_bound", "best", "exact"]
cases = [["star", 1, 10, 14, 15], ["star", 2, 10, 10, 11]]
[suites.hub]
title = "Stars from their middle"
depot = true
one_way = false
papers = []
columns = ["instance"]
cases = [["star"]]
[best_known.list]
name = "A made-up list"
year = 2020
origin = "these tests"
optima = {}
costs = { star = 25 }
"""


@pytest.fixture
def literature(tmp_path, monkeypatch):
    """Yields the star's file, which is in the folder `data`."""
    star = write_star(tmp_path / "data" / "deep" / "star.dat")
    sha256 = hashlib.sha256(star.read_bytes()).hexdigest()
    (tmp_path / "instances.toml").write_text(INSTANCES.format(sha256=sha256), encoding="utf-8")
    (tmp_path / "published.toml").write_text(PUBLISHED, encoding="utf-8")
    for module in (data, published):
        monkeypatch.setattr(module, "RESOURCES", tmp_path)
    forget_the_tables()
    yield star
    forget_the_tables()


def forget_the_tables():
    for table in (data.instances, published.suites, published.best_known_costs):
        table.cache_clear()
