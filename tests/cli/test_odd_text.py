"""Text that is typeset, packed or meant for a terminal."""

import bz2
import gzip
import lzma

import pytest
from support import MODEL, OWLS, graft, graft_json, nodes_of

ESCAPING = "(S (N\x1b[2J owl\x1b[2J) (X\x1b[2J (V \x9b2Jhunts)))\n" * 2


def test_text_for_people_has_no_escape(tmp_path):
    trees, model = tmp_path / "trees", tmp_path / "model"
    trees.write_text(ESCAPING)
    graft("train", "--method", "double-dop", "-o", model, trees)
    for command in (
        ["inspect", model],
        ["eval", "--by", "label", trees, trees],
        ["fragments", trees],
        ["fragments", model],
        ["query", "S", trees],
        ["draw", trees],
    ):
        text = graft(*command).stdout
        assert text and "\x1b" not in text and "\x9b" not in text, command
    assert "\x1b" not in graft("convert", tmp_path / "absent\x1b[2J", status=1).stderr


@pytest.mark.parametrize(
    ("typeset", "plain"),
    [("The mice hide in the \ufb01eld.", "The mice hide in the field."), ("Owls hu\u200cnt mice.", "Owls hunt mice.")],
)
def test_a_word_is_looked_up_in_its_plain_spelling(typeset, plain):
    found, expected = (graft_json("parse", "-m", MODEL, "--output", "json", stdin=text) for text in (typeset, plain))
    assert [node["label"] for node in nodes_of(found["tree"])] == [node["label"] for node in nodes_of(expected["tree"])]
    assert found["log_probability"] == expected["log_probability"]
    assert "".join(token["text"] for token in found["tokens"]) == typeset.replace(" ", "")


def test_a_long_run_of_marks_takes_linear_time():
    word = "x" + "\u0301\u0323" * 200_000
    assert word in graft("parse", "-m", MODEL, stdin=word, timeout=60).stdout


def test_bytes_after_gzip_data_are_passed_over():
    done = graft("convert", "-", stdin=gzip.compress(OWLS.encode()) + b"padding")
    assert done.stdout == OWLS + "\n" and "after the gzip data" in done.stderr


@pytest.mark.parametrize(("name", "pack"), [("xz", lzma.compress), ("bzip2", bz2.compress)])
def test_another_packing_is_named(name, pack):
    for command in (["convert", "-"], ["parse", "-m", MODEL]):
        assert f"packed with {name}" in graft(*command, stdin=pack(OWLS.encode()), status=1).stderr


def test_an_encoding_may_be_named_as_iconv_lists_it():
    tree = "(ROOT (N café))\n"
    assert graft("convert", "--set", "encoding=LATIN1//", "-", stdin=tree.encode("latin1")).stdout == tree
    graft("convert", "--set", "encoding=ASCII//IGNORE", "-", stdin=tree, status=2)


def test_a_word_past_the_line_limit_fails_only_its_sentence():
    text = "Owls hunt. It was " + "é" * 5000 + " then. Mice hide.\n"
    flags = ["--input", "text", "--output", "tokens", "--set", "max-line-kb=1"]
    done = graft("parse", "-m", MODEL, *flags, stdin=text, status=1)
    assert [line for line in done.stdout.splitlines() if line] == ["Owls hunt .", "Mice hide ."]
    assert done.stderr.count("max-line-kb") == 1
