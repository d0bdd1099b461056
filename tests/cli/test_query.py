"""Searching trees."""

import pytest
from support import SAMPLES, graft, graft_json

TREE = "(S (NP-SBJ (DT The) (NN owl)) (VP (VBZ hunts) (NP (NNS mice)) (PP (IN in) (NP (NNS barns)))) (. .))"


@pytest.mark.parametrize(
    ("pattern", "labels"),
    [
        ("NP", "NP NP"),
        ("@NP", "NP-SBJ NP NP"),
        ("/^N/ < /s$/", "NNS"),
        ("__ << barns", "ROOT S VP PP NP NNS"),
        ("NP > VP|S", "NP"),
        ("/^NN/ !>> PP", "NN NNS"),
        ("__ $ VBZ", "NP PP"),
        ("__ . VP", "NP-SBJ NN owl"),
        ("/^[A-Z]+$/ .. NN", "DT"),
        ("__ [< DT | <# IN] !< NNS", "NP-SBJ PP"),
        ("__ <2 NP", "VP PP"),
        ("VP < (PP <, (IN < on))", ""),
    ],
)
def test_a_pattern_matches(pattern, labels):
    found = graft("query", pattern, stdin=TREE).stdout.splitlines()
    assert [line.strip("(").split()[0] for line in found] == labels.split()


def test_named_nodes_come_with_their_places():
    (match,) = graft_json("query", "--json", "PP < NP=object", stdin=TREE)["matches"]
    assert (match["tree"], match["first_token"], match["end_token"]) == (0, 4, 6)
    assert match["named"]["object"]["text"] == "(NP (NNS barns))"


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [("NP < (PP", "byte 8"), ("/(/", "regular expression"), ("NP=a < =a", "no bound"), ("(" * 99, "levels")],
)
def test_a_bad_pattern_is_placed(pattern, cause):
    assert cause in graft("query", pattern, status=2).stderr


def test_a_pattern_that_would_backtrack_ends():
    assert graft("query", "__ " + ".. (__ " * 25 + "< /(a*)*zzz/" + ")" * 25, SAMPLES, timeout=120).stdout == ""


def test_the_root_and_the_last_child_as_tregex_spells_them():
    tree = "(TOP (NP (DT the) (NN owl)) (NP (NN owl) (`` ``)))\n"
    assert graft("query", "_ROOT_", "-", stdin=tree).stdout.count("\n") == 1
    assert graft("query", "NP <`NN", "-", stdin=tree).stdout == "(NP (DT the) (NN owl))\n"
    assert graft("query", "NP <``", "-", stdin=tree).stdout == "(NP (NN owl) (`` ``))\n"


@pytest.mark.parametrize("relation", ["<<#", "<<:", "<+(VP)", "<...", "<<<"])
def test_what_is_not_built_of_tregex_is_refused_by_name(relation):
    done = graft("query", f"VP {relation} V", "-", stdin="(VP (V go))", status=2)
    assert f"does not have Tregex's '{relation[:3]}" in done.stderr
