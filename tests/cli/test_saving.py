"""Where a model may be saved, and that whatever is saved loads again."""

import gzip
import os
import subprocess

import pytest
from support import GRAFT, INPUTS, MODEL, SAMPLES, graft, settings, situations

TREES = "(S (NP (N owls)) (VP (V hunt) (NP (N mice))))\n(S (NP (N mice)) (VP (V hide)))\n" * 4


def train(path, *flags, **options):
    return graft("train", "--method", "pcfg", "-o", path, *flags, "-", stdin=TREES, **options)


def loads(path):
    return "owls" in graft("parse", "-m", path, stdin="owls hunt").stdout


@pytest.mark.parametrize("content", [b"owls hunt mice\n", b"NP right N\n", gzip.compress(b"owls\n"), b"\0\1"])
def test_only_a_model_or_an_empty_file_is_replaced(content, tmp_path):
    (tmp_path / "data").write_bytes(content)
    assert "is not a model" in train(tmp_path / "data", status=2).stderr
    assert (tmp_path / "data").read_bytes() == content
    (tmp_path / "data").write_bytes(b"")
    for _ in range(2):
        train(tmp_path / "data")
    assert loads(tmp_path / "data")


def test_a_dangling_link_stays_a_link(tmp_path):
    (tmp_path / "link").symlink_to("model")
    train(tmp_path / "link")
    assert (tmp_path / "link").is_symlink() and loads(tmp_path / "model")


def test_a_link_into_no_folder_is_refused_before_training(tmp_path):
    (tmp_path / "link").symlink_to("absent/model")
    done = graft("train", "-o", tmp_path / "link", tmp_path / "unread.mrg", status=1)
    assert "link: cannot write" in done.stderr


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_a_model_keeps_its_owner(tmp_path):
    train(tmp_path / "model")
    os.chown(tmp_path / "model", 4321, 8765)
    train(tmp_path / "model")
    assert ((tmp_path / "model").stat().st_uid, (tmp_path / "model").stat().st_gid) == (4321, 8765)


def test_a_link_to_a_descriptor_is_written_through(tmp_path):
    with open(tmp_path / "model", "w+b") as file:
        command = [GRAFT, "train", "--method", "pcfg", "-o", "/dev/stdout", "-"]
        subprocess.run(command, input=TREES.encode(), stdout=file, check=True)
        assert file.read(6) == b"\x89GRAFT"
    assert loads(tmp_path / "model")


def test_a_name_may_be_as_long_as_the_system_allows(tmp_path):
    graft("train", *settings("cycles=1 sweeps=2"), "-o", tmp_path / ("m" * 255), "-", stdin=TREES)
    assert loads(tmp_path / ("m" * 255))


def test_a_gzipped_model_loads(tmp_path):
    (tmp_path / "model.gz").write_bytes(gzip.compress(MODEL.read_bytes()))
    assert loads(tmp_path / "model.gz")
    assert graft("inspect", tmp_path / "model.gz").stdout == graft("inspect", MODEL).stdout


QUICK = {"cycles": 1, "sweeps": 2, "iterations": 5, "warm-up": 2, "truncation": 4, "splits": 1, "epochs": 2}


def extremes():
    """Each method with each end of the range of each real number that it reads."""
    rows = [line.split(" | ") for line in (SAMPLES.parents[1] / "docs/options.md").read_text().splitlines()]
    rows = [(row[0].strip("| `"), row[1].split(), row[2]) for row in rows if len(row) >= 5]
    methods = next(values for key, _, values in rows if key == "method").split(", ")
    for method in methods:
        quick = " ".join(f"{key}={QUICK[key]}" for key, scope, _ in rows if key in QUICK and method in scope)
        ends = [
            f"{key}={end}"
            for key, scope, values in rows
            if method in scope and key.startswith(("alpha", "gamma", "beta", "smooth")) and ".." in values
            for end in values.split("..")
        ]
        yield pytest.param(method, quick, ends, id=method)


@pytest.mark.parametrize(("method", "quick", "ends"), extremes())
def test_whatever_trains_also_loads(method, quick, ends, tmp_path):
    data = {"lfg-dop": (INPUTS / "json/kim.jsonl").read_text()}.get(method, TREES)
    data = situations("--items=30") if method == "constructions" else data
    for end in ["", *ends]:
        model = tmp_path / f"model {end}"
        command = [GRAFT, "train", "--method", method, *settings(f"{quick} {end}"), "-o", model, "-"]
        done = subprocess.run(command, input=data, capture_output=True, text=True)
        if done.returncode == 0:
            graft("inspect", model)
        else:
            assert end and done.returncode == 2 and not model.exists(), done.stderr


def test_an_option_that_the_method_does_not_read_is_named(tmp_path):
    assert "the option 'sweeps' is set, but the method 'pcfg'" in train(tmp_path / "m", "--set", "sweeps=5").stderr
    assert "warning" not in train(tmp_path / "m", "--set", "seed=5").stderr
