"""Runs when GRAFT_TREEBANKS names the folder that docs/benchmarks.md describes."""

import json
import re

import pytest
from support import SANITISED, graft, graft_json

# Seeds give 79.4 to 79.7 with `fast` and 80.9 to 81.1 with `balanced`, and the default seed gives 82.0 with `accurate`.
# Another processor's rounding acts like another seed, so each floor is over half a point lower.
F1_FLOORS = {"fast": 78.7, "balanced": 80.3, "accurate": 81.3}


@pytest.mark.skipif(SANITISED, reason="the presets take minutes to train even without a sanitiser")
@pytest.mark.parametrize("preset", F1_FLOORS)
def test_a_preset_keeps_its_accuracy_on_unseen_trees(treebanks, preset, tmp_path):
    graft("train", "-o", tmp_path / "model", "--preset", preset, treebanks / "craft/small.mrg")
    parses = graft("parse", "-m", tmp_path / "model", "--input", "tokens", treebanks / "craft/dev.txt").stdout
    scores = graft_json("eval", "--json", treebanks / "craft/dev.mrg", "-", stdin=parses)
    assert scores["failed"] == 0 and scores["f1"] > F1_FLOORS[preset]


def test_craft_as_distributed_gives_the_model_that_its_cleaned_trees_give(treebanks, tmp_path):
    for name, source in (("a", "craft/original/train"), ("b", "craft/train.mrg")):
        graft("train", "-o", tmp_path / name, "--method", "pcfg", treebanks / source)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()


def words_of(path):
    lines = graft("convert", "--output", "json", path).stdout.split("\n")[:-1]
    return [token["text"] for line in lines for token in json.loads(line)["tokens"]]


def rows_of(path):
    return [line.split("\t") for line in path.read_text().split("\n") if "\t" in line]


def leaves_of(folder):
    text = "".join(path.read_text() for path in sorted(folder.rglob("*")) if path.is_file())
    return re.findall(r"\(([^() \n]+)[ \n]+([^() \n]+)[ \n]*\)", text)


@pytest.mark.parametrize("name", ["craft", "gum", "keyaki"])
def test_brackets_as_distributed_lose_no_word_and_train(treebanks, name, tmp_path):
    def is_word(tag, leaf):
        return (
            tag != "ID" and (not leaf.startswith("*") or tag in ("SYM", "PU")) if name == "keyaki" else tag != "-NONE-"
        )

    folder = treebanks / name / "original"
    expected = [
        leaf.replace("-LRB-", "(").replace("-RRB-", ")") for tag, leaf in leaves_of(folder) if is_word(tag, leaf)
    ]
    assert words_of(folder) == expected
    graft("train", "-o", tmp_path / "m", "--method", "pcfg", folder)


def test_graphs_as_distributed_lose_no_word(treebanks):
    rows = rows_of(treebanks / "export/alpinosample.export")
    assert words_of(treebanks / "export") == [row[0] for row in rows if not row[0].startswith(("#", "%%"))]
    files = sorted((treebanks / "ewt").glob("*.conllu"))
    assert words_of(treebanks / "ewt") == [row[1] for path in files for row in rows_of(path) if row[0].isdigit()]
    assert graft("convert", "--output", "conllu", files[0]).stdout == files[0].read_text()
