"""These tests use what scripts/package left in dist/, away from the checkout."""

import os
import shutil

import pytest
from support import DIST, ROOT, SAMPLES, VERSION, graft, run


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """The C archive, unpacked."""
    folder = tmp_path_factory.mktemp("c")
    shutil.unpack_archive(next(DIST.glob(f"graft-{VERSION}-linux-*.tar.gz")), folder)
    return next(folder.iterdir())


@pytest.fixture(scope="session")
def env(prefix, tmp_path_factory):
    """An environment that finds the C archive."""
    # R CMD check looks up the package's dependencies, so it gets an empty repository on disk.
    repository = tmp_path_factory.mktemp("repository")
    (repository / "src/contrib").mkdir(parents=True)
    (repository / "src/contrib/PACKAGES").touch()
    (repository / "profile").write_text(f'options(repos = c(CRAN = "{repository.as_uri()}"))\n')
    return {
        **os.environ,
        "PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig"),
        "LD_LIBRARY_PATH": str(prefix / "lib"),
        # Go's cache does not notice that pkg-config's answer has changed, but it does notice this.
        "CGO_CFLAGS": f"-O2 -I{prefix}/include",
        "GOFLAGS": "-buildvcs=false",
        "GOPROXY": "off",
        "LC_ALL": "C.UTF-8",
        "R_PROFILE_USER": str(repository / "profile"),
    }


@pytest.fixture(scope="session")
def references(tmp_path_factory):
    """Folders of a model, tokens, and the command line's trees. They include real data if it is there."""
    own = 'The 🦉 sees 𠮷 .\n\nBring cup(s) :) (\nvoilà 12\u00a0500 " \\ 0.5\n'
    sets = [(SAMPLES, own.encode())]
    if treebanks := os.environ.get("GRAFT_TREEBANKS"):
        for name in ("craft/small.mrg", "keyaki/train.mrg"):
            treebank = ROOT / treebanks / name
            sets.append((treebank, treebank.with_name("dev.txt").read_bytes()))
    folders = [tmp_path_factory.mktemp("reference") for _ in sets]
    for folder, (treebank, tokens) in zip(folders, sets, strict=True):
        graft("train", "--set", "cycles=2", "--set", "sweeps=4", "-o", folder / "model.graft", treebank)
        (folder / "tokens.txt").write_bytes(tokens)
        trees = graft("parse", "-m", folder / "model.graft", "--input", "tokens", stdin=tokens).stdout
        (folder / "trees.mrg").write_bytes(trees.encode())
    return folders


@pytest.fixture(scope="session")
def git_url(tmp_path_factory):
    """A repository of the files that are here now, committed or not."""
    folder = tmp_path_factory.mktemp("git") / "graft.git"
    run("git", "init", "-q", "--bare", "-b", "main", folder)
    git = ["git", "--git-dir", folder, "--work-tree", ROOT, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    run(*git, "add", "-A", cwd=ROOT)
    run(*git, "commit", "-qm", "Add Graft")
    return folder.as_uri()
