"""The benchmark's comparison with an earlier commit. Scripts around this build stand in for other builds."""

import os
import re
import shutil
import sys

import pytest
from support import BUILD, GRAFT, ROOT, SAMPLES, SANITISED, graft, make_repository, run

pytestmark = pytest.mark.skipif(SANITISED or sys.platform != "linux", reason="the benchmark is for plain Linux builds")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A folder with a tiny treebank and, after the first run, the benchmark's cache."""
    folder = tmp_path_factory.mktemp("bench")
    trees = graft("convert", SAMPLES).stdout.splitlines(keepends=True)
    (folder / "train.mrg").write_text("".join(trees[::5]))
    (folder / "dev.mrg").write_text("".join(trees[1::20]))
    (folder / "dev.txt").write_text(graft("convert", "--output", "tokens", folder / "dev.mrg").stdout)
    return folder


def bench(home, *flags, build=BUILD, root=ROOT, status=0):
    environment = {**os.environ, "XDG_CACHE_HOME": str(home), "GRAFT_BUILD": str(build)}
    command = [sys.executable, "-B", root / "bench/compare.py", "train", "--treebanks", home, "--graft", "preset=fast"]
    return run(*command, *flags, env=environment, status=status)


def make_build(folder, script):
    """A build whose command runs `script`, in which `graft` is the real command."""
    (folder / "bin").mkdir(parents=True)
    (folder / "bin/graft").write_text(f'#!/bin/sh\ngraft() {{ "{GRAFT}" "$@"; }}\n{script}\n')
    (folder / "bin/graft").chmod(0o755)
    return folder


def table_of(done):
    return {cells[0]: cells[1:] for cells in (line[2:-2].split(" | ") for line in done.stdout.splitlines())}


def test_a_slower_and_less_accurate_build_shows_as_such(home, tmp_path):
    worse = """case "$*" in
      *--help) graft "$@" ;;
      train*) for turn in 1 2 3 4 5 6; do graft "$@"; done; graft "$@" --method pcfg ;;
      parse*dev.txt) for turn in $(seq 12); do graft "$@" >/dev/null; done; graft "$@" ;;
      *) graft "$@" ;;
    esac"""
    table = table_of(bench(home, "--against", BUILD, "--trainings", 2, build=make_build(tmp_path, worse)))
    gains = {name: float(table[name][2].rstrip("x")) for name in ("F1", "tokens/s", "training s", "model MB")}
    assert gains["F1"] < 0 and gains["tokens/s"] < 1 and gains["training s"] < 1 and gains["model MB"] > 1


def test_a_commit_is_built_once_and_its_model_can_be_trained_once(home, tmp_path):
    log, checkout = tmp_path / "log", tmp_path / "checkout"
    logging = make_build(tmp_path / "logging", f'case "$*" in train*-o*) echo trained >>"{log}" ;; esac; graft "$@"')
    (checkout / "scripts").mkdir(parents=True)
    (checkout / "scripts/build").touch(0o755)
    script = f'#!/bin/sh\ncd "${{0%/*}}/.."\necho built >>"{log}"\nmkdir build\ncp -r "{logging}" build/release\n'
    make_repository(checkout, {"scripts/build": script})
    shutil.copytree(ROOT / "bench", checkout / "bench")
    assert "training s" in table_of(bench(home, "--against", "HEAD", root=checkout))
    table = table_of(bench(home, "--against", "HEAD", "--trainings", 0, root=checkout))
    assert "training s" not in table and table["F1"][2] == "+0.00"
    assert log.read_text() == "built\ntrained\n" and not (checkout / "build").exists()
    assert "neither a commit" in bench(home, "--against", "HEAD~1", root=checkout, status=1).stderr


def test_a_build_is_compatible_with_itself_in_every_method(home):
    checked = re.findall(r"^same: (\S+)", bench(home, "--against", BUILD, "--compatibility").stdout, re.MULTILINE)
    methods = re.search(r"  method=(\S+)", graft("train", "--help").stdout)[1].split("|")
    assert checked == [*(f"method={method}" for method in methods), "preset=fast"]


@pytest.mark.parametrize(
    "flag, edit, place",
    [
        ("--output json", r'3s/"confidence":/&-/', "JSON output differs from .* at line 3,"),
        ("--kbest", "7s/^/ /", "k-best output differs from .* at line 7, byte 1\n"),
        ("--output conllu", "$d", "CoNLL-U output differs from .*current:  ''"),
    ],
)
def test_the_first_difference_is_named(home, tmp_path, flag, edit, place):
    script = f"""case "$*" in *"{flag}"*) graft "$@" | sed '{edit}' ;; *) graft "$@" ;; esac"""
    done = bench(home, "--against", BUILD, "--compatibility", build=make_build(tmp_path, script), status=1)
    assert re.search(f"method=pcfg .*: the {place}", done.stderr, re.DOTALL)
