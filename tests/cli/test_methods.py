import json

import pytest
from support import SAMPLES, graft

METHODS = [
    "method=hdp truncation=4 iterations=30 merge-trials=5",
    "method=latent fixed-subsymbols=4 iterations=30",
    "method=dop",
    "method=dop fragment-depth=4",
    "method=ml-dop splits=1",
    "method=dop-star",
    "method=double-dop",
]
DECODERS = ["labelled-recall", "shortest-derivation", "most-probable-shortest", "n-best-derivations", "monte-carlo"]


@pytest.mark.parametrize("settings", METHODS)
def test_a_method_trains_alike_on_any_threads_and_works_with_each_decoder(settings, tmp_path):
    flags = [word for setting in settings.split() for word in ("--set", setting)]
    for threads in (1, 3):
        graft("train", "-o", tmp_path / str(threads), "--threads", threads, *flags, SAMPLES)
    assert (tmp_path / "1").read_bytes() == (tmp_path / "3").read_bytes()
    for decoder in ["max-rule-product", "viterbi", *DECODERS]:
        tree = graft("parse", "-m", tmp_path / "1", "--decoder", decoder, stdin="The dog saw a fox.").stdout
        assert "(NP (DT The) (NN dog))" in tree, decoder


def test_fragments_of_a_treebank_have_exact_counts():
    trees = graft("convert", SAMPLES).stdout
    listed = json.loads(graft("fragments", SAMPLES, "--json", "--root", "NP").stdout)["fragments"]
    whole = [fragment for fragment in listed if " )" not in fragment["tree"]]
    assert len(whole) > 20 and all(fragment["count"] == trees.count(fragment["tree"]) for fragment in whole)
    lines = graft("fragments", "-", "--root", "NP", "--set", "min-count=5", stdin=trees).stdout.splitlines()
    assert sorted(lines) == sorted(f"{one['count']}\t{one['tree']}" for one in listed if one["count"] >= 5)
