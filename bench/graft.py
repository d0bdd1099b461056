"""Graft's command line, as the benchmark drives it."""

import json
from collections.abc import Sequence
from pathlib import Path

from measure import Command, Cost, measure

ROOT = Path(__file__).resolve().parent.parent
COMMAND = ROOT / "build" / "release" / "bin" / "graft"
DRIVERS = ROOT / "bench" / "drivers"


class Graft:
    def __init__(self, settings: Sequence[str]) -> None:
        self.name = " ".join(["Graft", *settings])
        self.settings = [word for setting in settings for word in ("--set", setting)]

    def train(self, treebank: Path, scratch: Path) -> tuple[Path, Cost]:
        model = scratch / "model.graft"
        return model, measure([COMMAND, "train", "--threads", "1", *self.settings, "-o", model, treebank])

    def parse_command(self, model: Path, threads: int = 1) -> Command:
        return [COMMAND, "parse", "-m", model, "--input", "tokens", "--threads", str(threads), *self.settings]

    def parse(self, model: Path, tokens: Path, output: Path, threads: int = 1) -> Cost:
        return measure([*self.parse_command(model, threads), tokens], output)


def f1(gold: Path, parses: Path) -> tuple[float, int]:
    """The F1 over all sentences, and how many had no parse."""
    report = parses.with_suffix(".json")
    measure([COMMAND, "eval", "--json", gold, parses], report)
    scores = json.loads(report.read_text())
    return float(scores["f1"]), int(scores["failed"])
