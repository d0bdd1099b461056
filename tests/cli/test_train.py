import json
import os
import pty
import resource
import signal
import subprocess

import pytest
from support import GRAFT, MODEL, SAMPLES, graft

TREES = SAMPLES / "nature.mrg"


@pytest.fixture
def old_model(tmp_path):
    """A model file that the test must leave as it was, with nothing new beside it."""
    path = tmp_path / "models" / "old.graft"
    path.parent.mkdir()
    path.write_bytes(MODEL.read_bytes())
    yield path
    assert path.read_bytes() == MODEL.read_bytes()
    assert os.listdir(path.parent) == ["old.graft"]


def test_train_inspect_and_score(tmp_path):
    model = tmp_path / "modèles 부엉이.graft"
    done = graft("train", "-o", model, "--seed", 5, "--set", "cycles=2", "--dev", SAMPLES / "home.mrg", TREES)
    assert done.stdout == ""
    assert "cycle 2" in done.stderr and "\r" not in done.stderr
    facts = json.loads(graft("inspect", "--json", model).stdout)
    assert (facts["method"], facts["options"]["seed"], facts["options"]["cycles"]) == ("sr-tsg", "5", "2")

    trees = [
        json.loads(line) for line in graft("convert", "--output", "json", SAMPLES / "home.mrg").stdout.splitlines()
    ]
    text = "".join(" ".join(token["text"] for token in tree["tokens"]) + "\n" for tree in trees)
    parses = graft("parse", "-m", model, "--input", "tokens", stdin=text).stdout
    scores = json.loads(graft("eval", "--json", SAMPLES / "home.mrg", "-", stdin=parses).stdout)
    assert scores["f1"] == pytest.approx(facts["dev_f1"])


def test_a_folder_trains_as_its_cleaned_trees_do(tmp_path):
    folder = tmp_path / "trees"
    (folder / "b").mkdir(parents=True)
    (folder / "b" / "2.tree").write_text("( (S (NP-SBJ (-NONE- *))\n  (VP (VB go))) )\n")
    (folder / "a.tree").write_text("( (S (NP-SBJ-1 (NNS owls))\n  (VP (VBP hunt))) )\n")
    (folder / "README").write_text("Two trees.")
    (folder / ".DS_Store").write_bytes(b"\0\xff")
    (folder / "link").symlink_to(tmp_path / "nowhere")
    done = graft("convert", folder)
    assert done.stdout == "(ROOT (S (NP (NNS owls)) (VP (VBP hunt))))\n(ROOT (S (VP (VB go))))\n"
    assert all(f"{name}: passed over" in done.stderr for name in ("README", ".DS_Store", "link"))
    graft("train", "-o", tmp_path / "a", folder)
    graft("train", "-o", tmp_path / "b", "-", stdin=done.stdout)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()


def test_a_terminal_gets_a_bar_with_the_time_left(tmp_path):
    reader, terminal = pty.openpty()
    graft_train = [GRAFT, "train", "-o", tmp_path / "m", "--set", "cycles=2", TREES]
    subprocess.run(graft_train, stderr=terminal, env={**os.environ, "TERM": "xterm"}, check=True)
    shown = os.read(reader, 1 << 16).decode()
    assert "\r[#" in shown and " left " in shown


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["-"], 1, "standard input:2: tree 2: the word 'hunt' has no tag"),
        (["missing.mrg"], 1, "missing.mrg: cannot open: No such file"),
        (["--set", "cylces=2", TREES], 2, "the nearest is 'cycles'"),
        (["--set", "cycles", TREES], 2, "KEY=VALUE"),
        (["--method", "latnet", TREES], 2, "the nearest is 'latent'"),
        (["--fast", TREES], 2, "--fast"),
    ],
)
def test_a_failure_names_its_cause_and_keeps_the_old_model(old_model, arguments, status, message):
    assert (
        message in graft("train", "-o", old_model, *arguments, stdin="(V go)\n(S (N owls) hunt)", status=status).stderr
    )


def test_a_failed_save_keeps_the_old_model(old_model):
    def limit_file_size():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    done = graft("train", "-o", old_model, "--method", "pcfg", TREES, status=1, preexec_fn=limit_file_size)
    assert "old.graft: cannot write: File too large" in done.stderr


def test_an_interrupt_keeps_the_old_model(old_model):
    command = [GRAFT, "train", "-o", old_model, "--set", "split-iterations=10000", SAMPLES]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as process:
        while b"cycle" not in process.stderr.readline():
            assert process.poll() is None
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130


def test_the_destination_is_checked_before_training(tmp_path):
    assert "No such file" in graft("train", "-o", tmp_path / "no" / "m", TREES, status=1).stderr
    trees = tmp_path / "trees.mrg"
    trees.write_text("(V go)")
    assert "looks like a treebank" in graft("train", "-o", trees, TREES, status=2).stderr
    assert "looks like a treebank" in graft("combine", "-o", trees, MODEL, status=2).stderr
    assert trees.read_text() == "(V go)"


def test_a_damaged_model_is_named(tmp_path):
    (tmp_path / "half.graft").write_bytes(MODEL.read_bytes()[:5000])
    assert "half.graft: the model is cut short" in graft("parse", "-m", tmp_path / "half.graft", status=1).stderr
