"""The dependency parser."""

import pytest
from support import SAMPLES, graft, graft_json, settings

RECIPE = ["train", "--method", "dependency", *settings("epochs=2")]
SENTENCE = "The zorblat saw a fox in the garden."


@pytest.fixture(scope="module")
def treebank(tmp_path_factory):
    path = tmp_path_factory.mktemp("dependency") / "trees.conllu"
    trees = graft("convert", "--output", "conllu", SAMPLES).stdout.split("\n\n")[:-1]
    path.write_text("\n\n".join(trees[::3]) + "\n\n")
    path.with_name("held-out.conllu").write_text("\n\n".join(trees[1::3]) + "\n\n")
    graft(*RECIPE, "--threads", 1, "-o", path.with_name("model"), path)
    return path


def rows(treebank, *flags, stdin=SENTENCE):
    text = graft("parse", "-m", treebank.with_name("model"), "--output", "conllu", *flags, stdin=stdin).stdout
    return [line.split("\t") for line in text.splitlines() if line[:1].isdigit()]


def test_raw_text_becomes_conllu(treebank):
    found = rows(treebank)
    assert [row[6] for row in found[:5]] == ["2", "3", "0", "5", "3"]
    assert found[2][7] == "root" and {len(row) for row in found} == {10} and found[0][4] == "DT"


def test_given_tags_are_kept(treebank):
    assert [row[4] for row in rows(treebank, "--input", "tagged", stdin="the/NN saw/DT")] == ["NN", "DT"]


def test_k_best_trees_differ_and_reranking_only_reorders_them(treebank):
    def trees(mix):
        heads = [row[6] for row in rows(treebank, "--kbest", 20, *settings(f"rerank-candidates=20 rerank-mix={mix}"))]
        return [tuple(heads[start : start + 9]) for start in range(0, len(heads), 9)]

    assert len(set(trees(0))) == 20 and set(trees(0)) == set(trees(1)) and trees(0) != trees(1)


def test_it_learns_its_treebank_alike_on_any_threads(treebank, tmp_path):
    graft(*RECIPE, "--threads", 3, "-o", tmp_path / "model", treebank)
    assert (tmp_path / "model").read_bytes() == treebank.with_name("model").read_bytes()


def test_it_parses_unseen_trees_accurately(treebank):
    model, gold = treebank.with_name("model"), treebank.with_name("held-out.conllu")
    parses = graft("parse", "-m", model, "--input", "conllu", "--output", "conllu", gold).stdout
    # Seeds give 88.3 to 89.0.
    assert graft_json("eval", "--json", gold, "-", stdin=parses)["las"] > 86.5


def test_crossing_arcs_are_lifted_and_not_dropped(tmp_path):
    text = "".join(f"{i}\tw{i}\t_\tX\t_\t_\t{head}\tdep\t_\t_\n" for i, head in enumerate([3, 4, 0, 3], 1)) + "\n"
    graft(*RECIPE, "-o", tmp_path / "model", "-", stdin=text * 3)
    assert [row[6] for row in rows(tmp_path / "trees", stdin="w1 w2 w3 w4")] == ["3", "3", "0", "3"]


def test_a_decoder_of_other_models_is_refused(treebank):
    flags = ["parse", "-m", treebank.with_name("model"), "--decoder", "max-rule-product"]
    assert "has only rerank" in graft(*flags, stdin=SENTENCE, status=2).stderr


def test_gold_dependencies_score_any_tree_by_attachment_and_no_string(tmp_path):
    (tmp_path / "gold").write_text(graft("parse", "--output", "conllu", stdin=SENTENCE).stdout)
    brackets = graft("parse", stdin=SENTENCE).stdout
    assert graft_json("eval", "--json", tmp_path / "gold", "-", stdin=brackets)["uas"] == 100
    bare = graft("convert", "--input", "lines", "--output", "conllu", "-", stdin=SENTENCE).stdout
    assert "no structure" in graft("eval", tmp_path / "gold", "-", stdin=bare, status=1).stderr
