"""Confidence, heads, constraints, and finer scores."""

import json

import pytest
from support import MODEL, SAMPLES, graft, graft_json, nodes_of, settings

TOKENS = "The dog saw a fox in the garden .".split()


def parse(*flags, status=0, **constraints):
    line = json.dumps({"tokens": TOKENS, **constraints})
    return graft("parse", "--input", "json", "--output", "json", *flags, stdin=line, status=status)


def phrases(*flags, **constraints):
    return [
        [*node["span"], node["label"]] for node in nodes_of(json.loads(parse(*flags, **constraints).stdout)["tree"])
    ]


def test_a_parse_has_confidences_heads_and_a_probability():
    found = json.loads(parse().stdout)
    nodes = nodes_of(found["tree"])
    assert all(0 < node["confidence"] <= 1 for node in nodes) and nodes[0]["confidence"] == 1
    assert min(node["confidence"] for node in nodes) < 1
    assert [TOKENS[node["head"]] for node in nodes[1:3]] == ["saw", "dog"]
    assert found["log_probability"] == pytest.approx(float(graft("score", stdin=" ".join(TOKENS)).stdout), abs=0.5)


def test_a_model_keeps_its_head_rules(tmp_path):
    (tmp_path / "rules").write_text("S left NP\n")
    graft("train", "--method", "pcfg", *settings(f"head-rules={tmp_path / 'rules'}"), "-o", tmp_path / "m", SAMPLES)
    (tmp_path / "rules").unlink()
    for model, top in ((MODEL, "hunt"), (tmp_path / "m", "Owls")):
        rows = graft("parse", "-m", model, "--output", "conllu", stdin="Owls hunt.").stdout.splitlines()
        assert [row.split("\t")[1] for row in rows if "\troot\t" in row] == [top]


@pytest.mark.parametrize("decoder", ["max-rule-product", "viterbi", "labelled-recall", "most-probable-tree"])
def test_constraints_hold_for_every_span(decoder):
    for begin, end in ((3, 8), (3, 5), (1, 4), (4, 9)):
        assert [begin, end, "NP"] in phrases("--decoder", decoder, require=[[begin, end, "NP"]])
        assert [begin, end] not in [span[:2] for span in phrases("--decoder", decoder, forbid=[[begin, end, ""]])]
    assert [2, 3, "NN"] in phrases("--decoder", decoder, require=[[2, 3, "NN"]])
    assert phrases("--decoder", decoder, *settings("top-label=NP"))[1] == [0, 9, "NP"]


@pytest.mark.parametrize(
    ("constraints", "cause"),
    [
        ({"require": [[0, 3], [2, 5]]}, "cross"),
        ({"require": [[0, 2, "NP"]], "forbid": [[0, 2]]}, "both required and forbidden"),
        ({"require": [[0, 10]]}, "no span"),
        ({"require": [[0, 2, "NPP"]]}, "no label 'NPP'"),
        ({"tokens": [{"text": "saw", "tag": "VBD"}], "require": [[0, 1, "NN"]]}, "came with the tag 'VBD'"),
        ({"tokens": [{"text": "saw", "tag": "VBD"}], "forbid": [[0, 1, "VBD"]]}, "came with the tag 'VBD'"),
    ],
)
def test_impossible_constraints_say_so(constraints, cause):
    message = parse(status=1, **constraints).stderr
    assert "impossible" in message and cause in message


@pytest.mark.parametrize("label", ["NN", "np"])
def test_a_top_label_that_is_no_phrase_is_one_usage_error(label):
    assert graft("parse", "--top-label", label, stdin="fox\ndog\n", status=2).stderr.count("top-label") == 1


def test_a_treebank_is_searched_and_converted_by_its_own_head_rules(tmp_path):
    (tmp_path / "rules").write_text("NP left DT\n")
    tree, rules = "(NP (DT the) (NN owl))", settings(f"head-rules={tmp_path / 'rules'}")
    assert [graft("query", "NP <# DT", *flags, stdin=tree).stdout for flags in ([], rules)] == ["", tree + "\n"]
    assert "\tthe\t_\tDET\tDT\t_\t0\t" in graft("convert", "--output", "conllu", *rules, "-", stdin=tree).stdout
    with_heads = graft("convert", "--output", "json", "-", stdin=tree).stdout
    assert graft("query", "NP <# DT", *rules, stdin=with_heads).stdout == tree + "\n"


def test_scores_by_label_and_length_and_between_systems(tmp_path):
    right, wrong = "(S (NP (N a) (N b)) (VP (V c)))\n", "(S (NP (N a)) (VP (N b) (V c)))\n"
    gold, half, near = tmp_path / "gold", tmp_path / "half", tmp_path / "near"
    for path, errors in ((gold, 0), (half, 20), (near, 21)):
        path.write_text(wrong * errors + right * (40 - errors))
    scores = graft_json("eval", "--json", "--by", "both", gold, half)
    assert {label: row["f1"] for label, row in scores["by_label"].items()} == {"S": 100, "NP": 50, "VP": 50}
    assert [row["f1"] for row in scores["by_length"].values()] == [scores["f1"]]
    assert graft_json("eval", "--json", gold, half, gold)["p_value"] < 0.01
    assert graft_json("eval", "--json", gold, half, near)["p_value"] > 0.2


def test_inspect_shows_typical_words():
    words = graft_json("inspect", "--json", MODEL)["typical_words"]
    assert any("the" in listed for symbol, listed in words.items() if symbol.startswith("DT"))
