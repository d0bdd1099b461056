"""Graft's command line, as the benchmark drives it."""

import functools
import json
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from measure import BenchError, Command, Cost, measure

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("GRAFT_BUILD") or ROOT / "build" / "release").resolve()
COMMAND = BUILD / "bin" / "graft"
DRIVERS = ROOT / "bench" / "drivers"
MODEL_NAME = "model.graft"


class Graft:
    def __init__(self, settings: Sequence[str], program: Path = COMMAND) -> None:
        self.name = " ".join(["Graft", *settings])
        self.settings = settings
        self.program = program
        for setting in settings:
            if not any(self.reads(command, setting) for command in ("train", "parse", "eval")):
                raise BenchError(f"{program} has no option for '{setting}'")

    def reads(self, command: str, setting: str) -> bool:
        return f"\n  {setting.partition('=')[0]}=" in help_of(self.program, command)

    def flags(self, command: str) -> list[str]:
        return [word for setting in self.settings if self.reads(command, setting) for word in ("--set", setting)]

    def train(self, treebank: Path, scratch: Path) -> tuple[Path, Cost]:
        model = scratch / MODEL_NAME
        return model, measure([self.program, "train", "--threads", "1", *self.flags("train"), "-o", model, treebank])

    def parse_command(self, model: Path, threads: int = 1) -> Command:
        flags = ["--input", "tokens", "--threads", str(threads), *self.flags("parse")]
        return [self.program, "parse", "-m", model, *flags]

    def score(self, model: Path, sentences: Path, form: str, gold: Path) -> tuple[Any, Cost]:
        """What "graft eval" says of the parses of `sentences`, which are left beside the model, and their cost."""
        parses = model.with_name("parses.json")
        command: Command = [self.program, "parse", "-m", model, "--input", form, "--output", "json", "--threads", "1"]
        cost = measure([*command, *self.flags("parse"), sentences], parses)
        return facts("eval", *self.flags("eval"), gold, parses), cost

    def parse(self, model: Path, tokens: Path, output: Path, threads: int = 1) -> Cost:
        return measure([*self.parse_command(model, threads), tokens], output)


def output(*arguments: str | Path, program: Path = COMMAND) -> str:
    with tempfile.NamedTemporaryFile("r") as file:
        measure([program, *arguments], Path(file.name))
        return file.read()


@functools.cache
def help_of(program: Path, command: str) -> str:
    return output(command, "--help", program=program)


def facts(command: str, *arguments: str | Path) -> Any:
    return json.loads(output(command, "--json", *arguments))


def f1(gold: Path, parses: Path) -> tuple[float, int]:
    """The F1 over all sentences, and how many had no parse."""
    scores = facts("eval", gold, parses)
    return float(scores["f1"]), int(scores["failed"])
