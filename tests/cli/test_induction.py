"""Grammars from plain strings."""

import json

import pytest
from support import SAMPLES, graft, settings

METHODS = [
    "method=dmv iterations=5",
    "method=tsg-dmv sweeps=12 first-longest=4 longest=8",
    "method=u-dop longest=7",
    "method=uml-dop longest=7 splits=1 iterations=2",
    "method=u-dop-star longest=7 splits=1",
    "method=hdp-pcfg truncation=4 iterations=6 warm-up=3 longest=7",
]
SENTENCE = "Well, the zorblat saw a fox."


def train(model, recipe, source, *more, **options):
    graft("train", "-o", model, *settings(recipe), *more, source, **options)
    return model.read_bytes()


def as_conllu(heads, tags):
    rows = [
        f"{i}\tw{i}\t_\t{tag}\t_\t_\t{head}\tdep\t_\t_\n"
        for i, (head, tag) in enumerate(zip(heads, tags, strict=True), 1)
    ]
    return "".join(rows) + "\n"


@pytest.mark.parametrize("recipe", METHODS)
def test_a_method_sees_no_structure_and_trains_alike_on_any_threads(recipe, tmp_path):
    model = tmp_path / "model"
    tagged = graft("convert", "--output", "tagged", SAMPLES).stdout
    assert train(model, recipe, SAMPLES, "--threads", 1) == train(model, recipe, "-", "--threads", 3, stdin=tagged)

    parse = json.loads(graft("parse", "-m", model, "--output", "json", stdin=SENTENCE).stdout)
    assert [token["text"] for token in parse["tokens"]] == "Well , the zorblat saw a fox .".split()
    assert parse["fallback"] == "none" and parse["tokens"][2]["tag"] == "DT"
    trees = graft("parse", "-m", model, "--kbest", 3, stdin=SENTENCE).stdout.split("\n")[:3]
    assert len(set(trees)) == 3
    scores = graft("score", "-m", model, stdin="The dog saw a fox.\nThe a saw saw the.\n").stdout.split()
    assert float(scores[0]) > float(scores[1])
    whole = float(graft("score", "-m", model, stdin=SENTENCE).stdout)
    assert -200 < float(graft("score", "-m", model, "--input", "trees", stdin=trees[0]).stdout) < whole
    assert graft("fragments", model, "--top", 5).stdout.count("\n") == 5
    assert graft("generate", model, "--count", 7).stdout.count("\n") == 7
    assert graft("parse", "-m", model, stdin="?!\n").stdout.count("PUNCT") > 0
    assert "has only" in graft("parse", "-m", model, "--decoder", "monte-carlo", stdin=SENTENCE, status=2).stderr
    assert "product" in graft("combine", "-o", tmp_path / "both", model, model, status=1).stderr


@pytest.mark.parametrize("terminals", ["auto", "words"])
def test_text_without_tags_gets_classes(terminals, tmp_path):
    text = graft("convert", "--output", "tokens", SAMPLES).stdout
    train(tmp_path / "model", f"method=dmv iterations=3 classes=8 own-words=3 terminals={terminals}", "-", stdin=text)
    names = json.loads(graft("inspect", "--json", tmp_path / "model").stdout)["terminals"]
    assert ("w:the" in names) == (terminals == "words") and 6 <= len(names) <= 11
    rows = graft("parse", "-m", tmp_path / "model", "--output", "conllu", stdin=SENTENCE).stdout.splitlines()[3:-1]
    columns = [row.split("\t") for row in rows]
    assert [row[6] for row in columns].count("0") == 1 and columns[-1][7] == "punct"


def test_strings_are_refused_where_structure_is_needed(tmp_path):
    headless = as_conllu("__", "NV")
    assert (
        ":1: the sentence has no structure"
        in graft("train", "-o", tmp_path / "m", "-", stdin=headless, status=1).stderr
    )
    train(tmp_path / "m", "method=dmv", "-", stdin=headless)
    flags = ["train", "-o", tmp_path / "m", "--method", "dmv"]
    assert "word 1 has no tag" in graft(*flags, "--set", "terminals=tags", "-", stdin="a b", status=1).stderr
    assert "option longest" in graft(*flags, "--set", "longest=1", "-", stdin="a b", status=1).stderr
    assert ":2:" in graft(*flags, "--input", "tagged", "-", stdin="a/b\nc\n", status=1).stderr
    assert "no products" in graft(*flags, "--members", 2, "-", stdin="a b", status=2).stderr


def test_attachment_scores_and_baselines(tmp_path):
    tags = ["DET", "NOUN", "VERB", "NOUN", "PUNCT"]
    (tmp_path / "gold").write_text(as_conllu([2, 3, 0, 3, 3], tags))
    scores = json.loads(graft("eval", "--json", tmp_path / "gold", "-", stdin=as_conllu([3, 1, 0, 3, 4], tags)).stdout)
    assert scores["uas"] == 40
    short = scores["short"]
    assert (short["uas"], short["undirected"], short["next_word_uas"], short["previous_word_uas"]) == (50, 75, 50, 25)


def test_unlabelled_scores_follow_klein(tmp_path):
    (tmp_path / "gold").write_text("(S (NP (NP (D a) (N b))) (VP (V c) (NP (N d))) (. .))")
    test = "(X (D a) (X (N b) (X (X (V c) (N d)) (. .))))"
    scores = json.loads(graft("eval", "--json", tmp_path / "gold", "-", stdin=test).stdout)
    assert (scores["gold_brackets"], scores["test_brackets"], scores["matched_brackets"]) == (3, 3, 2)
    assert scores["right_branching_f1"] == scores["f1"] and scores["best_binary_f1"] == 100
    assert (
        json.loads(graft("eval", "--json", "--cutoff", 3, tmp_path / "gold", "-", stdin=test).stdout)["short"][
            "sentences"
        ]
        == 0
    )


def test_generation_follows_the_seed_and_the_limit():
    first, again, other = (graft("generate", "--seed", seed, "--output", "ptb").stdout for seed in (1, 1, 2))
    assert first == again != other and first.startswith("(ROOT ")
    lines = graft("generate", "--count", 50, "--set", "max-words=4").stdout.splitlines()
    assert max(len(line.split()) for line in lines) == 4


def test_text_that_starts_like_a_tree_gets_a_hint(tmp_path):
    done = graft("train", "--method", "dmv", "-o", tmp_path / "m", "-", stdin="(Laughs) owls hunt\n", status=1)
    assert "set the option format to 'lines'" in done.stderr
