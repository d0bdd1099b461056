"""Function tags, EVALB's parameter files and files of head rules."""

import pytest
from support import graft, graft_json


@pytest.fixture
def evaluate(tmp_path):
    def run(gold, test, *flags, parameters=None, **options):
        (tmp_path / "gold").write_text(gold + "\n")
        (tmp_path / "test").write_text(test + "\n")
        if parameters is not None:
            (tmp_path / "rules.prm").write_bytes(parameters)
            flags += ("--evalb", tmp_path / "rules.prm")
        command = graft if options else graft_json
        return command("eval", "--json", *flags, tmp_path / "gold", tmp_path / "test", **options)

    return run


def test_kept_function_tags_are_scored(evaluate):
    gold, test = "(IP-MAT (NP-SBJ (N a)) (V b))", "(IP-SUB (NP-OB1 (N a)) (V b))"
    assert evaluate(gold, test)["f1"] == 100
    assert evaluate(gold, test, "--set", "function-tags=keep")["f1"] == 0
    assert evaluate(gold, gold, "--set", "function-tags=keep")["f1"] == 100


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_equal_labels_are_not_transitive(evaluate, encoding):
    parameters = "LABELED 1\nEQ_LABEL A B\nEQ_LABEL B C\n".encode(encoding)
    scores = [evaluate("(S (A (N a)) (V b))", f"(S ({label} (N a)) (V b))", parameters=parameters) for label in "BC"]
    assert [score["f1"] for score in scores] == [100, 50]


def test_a_quote_label_keeps_a_sentence_whose_trees_disagree_on_an_apostrophe(evaluate):
    gold = "(S (NP (NNS owls) (POS ')) (NP (NNS eyes)))"
    test = "(S (NP (NNS owls)) ('' ') (NP (NNS eyes)))"
    parameters = b"LABELED 1\nDELETE_LABEL ''\n"
    assert evaluate(gold, test, parameters=parameters)["f1"] == 0
    parameters += b"QUOTE_LABEL ''\nQUOTE_LABEL POS\n"
    assert evaluate(gold, test, parameters=parameters)["f1"] == pytest.approx(200 / 3)


def test_an_empty_parameter_file_is_refused(evaluate):
    assert "has no EVALB settings" in evaluate("(S (N a))", "(S (N a))", parameters=b"# none\n", status=1).stderr


def root_by(rules, tmp_path, **options):
    (tmp_path / "heads").write_bytes(rules)
    flags = ["--output", "conllu", "--set", f"head-rules={tmp_path / 'heads'}"]
    done = graft("convert", *flags, "-", stdin="(VP (VB pay) (NP (N owls)) (# pounds))", **options)
    return next((row.split("\t")[1] for row in done.stdout.splitlines() if "\troot\t" in row), done.stderr)


def test_a_comment_may_start_anywhere_in_head_rules(tmp_path):
    assert root_by(b"VP left MD # never NP\n", tmp_path) == "pay"
    assert root_by("VP left NP\n".encode("utf-16"), tmp_path) == "owls"
    assert root_by(b"VP left \\# NP\n", tmp_path) == "pounds"
    assert "has no head rules" in root_by(b"\n", tmp_path, status=1)
