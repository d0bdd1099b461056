import json
import math
import subprocess
import time

import pytest
from support import GRAFT, MODEL, SAMPLES, graft


@pytest.fixture(scope="module")
def tsg(tmp_path_factory):
    model = tmp_path_factory.mktemp("tsg") / "tsg.graft"
    done = graft("train", "-o", model, "--method", "tsg", "--set", "sweeps=30", SAMPLES)
    assert "log posterior" in done.stderr and "accepted" in done.stderr and "elementary trees" in done.stderr
    return model


def test_fragments_by_count_root_and_size(tsg):
    def listed(*arguments):
        return json.loads(graft("fragments", tsg, "--json", *arguments).stdout)["fragments"]

    counts = [fragment["count"] for fragment in listed("--top", 50)]
    assert len(counts) == 50 and counts == sorted(counts, reverse=True)
    largest = listed("--root", "VP", "--sort", "size", "--top", 5)
    assert all(fragment["tree"].startswith("(VP ") and fragment["size"] > 2 for fragment in largest)
    roots = [fragment["root"] for fragment in listed("--sort", "root", "--top", 1)]
    assert len(roots) == len(set(roots)) > 40
    assert sum(fragment["probability"] for fragment in listed("--root", "PP")) == pytest.approx(1, abs=0.02)
    assert "the nearest is" in graft("fragments", tsg, "--root", "NPX", status=2).stderr


def test_kbest_writes_a_block_for_each_line(tsg):
    lines = graft(
        "parse", "-m", tsg, "--kbest", 3, "--scores", stdin="We saw a fox in a box.\n\nOwls hunt mice."
    ).stdout
    assert [bool(line) for line in lines.splitlines()] == [True] * 3 + [False] * 2 + [True] * 3 + [False]
    scores, trees = zip(*(line.split("\t") for line in lines.splitlines()[:3]), strict=True)
    assert len(set(trees)) == 3 and list(scores) == sorted(scores, key=float, reverse=True)
    assert graft("parse", "-m", tsg, "--kbest", 1, stdin="We saw a fox in a box.").stdout == trees[0] + "\n\n"


def test_json_gives_the_derivation(tsg):
    result = json.loads(
        graft("parse", "-m", tsg, "--output", "json", "--set", "derivation=true", stdin="I do not know.").stdout
    )
    assert result["derivation"]["fragments"][0].startswith("(ROOT ")
    assert result["derivation"]["nodes"][0] == {"fragment": 0, "subsymbol": 0}
    assert "needs --output json" in graft("parse", "-m", tsg, "--set", "derivation=true", status=2).stderr


def test_score_sentences_and_trees(tsg):
    sentence, empty = graft("score", "-m", tsg, stdin="Owls hunt mice.\n\n").stdout.splitlines()
    trees = graft("parse", "-m", tsg, "--kbest", 200, stdin="Owls hunt mice.").stdout + "(NEW (NN owl))"
    *scores, impossible = map(float, graft("score", "-m", tsg, "--input", "trees", stdin=trees).stdout.split())
    assert math.log(sum(map(math.exp, scores))) == pytest.approx(float(sentence), abs=0.02)
    assert (empty, impossible) == ("", -math.inf)


def test_combine(tsg, tmp_path):
    graft("combine", "-o", tmp_path / "both", tsg, MODEL)
    facts = json.loads(graft("inspect", "--json", tmp_path / "both").stdout)
    assert (facts["members"], facts["method"]) == (2, "tsg+sr-tsg")
    assert (
        "(NNS Owls)" in graft("parse", "-m", tmp_path / "both", "--decoder", "rerank", stdin="Owls hunt mice.").stdout
    )


def test_training_resumes_after_a_kill(tmp_path):
    def command(name):
        settings = ["--method", "tsg", "--members", "2", "--set", "sweeps=150", "--set", "checkpoint-seconds=0.05"]
        return ["train", "-o", tmp_path / name, *settings, SAMPLES]

    with subprocess.Popen([GRAFT, *command("broken")], stderr=subprocess.DEVNULL) as process:
        while not (tmp_path / "broken.checkpoints" / "seed-1.checkpoint").exists():
            assert process.poll() is None
            time.sleep(0.005)
        process.kill()
    assert not (tmp_path / "broken").exists()
    assert "resuming from this checkpoint" in graft(*command("broken")).stderr
    graft(*command("whole"))
    assert (tmp_path / "broken").read_bytes() == (tmp_path / "whole").read_bytes()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["broken", "whole"]


def test_other_head_rules_do_not_resume_a_checkpoint(tmp_path):
    for side in ("left", "right"):
        (tmp_path / "heads").write_text(f"* {side}\n")
        settings = ["start=spinal", "sweeps=2", "checkpoint-seconds=0", "checkpoints=kept", "head-rules=heads"]
        flags = [word for setting in settings for word in ("--set", setting)]
        done = graft("train", "-o", side, "--method", "tsg", *flags, SAMPLES / "home.mrg", cwd=tmp_path)
    assert "starting afresh" in done.stderr
    assert (tmp_path / "left").read_bytes() != (tmp_path / "right").read_bytes()
