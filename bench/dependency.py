"""The dependency parser on EWT, with gold tags and with punctuation counted."""

import json
import operator
from pathlib import Path

from graft import COMMAND, Graft, facts, output
from measure import Command, measure
from peers import UdPipe
from tables import print_cells, print_header

SIZES = (1, 2, 4, 7, 10, 32, 100)


def heads_of(line: str) -> list[int | None]:
    return [token["head"] for token in json.loads(line)["tokens"]]


def compare_reranking(treebanks: Path, scratch: Path) -> None:
    dev = treebanks / "ewt/dev.conllu"
    model, training = Graft(["method=dependency"]).train(dev.with_name("train.conllu"), scratch)
    scores, parsing = Graft([]).score(model, dev, "conllu", dev)
    print(f"UAS {scores['uas']:.2f}, LAS {scores['las']:.2f}; training {training}; parsing {parsing}")
    for form, given in (("tagged", "UPOS alone"), ("tokens", "no tags")):
        (scratch / "words.txt").write_text(output("convert", "--output", form, dev))
        scores, _ = Graft([]).score(model, scratch / "words.txt", form, dev)
        print(f"With {given}: UAS {scores['uas']:.2f}, LAS {scores['las']:.2f}")

    gold = [heads_of(line) for line in output("convert", "--output", "json", dev).splitlines()]
    flags = ["--input", "conllu", "--output", "json", "--set", "rerank-mix=0", "--kbest", str(max(SIZES))]
    rights: list[list[int]] = []  # by sentence and rank
    for right, trees in zip(gold, output("parse", "-m", model, *flags, dev).split("\n\n")[:-1], strict=True):
        rights.append([sum(map(operator.eq, heads_of(line), right)) for line in trees.splitlines()])

    print_header("Sangati, Table 2: k", "oracle best", "oracle worst", "reranked", "mixed")
    for size in SIZES:
        figures = [100 * sum(pick(row[:size]) for row in rights) / sum(map(len, gold)) for pick in (max, min)]
        for mix in (1, -1):
            graft = Graft([f"rerank-candidates={size}", f"rerank-mix={mix}"])
            figures.append(graft.score(model, dev, "conllu", dev)[0]["uas"])
        print_cells(size, *(f"{figure:.2f}" for figure in figures))


def compare_dependency_parsers(treebanks: Path, scratch: Path) -> None:
    dev, parses = treebanks / "ewt/dev.conllu", scratch / "parses.conllu"
    words = len(output("convert", "--output", "tokens", dev).split())
    print_header("ewt", "UAS", "LAS", "tokens/s", "training s", "training MB", "parsing MB")
    for parser in (UdPipe(retrain=False), Graft(["method=dependency"])):
        model, training = parser.train(dev.with_name("train.conllu"), scratch)
        own: Command = [COMMAND, "parse", "-m", model, "--input", "conllu", "--output", "conllu", "--threads", "1"]
        cost = measure([*(own if isinstance(parser, Graft) else parser.parse_command(model)), dev], parses)
        scores = facts("eval", dev, parses)
        costs = words / cost.cpu_seconds, training.cpu_seconds, training.peak_mb, cost.peak_mb
        print_cells(parser.name, f"{scores['uas']:.2f}", f"{scores['las']:.2f}", *(f"{each:,.0f}" for each in costs))
