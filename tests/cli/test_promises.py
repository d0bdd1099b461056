"""What a release offered goes on working. CONTRIBUTING.md says how tests/released grows."""

import platform

import pytest
from support import BUILD, ROOT, SANITISED, graft, graft_json, run

RELEASED = ROOT / "tests/released"
MODELS = sorted(RELEASED.glob("*.graft"))


@pytest.mark.parametrize("model", MODELS, ids=[path.stem for path in MODELS])
def test_a_released_model_parses_as_it_did(model):
    parses = graft("parse", "-m", model, "--input", "json", RELEASED / "sentences.jsonl").stdout
    assert parses == model.with_suffix(".mrg").read_text()


def test_every_method_has_a_released_model():
    row = next(line for line in (ROOT / "docs/options.md").read_text().splitlines() if line.startswith("| `method`"))
    assert {graft_json("inspect", "--json", model)["method"] for model in MODELS} >= set(
        row.split(" | ")[2].split(", ")
    )


@pytest.mark.skipif(SANITISED or platform.machine() != "x86_64", reason="the record is of a plain build for x86-64")
def test_the_abi_has_only_grown():
    flags = ["--no-added-syms", "--exported-interfaces-only", "--header-file2", ROOT / "include/graft/graft.h"]
    run("abidiff", *flags, "--drop-private-types", RELEASED / "libgraft.abi", BUILD / "lib/libgraft.so")
