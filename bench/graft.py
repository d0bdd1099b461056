"""Graft's command line, as the benchmark drives it."""

import json
from collections.abc import Sequence
from pathlib import Path

from measure import Cost, measure

ROOT = Path(__file__).resolve().parent.parent
COMMAND = ROOT / "build" / "release" / "bin" / "graft"


class Graft:
    def __init__(self, settings: Sequence[str]) -> None:
        self.name = " ".join(["Graft", *settings])
        self.settings = [word for setting in settings for word in ("--set", setting)]

    def train(self, treebank: Path, scratch: Path) -> tuple[Path, Cost]:
        model = scratch / "model.graft"
        return model, measure([COMMAND, "train", "--threads", "1", *self.settings, "-o", model, treebank])

    def parse(self, model: Path, tokens: Path, output: Path, threads: int = 1) -> Cost:
        options = ["--input", "tokens", "--threads", str(threads), *self.settings]
        return measure([COMMAND, "parse", "-m", model, *options, tokens], output)


def f1(gold: Path, parses: Path) -> tuple[float, int]:
    """The F1 over all sentences, and how many had no parse."""
    report = parses.with_suffix(".json")
    measure([COMMAND, "eval", "--json", gold, parses], report)
    scores = json.loads(report.read_text())
    return float(scores["f1"]), int(scores["failed"])
