"""Runs when GRAFT_TREEBANKS names the folder that docs/benchmarks.md describes."""

from support import graft


def test_craft_as_distributed_gives_the_model_that_its_cleaned_trees_give(treebanks, tmp_path):
    for name, source in (("a", "craft/original/train"), ("b", "craft/train.mrg")):
        graft("train", "-o", tmp_path / name, "--set", "cycles=1", treebanks / source)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()
