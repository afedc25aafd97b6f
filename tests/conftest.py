import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["LANGUAGE"] = "en"

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def outside_data():
    """Real maps, meter lists and benchmark files that are not part of the project."""
    if not (folder := os.environ.get("METERROUTE_TEST_DATA")):
        pytest.skip("no outside test data: METERROUTE_TEST_DATA names its folder")
    return Path(folder)
