"""The construction learner after 2,000 generated items, as in Beekhuizen et al. 2014."""

import statistics
import sys
from pathlib import Path

from graft import ROOT, Graft, facts, output
from measure import measure
from tables import print_cells, print_header, spread

CURVES = ("identification", "situation_coverage", "utterance_coverage")


def compare_constructions(_: Path, scratch: Path) -> None:
    items, unseen, said = (scratch / f"{name}.jsonl" for name in ("items", "unseen", "said"))
    curves = {}
    print_header("distractors", "right situation", "generation's precision", "recall", "training s")
    for distractors in (1, 5):
        runs, learning = [], []
        for seed in range(1, 6):
            generate = [
                sys.executable,
                str(ROOT / "examples/situations.py"),
                f"--distractors={distractors}",
                f"--seed={seed}",
            ]
            measure(generate, items)
            measure([*generate, "--unseen", "--items=200"], unseen)
            model, cost = Graft(["method=constructions", f"seed={seed}"]).train(items, scratch)
            understood = Graft([]).score(model, unseen, "json", unseen)[0]
            said.write_text(output("generate", model, "--from", unseen, "--output", "json"))
            spoken = facts("eval", unseen, said)
            runs.append((understood["identification"], spoken["precision"], spoken["recall"], cost.cpu_seconds))
            learning.append(facts("inspect", model)["learning_curves"])
        print_cells(distractors, *map(spread, zip(*runs, strict=True)))
        for name in CURVES:
            points = zip(*(run[name] for run in learning), strict=True)
            curves[f"{name.replace('_', ' ')}, {distractors}"] = [float(statistics.mean(point)) for point in points]

    step = learning[0]["items_in_each"]
    shown = [items // step for items in (100, 200, 400, 800, 1200, 1600, 2000)]
    print_header("Figure 6: items", *(str(step * point) for point in shown))
    for name, curve in curves.items():
        print_cells(name, *(curve[point - 1] for point in shown))
