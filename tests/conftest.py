import os
from pathlib import Path

import pytest


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: builds the library again, or downloads a system")


@pytest.fixture(scope="session")
def treebanks():
    if "GRAFT_TREEBANKS" not in os.environ:
        pytest.skip("GRAFT_TREEBANKS is not set")
    return Path(os.environ["GRAFT_TREEBANKS"])
