"""Pictures of trees."""

import re
import unicodedata
from xml.etree import ElementTree

from support import HOSTILE_TREE, HOSTILE_WORDS, INPUTS, graft, settings


def cells(text):
    return sum(2 if unicodedata.east_asian_width(character) == "W" else 1 for character in text)


def test_wide_words_stand_under_their_tags():
    *_, tags, words = (
        line
        for line in graft("draw", stdin="(S (A 東京大学) (B x) (C 梟))").stdout.splitlines()
        if re.search("[Ax]", line)
    )
    for tag, word in (("B", "x"), ("C", "梟")):
        assert 0 <= tags.index(tag) - cells(words[: words.index(word)]) < cells(word)


def test_words_stay_text_in_every_format():
    image = ElementTree.fromstring(graft("draw", "--output", "svg", stdin=HOSTILE_TREE).stdout)
    assert [element.text for element in image.iter() if element.get("class") == "word"] == HOSTILE_WORDS
    assert "<script" not in graft("draw", "--output", "html", stdin=HOSTILE_TREE).stdout
    assert "\\input" not in graft("draw", "--output", "latex", stdin=HOSTILE_TREE).stdout
    assert "\x1b" not in graft("draw", stdin="(S (A \x1b[31m))").stdout


def test_fragments_have_colours_and_doubt_has_a_mark():
    parse = graft("parse", "--output", "json", *settings("derivation=true"), stdin="I saw a fox with a hat.").stdout
    assert len(set(re.findall(r"\x1b\[[\d;]+m", graft("draw", *settings("colour=always"), stdin=parse).stdout))) > 3
    assert "\x1b" not in graft("draw", stdin=parse).stdout
    marks = [
        graft("draw", "--output", "svg", *settings(f"low-confidence={low}"), stdin=parse).stdout.count("<rect")
        for low in (0, 1)
    ]
    assert marks[0] < marks[1]


def test_arcs_and_f_structures_are_shown():
    assert "nsubj" in graft("draw", INPUTS / "conllu/owls.conllu").stdout
    assert re.search(r"PRED +'eat<SUBJ>'", graft("draw", INPUTS / "xle/kim.pl").stdout)
