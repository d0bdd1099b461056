"""Repeats the papers' comparisons on craft/small, for docs/comparisons.md."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from graft import Graft, f1, facts
from tables import print_cells, print_header

DECODERS = ["viterbi", "most-probable-derivation", "most-probable-tree", "max-expected-rules", "max-rule-sum"]
DOP_DECODERS = [
    "max-rule-product",
    "labelled-recall",
    "viterbi",
    "n-best-derivations",
    "monte-carlo",
    "shortest-derivation",
    "most-probable-shortest",
]
LAST_SAMPLE = "average=0 min-fragment-count=0"
LEVELS = {
    "SR-TSG": "level-sr-cfg=false level-ru-cfg=false",
    "SR-TSG, SR-CFG": "level-ru-cfg=false",
    "SR-TSG, SR-CFG, RU-CFG": "",
}
PAPER_RECIPE = "method=sr-tsg subsymbols=sampled cycles=3 split-sweeps=300 sampler=local sweeps=100"


def print_row(
    treebank: Path,
    name: str,
    settings: str,
    decoders: Sequence[str] = ("max-rule-product",),
    size: str = "larger_fragments",
) -> None:
    """One model's F1 under each decoder, its training time, and one of the sizes that "graft inspect" gives."""
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        model, training = Graft(settings.split()).train(treebank, scratch)
        scores = []
        for decoder in decoders:
            Graft([f"decoder={decoder}"]).parse(model, treebank.with_name("dev.txt"), scratch / "parses.mrg")
            scores.append(f"{f1(treebank.with_name('dev.mrg'), scratch / 'parses.mrg')[0]:.1f}")
        print_cells(name, *scores, round(training.cpu_seconds), f"{facts('inspect', model)[size]:,}")


def compare_tsgs(treebanks: Path, _: Path) -> None:
    treebank = treebanks / "craft/small.mrg"
    cohn = f"method=tsg sweeps=500 {LAST_SAMPLE}"
    print_header("Shindo, Table 2", "F1", "training s", "fragments")
    for name, levels in LEVELS.items():
        print_row(treebank, f"paper's recipe: {name}", f"{PAPER_RECIPE} {LAST_SAMPLE} {levels}")
    print_row(treebank, "paper's recipe, averaged", PAPER_RECIPE)
    print_row(treebank, "from `latent`, last sample", f"method=sr-tsg {LAST_SAMPLE}")
    for name, levels in {**LEVELS, "SR-CFG, RU-CFG": "level-sr-tsg=false"}.items():
        print_row(treebank, f"from `latent`, averaged: {name}", f"method=sr-tsg {levels}")

    print_header("Cohn, Table 5", "F1", "training s", "fragments")
    for sampler in ("local", "blocked"):
        for start in ("minimal", "even", "maximal"):
            print_row(treebank, f"{sampler}, {start}", f"{cohn} sampler={sampler} start={start}", ["max-rule-sum"])

    print_header("Cohn, Table 3", *DECODERS, "training s", "fragments")
    print_row(treebank, "Pitman-Yor", cohn, DECODERS)
    print_row(treebank, "Dirichlet", f"{cohn} prior=dirichlet", DECODERS)

    print_header("Post and Gildea, Table 1", "F1", "training s", "fragments")
    post = "method=tsg prior=dirichlet strength=100 base=geometric sampler=local start=spinal sweeps=100"
    print_row(treebank, "(100, 0.8, 100)", f"{post} {LAST_SAMPLE}")
    summed = "average=1 max-samples=100 min-fragment-count=0 add-rule-counts=true"
    print_row(treebank, "(100, 0.8, ≤100)", f"{post} {summed}")


def compare_dops(treebanks: Path, _: Path) -> None:
    treebank = treebanks / "craft/small.mrg"
    # With no latent stage, the fragments alone choose the tree.
    dop = "method=dop stage-cycles=0"
    print_header("Bod 2001, Table 2: depth", "F1", "training s", "fragments")
    for depth in (1, 2, 3, 4, 6, 10, 14):
        print_row(treebank, str(depth), f"{dop} fragment-depth={depth}")
    print_header("Bod 2001, Table 3: words", "F1", "training s", "fragments")
    for words in (1, 2, 4, 12):
        print_row(treebank, str(words), f"{dop} fragment-words={words}")
    print_header("Estimators", "F1", "training s", "subtrees")
    for estimator in ("relative-frequency", "equal-weights", "bonnema cut-probability=0.5", "bonnema"):
        print_row(treebank, estimator, f"method=dop estimator={estimator}", size="subtrees")
    print_header("Bod 2000, Table 3", *DOP_DECODERS, "training s", "fragments")
    print_row(treebank, "double-dop", "method=double-dop", DOP_DECODERS)


def compare_hdps(treebanks: Path, _: Path) -> None:
    treebank = treebanks / "craft/small.mrg"
    for title, settings in {
        "PCFG": "method=latent added-count=0 fixed-subsymbols",
        "smoothed PCFG": "method=latent fixed-subsymbols",
        "HDP-PCFG": "method=hdp truncation",
    }.items():
        print_header(f"Liang, Table 2: {title}", "F1", "training s", "effective rules")
        for states in (2, 4, 8, 12, 20):
            print_row(treebank, f"K = {states}", f"{settings}={states}", size="effective_rules")
