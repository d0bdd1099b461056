import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("GRAFT_BUILD", ROOT / "build" / "release"))
GRAFT = BUILD / "bin" / "graft"
SAMPLES = ROOT / "examples" / "treebank"
MODEL = BUILD / "share" / "graft" / "sample.graft"


def run(*command, stdin="", status=0, **options):
    data = stdin if isinstance(stdin, bytes) else stdin.encode()
    done = subprocess.run([str(word) for word in command], input=data, capture_output=True, **options)
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    assert done.returncode == status, done.stderr
    return done


def graft(*arguments, **options):
    return run(GRAFT, *arguments, **options)


@pytest.fixture
def treebanks():
    if "GRAFT_TREEBANKS" not in os.environ:
        pytest.skip("GRAFT_TREEBANKS is not set")
    return Path(os.environ["GRAFT_TREEBANKS"])
