"""LFG-DOP, and the files that it reads."""

import pytest
from support import INPUTS, SAMPLES, graft, graft_json, settings

KIM = INPUTS / "xle/kim.pl"


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("lfg") / "model"
    graft("train", "--method", "lfg-dop", "-o", path, INPUTS / "json/kim.jsonl")
    return path


def parse(model, sentence, recipe=""):
    return graft_json("parse", "-m", model, "--output", "json", *settings(recipe), stdin=sentence)


@pytest.mark.parametrize(
    "recipe", ["", *(f"decoder=monte-carlo competition={name}" for name in ("category", "uniqueness", "coherence"))]
)
def test_fragments_of_two_sentences_compose(model, recipe):
    clause, subject = parse(model, "Kim fell", f"discard=none {recipe}")["fstructure"]["units"]
    assert clause == {"PRED": {"form": "fall<SUBJ>", "node": 3}, "SUBJ": {"unit": 1}, "TENSE": "PAST"}
    assert subject == {"NUM": "SG", "PRED": {"form": "Kim", "node": 2}}


def test_an_agreement_error_parses_only_with_discard(model):
    bare = parse(model, "Kim walk", "discard=none")
    assert (bare["fallback"], bare["log_probability"], "fstructure" in bare) == ("f-structure", None, False)
    assert bare["tree"]["children"][0]["label"] == "S"
    for recipe in ("discard=simple", "discard=discounted", "decoder=monte-carlo"):
        found = parse(model, "Kim walk", recipe)
        assert found["fallback"] == "none"
        assert [unit["PRED"]["form"] for unit in found["fstructure"]["units"]] == ["walk<SUBJ>", "Kim"]
    assert parse(model, "Kim walk")["log_probability"] < parse(model, "people walk")["log_probability"]


def test_a_phrase_counts_only_with_its_f_structure():
    gold = INPUTS / "json/kim.jsonl"
    assert graft_json("eval", "--json", gold, gold)["f1"] == 100
    scores = graft_json("eval", "--json", gold, "-", stdin=gold.read_text().replace("PAST", "PRES"))
    assert 50 < scores["f1"] < 100 and scores["exact_match"] == pytest.approx(200 / 3, abs=0.01)


def test_xle_gives_the_selected_reading_with_whole_words():
    text = KIM.read_text().replace("Kim", "Bjørn")
    tree = graft_json("convert", "--output", "json", "-", stdin=text.encode("latin-1"))
    assert [(token["text"], token["tag"]) for token in tree["tokens"]] == [("Bjørn", "NP"), ("eats", "VP")]
    assert tree["fstructure"]["units"][0]["TENSE"] == "pres"


def test_xle_skips_what_is_ambiguous_and_places_what_is_broken():
    done = graft("convert", "-", stdin=KIM.read_text().replace("select(A2, 1)", "") + KIM.read_text())
    assert "ambiguous" in done.stderr and done.stdout == "(ROOT (S (NP Kim) (VP eats)))\n"
    assert ":6:" in graft("convert", "-", stdin=KIM.read_text().replace("[var(1)]", "[var(1)"), status=1).stderr


def test_f_structures_are_derived_from_a_penn_treebank(tmp_path):
    graft("train", "--method", "lfg-dop", *settings("longest=8"), "-o", tmp_path / "model", SAMPLES)
    units = parse(tmp_path / "model", "The dog found a fox.")["fstructure"]["units"]
    assert [units[units[0][function]["unit"]]["PRED"]["form"] for function in ("SUBJ", "OBJ")] == ["dog", "fox"]
    assert graft("generate", tmp_path / "model", "--count", 3).stdout.count("\n") == 3


def test_no_function_goes_without_a_predicate(tmp_path):
    trees = "(S (NP (NNS owls)) (VP (VBZ is) (VP (VBN fed))))\n(S (NP (NNS owls)) (VP (VBD saw) (NP (NNS mice))))\n"
    graft("train", "--method", "lfg-dop", "-o", tmp_path / "model", "-", stdin=trees * 2)
    assert parse(tmp_path / "model", "mice saw owls", "discard=none")["fallback"] == "none"
    assert parse(tmp_path / "model", "owls is mice", "discard=none")["fallback"] == "flat"


def test_a_wh_phrase_is_the_topic_of_its_clause():
    tree = "(SBAR (WHADVP (WRB where)) (S (NP (NNS owls)) (VP (VBP hunt))))"
    found = graft_json("convert", "--output", "json", *settings("derive-f-structures=true"), "-", stdin=tree)
    clause = (units := found["fstructure"]["units"])[0]
    assert (clause["PRED"]["form"], units[clause["TOPIC"]["unit"]]["PRED"]["form"]) == ("hunt<SUBJ>", "where")
