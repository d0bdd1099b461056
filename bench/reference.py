"""An earlier commit of Graft, built outside the checkout, with the models that it has trained."""

import subprocess
import sys
import tempfile
from pathlib import Path

from cache import cache_folder, digest, keep
from graft import MODEL_NAME, ROOT, Graft
from measure import BenchError, Cost, measure


def resolve(revision: str) -> str:
    """The full hash of a commit of this repository."""
    found = subprocess.run(
        ["git", "-C", ROOT, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}"],
        capture_output=True,
        text=True,
    )
    if found.returncode != 0:
        raise BenchError(f"'{revision}' is neither a commit of this repository nor a build folder with bin/graft")
    return found.stdout.strip()


def build_once(commit: str) -> Path:
    """The commit's release build. It is made where it stays, because the command finds its library by a full path."""
    source = cache_folder() / "commits" / commit
    build, finished = source / "build" / "release", source / "build" / "finished"
    if not finished.exists():
        print(f"building {commit} in {source}", file=sys.stderr)
        source.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile() as archive:
            measure(["git", "-C", ROOT, "archive", commit], Path(archive.name))
            measure(["tar", "-xf", archive.name, "-C", source])
        measure([source / "scripts" / "build"])
        finished.touch()
    return build


def processor_features() -> str:
    """The instruction sets that the processor has. They choose Graft's kernels, and so decide its rounding."""
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    return next((line for line in lines if line.startswith(("flags", "Features"))), "")


class Reference:
    def __init__(self, commit_or_build: str) -> None:
        self.name = commit_or_build
        build = Path(commit_or_build).resolve()
        if not (build / "bin" / "graft").is_file():
            build = build_once(resolve(commit_or_build))
        self.program = build / "bin" / "graft"
        # What is kept belongs to these binaries on this kind of processor, whichever name they were given by.
        self.identity = digest(self.program, *build.glob("lib/libgraft.so"), processor_features())

    def graft(self, row: str) -> Graft:
        return Graft(row.split(), self.program)

    def train(self, row: str, treebank: Path, scratch: Path, again: bool) -> tuple[Path, Cost]:
        """The model for a row of settings, and what it cost. It comes from the cache unless `again` is set."""
        graft = self.graft(row)
        name = f"model-{digest(self.identity, treebank, *graft.flags('train'))}"
        folder, cost = keep(name, lambda fresh: graft.train(treebank, fresh)[1], scratch, again)
        return folder / MODEL_NAME, cost
