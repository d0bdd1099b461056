"""Measures the current build beside an earlier one. They take turns, so that a busy machine slows both alike."""

import statistics
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from graft import Graft, f1
from measure import Cost, Dialogue
from parsing import latencies_ms, time_loading
from reference import Reference
from tables import print_cells, print_header

PARSING_ROUNDS = 5
# The table's rows, each with the decimals that it shows.
FIGURES = {
    "F1": 2,
    "failed": 0,
    "tokens/s": 0,
    "ms a sentence, median": 3,
    "ms a sentence, 99th percentile": 3,
    "training s": 1,
    "training MB": 0,
    "parsing MB": 1,
    "model MB": 2,
    "loading ms": 1,
}


@dataclass
class Side:
    """One of the two builds, with its model and each round's value of each figure."""

    graft: Graft
    model: Path = field(init=False)
    figures: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))

    def take_model(self, model: Path, training: Cost | None) -> None:
        self.model = model
        self.figures["model MB"] = [model.stat().st_size / 1e6]
        if training:
            self.figures["training s"].append(training.cpu_seconds)
            self.figures["training MB"].append(training.peak_mb)

    def parse_file(self, gold: Path, scratch: Path) -> None:
        """Times a new process that reads the dev set once, so that no cache of Graft's has seen its sentences."""
        tokens, parses = gold.with_suffix(".txt"), scratch / "parses.mrg"
        cost = self.graft.parse(self.model, tokens, parses)
        self.figures["tokens/s"].append(len(tokens.read_bytes().split()) / cost.cpu_seconds)
        if not self.figures["F1"]:
            score, failed = f1(gold, parses)
            self.figures.update({"F1": [score], "failed": [failed]})

    def parse_singly(self, gold: Path) -> None:
        """Times a new process that gets the dev set one sentence at a time."""
        command = self.graft.parse_command(self.model)
        parser = Dialogue(command)
        median, slow = latencies_ms(
            [parser.ask(line)[1] for line in gold.with_suffix(".txt").read_bytes().splitlines()]
        )
        self.figures["ms a sentence, median"].append(median)
        self.figures["ms a sentence, 99th percentile"].append(slow)
        self.figures["parsing MB"].append(parser.peak_mb())
        parser.finish()
        self.figures["loading ms"].append(time_loading(command))


def in_turns(first: Side, second: Side, rounds: int) -> Iterator[Side]:
    """Both sides once a round. The one that starts alternates, so that a drift in the machine's speed cancels."""
    for number in range(rounds):
        yield from (second, first) if number % 2 else (first, second)


def gain(figure: str, earlier: float, current: float) -> float:
    """A ratio that is above 1 when the current build is the better: faster, or smaller."""
    return current / earlier if figure == "tokens/s" else earlier / current


def print_figure(figure: str, earlier: list[float], current: list[float]) -> None:
    before, now, decimals = statistics.median(earlier), statistics.median(current), FIGURES[figure]
    if figure in ("F1", "failed"):
        change, extremes = f"{now - before:+.{decimals}f}", ""
    else:
        rounds = [gain(figure, *pair) for pair in zip(earlier, current, strict=True)]
        change = f"{gain(figure, before, now):.3f}x"
        extremes = f"{min(rounds):.3f}x, {max(rounds):.3f}x" if len(rounds) > 1 else ""
    print_cells(figure, f"{before:,.{decimals}f}", f"{now:,.{decimals}f}", change, extremes)


def compare_with(reference: Reference, row: str, treebank: Path, trainings: int) -> None:
    """With no `trainings`, the reference's model may come from the cache, and so training is not compared."""
    earlier, current = Side(reference.graft(row)), Side(Graft(row.split()))
    print(f"{treebank}: {current.graft.name}", file=sys.stderr)
    gold = treebank.with_name("dev.mrg")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        for side in in_turns(earlier, current, max(trainings, 1)):
            if side is earlier:
                model, cost = reference.train(row, treebank, scratch, again=trainings > 0)
            else:
                model, cost = side.graft.train(treebank, scratch)
            side.take_model(model, cost if trainings else None)
        for side in in_turns(earlier, current, PARSING_ROUNDS):
            side.parse_file(gold, scratch)
        for side in in_turns(earlier, current, PARSING_ROUNDS):
            side.parse_singly(gold)
    title = f"{treebank.parent.name}/{treebank.stem}, {current.graft.name}"
    print_header(title, reference.name, "current", "gain", "worst and best round")
    for figure in FIGURES:
        if figure in current.figures:
            print_figure(figure, earlier.figures[figure], current.figures[figure])
