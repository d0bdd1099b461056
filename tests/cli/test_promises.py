"""What a release offered goes on working. CONTRIBUTING.md says how tests/released grows."""

import platform

import pytest
from support import BUILD, ROOT, SANITISED, graft, graft_json, run

RELEASED = ROOT / "tests/released"
MODELS = sorted(RELEASED.glob("*.graft"))


@pytest.mark.parametrize("model", MODELS, ids=[path.stem for path in MODELS])
def test_a_released_model_parses_and_scores_as_it_did(model):
    flags = ["-m", model, "--input", "json", RELEASED / "sentences.jsonl"]
    found = graft("parse", "--scores", *flags).stdout + graft("score", *flags).stdout
    for line, recorded in zip(found.splitlines(), model.with_suffix(".txt").read_text().splitlines(), strict=True):
        (score, *tree), (old_score, *old_tree) = line.split("\t"), recorded.split("\t")
        assert tree == old_tree
        assert float(score) == pytest.approx(float(old_score), rel=1e-3, abs=1e-3, nan_ok=True)


def test_every_method_has_a_released_model():
    row = next(line for line in (ROOT / "docs/options.md").read_text().splitlines() if line.startswith("| `method`"))
    assert {graft_json("inspect", "--json", model)["method"] for model in MODELS} >= set(
        row.split(" | ")[2].split(", ")
    )


@pytest.mark.skipif(SANITISED or platform.machine() != "x86_64", reason="the record is of a plain build for x86-64")
def test_the_abi_has_only_grown():
    flags = ["--no-added-syms", "--exported-interfaces-only", "--header-file2", ROOT / "include/graft/graft.h"]
    run("abidiff", *flags, "--drop-private-types", RELEASED / "libgraft.abi", BUILD / "lib/libgraft.so")
