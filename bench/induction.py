"""The methods that learn from strings, on tags and short sentences."""

from pathlib import Path

from graft import ROOT, Graft, output
from tables import print_cells, print_header, spread

SEEDS = range(1, 6)
SWEEPS = 100


def compare_dmvs(treebanks: Path, scratch: Path) -> None:
    print_header("directed attachment", "next word", "previous word", "`dmv`", f"`tsg-dmv`, {SWEEPS} sweeps")
    for name, suffix in (("childes", "conllu"), ("ewt", "conllu"), ("craft", "mrg")):
        train, dev = (treebanks / name / f"{split}.{suffix}" for split in ("train", "dev"))
        if suffix == "mrg":
            (scratch / "dev.conllu").write_text(output("convert", "--output", "conllu", dev))
            dev = scratch / "dev.conllu"
        for heads in ("content", "any"):
            cells = []
            for method in ("dmv", "tsg-dmv"):
                scores = []
                for seed in SEEDS if method == "tsg-dmv" and heads == "content" else SEEDS[:1]:
                    graft = Graft([f"method={method}", f"heads={heads}", f"sweeps={SWEEPS}", f"seed={seed}"])
                    short = graft.score(graft.train(train, scratch)[0], dev, "conllu", dev)[0]["short"]
                    scores.append(float(short["uas"]))
                cells.append(spread(scores))
            print_cells(f"{name}, `heads={heads}`", short["next_word_uas"], short["previous_word_uas"], *cells)

    for name in ("ewt", "childes"):
        graft, dev = Graft(["method=tsg-dmv", "sweeps=1000"]), treebanks / name / "dev.conllu"
        model, cost = graft.train(dev.with_name("train.conllu"), scratch)
        uas = graft.score(model, dev, "conllu", dev)[0]["short"]["uas"]
        print(f"\n1,000 sweeps on {name}: {cost.cpu_seconds:.0f} s, {uas:.1f}")


def write_short_trees(treebank: Path, scratch: Path, longest: int, step: int = 1) -> tuple[Path, Path]:
    """The trees of up to `longest` tokens with a letter or a digit, and their tagged strings."""
    forms = [output("convert", "--output", form, treebank).splitlines() for form in ("ptb", "tagged", "tokens")]
    kept = [row for row in zip(*forms, strict=True) if sum(map(is_word, row[2].split(" "))) <= longest][::step]
    paths = scratch / "short.mrg", scratch / "short.txt"
    for column, path in enumerate(paths):
        path.write_text("".join(row[column] + "\n" for row in kept))
    return paths


def is_word(token: str) -> bool:
    return any(character.isalnum() for character in token)


def compare_u_dops(treebanks: Path, scratch: Path) -> None:
    treebank = treebanks / "craft/train.mrg"
    gold, strings = write_short_trees(treebank, scratch, 10)
    print_header("unlabelled F1", "right branching", "default decoder", "labelled recall, cost 0.4")
    for method in ("u-dop", "uml-dop", "u-dop-star", "hdp-pcfg"):
        columns: dict[str, list[float]] = {"": [], "decoder=labelled-recall bracket-cost=0.4": []}
        for seed in SEEDS[:1] if method == "u-dop" else SEEDS:
            model, _ = Graft([f"method={method}", f"seed={seed}"]).train(strings, scratch)
            for settings, figures in columns.items():
                short = Graft(settings.split()).score(model, strings, "tagged", gold)[0]["short"]
                figures.append(float(short["f1"]))
        cells = map(spread, columns.values())
        print_cells(f"`{method}`", short["right_branching_f1"], *cells)

    print_header("`u-dop-star` up to 20 words", "sentences", "training s", "training MB", "model MB")
    for name, step in (("a tenth", 10), ("all", 1)):
        _, strings = write_short_trees(treebank, scratch, 20, step)
        model, cost = Graft(["method=u-dop-star", "longest=20"]).train(strings, scratch)
        count = len(strings.read_text().splitlines())
        print_cells(name, count, round(cost.cpu_seconds), round(cost.peak_mb), model.stat().st_size / 1e6)


def compare_contrasts(treebanks: Path, scratch: Path) -> None:
    rows = [line.split("\t") for line in (ROOT / "bench/contrasts.tsv").read_text().splitlines() if line[0] != "#"]
    (scratch / "pairs.txt").write_text("".join(f"{good}\n{bad}\n" for _, good, bad in rows))
    model, _ = Graft(["method=u-dop-star", "conllu-tags=xpos"]).train(treebanks / "childes/train.conllu", scratch)
    verdicts = []
    for decoder in ("shortest-derivation", "max-rule-product"):
        flags = ["-m", model, "--input", "tagged", "--set", f"decoder={decoder}"]
        scores = [float(line) for line in output("score", *map(str, flags), scratch / "pairs.txt").split()]
        verdicts.append([good > bad for good, bad in zip(scores[::2], scores[1::2], strict=True)])
    print_header("Bod 2012, Table 1", "best-ranked shortest derivation", "probability")
    for (name, *_), *rights in zip(rows, *verdicts, strict=True):
        print_cells(name, *("right" if right else "wrong" for right in rights))
    print_cells(f"right, of {len(rows)}", *map(sum, verdicts))
