"""Tables 1 to 8 of Bod's LFG-DOP parser, on XLE's Norwegian analyses and on f-structures derived from CRAFT."""

import json
from pathlib import Path

from graft import Graft, facts, output
from tables import print_cells, print_header

PARSES = {
    "discounted frequency": "",
    "simple frequency": "discard=simple",
    "no Discard": "discard=none",
    "plain DOP": "f-structures=false",
    "the best derivation": "max-derivations=1",
    **{f"{count} best derivations": f"max-derivations={count}" for count in (10, 100)},
    **{f"Monte Carlo, {count}": f"decoder=monte-carlo samples={count}" for count in (10, 100, 1000)},
}


def analyses(source: Path, *flags: str) -> list[str]:
    lines = output("convert", "--output", "json", *flags, source).splitlines(keepends=True)
    return [line for line in lines if len(json.loads(line)["tokens"]) <= 15]


def print_rows(title: str, folds: list[tuple[list[str], list[str]]], scratch: Path) -> None:
    """Each fold has its training and its test analyses. Their parses are scored together."""
    train, test, gold, found = (scratch / f"{name}.jsonl" for name in ("train", "test", "gold", "found"))
    gold.write_text("".join(line for _, held_out in folds for line in held_out))
    sizes = f"{len(folds[0][0]):,} to train on and {sum(len(fold[1]) for fold in folds)} to parse"
    print_header(f"{title}, {sizes}", "exact match", "precision", "recall", "bracket F1", "sentences/s")
    for depth in (4, 3, 2, 1):
        rows = PARSES if depth == 4 else {f"depth {depth}": ""}
        parses, seconds = dict.fromkeys(rows, ""), dict.fromkeys(rows, 0.0)
        for kept, held_out in folds:
            train.write_text("".join(kept))
            test.write_text("".join(held_out))
            (scratch / "test.txt").write_text(output("convert", "--output", "tokens", test))
            model, _ = Graft(["method=lfg-dop", f"fragment-depth={depth}"]).train(train, scratch)
            for name, settings in rows.items():
                seconds[name] += (
                    Graft(settings.split()).score(model, scratch / "test.txt", "tokens", test)[1].cpu_seconds
                )
                parses[name] += (scratch / "parses.json").read_text()
        for name in rows:
            found.write_text(parses[name])
            scores, trees = (facts("eval", "--metric", metric, gold, found) for metric in ("f-structures", "brackets"))
            figures = [float(scores[key]) for key in ("exact_match", "precision", "recall")]
            shown = ["", "", ""] if name == "plain DOP" else [f"{figure:.1f}" for figure in figures]
            print_cells(name, *shown, float(trees["f1"]), round(scores["sentences"] / seconds[name]))


def compare_lfg_dop(treebanks: Path, scratch: Path) -> None:
    real = analyses(treebanks / "xle/norwegian")
    folds = [([line for i, line in enumerate(real) if i % 10 != fold], real[fold::10]) for fold in range(10)]
    print_rows("Norwegian", folds, scratch)
    train, dev = (
        analyses(treebanks / f"craft/{name}.mrg", "--set", "derive-f-structures=true") for name in ("train", "dev")
    )
    print_rows("CRAFT", [(train, dev)], scratch)
