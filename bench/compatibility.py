"""Checks that the current build gives, from an earlier commit's model files, the bytes that the commit gave."""

import os
import re
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

from cache import digest, keep
from graft import COMMAND, ROOT, help_of, output
from measure import BenchError, Command, measure
from reference import Reference

OUTPUTS = {
    "JSON": ["--output", "json"],  # it has the scores and the confidences
    "k-best": ["--kbest", "5", "--scores"],
    "CoNLL-U": ["--output", "conllu"],
}
# These keep each method's training to a second or so.
SMALL = "cycles=1 sweeps=20 truncation=3"
SMALLER = {"lfg-dop": "fragment-depth=2"}


@dataclass(frozen=True)
class Case:
    """A model to train, and the unseen sentences that it parses."""

    row: str
    treebank: Path
    sentences: Path
    form: str = "tokens"


def methods_of(reference: Reference) -> list[str]:
    listed = re.search(r"^  method=(\S+)", help_of(reference.program, "train"), re.MULTILINE)
    if not listed:
        raise BenchError(f"'{reference.program} train --help' lists no methods")
    return listed[1].split("|")


def method_cases(reference: Reference, scratch: Path) -> Iterator[Case]:
    """A small model of each method, from the project's sample trees, or from generated situations if it needs them."""
    trees, held_out, tokens, items, unseen = (
        scratch / name for name in ("trees.mrg", "held-out.mrg", "tokens.txt", "items.jsonl", "unseen.jsonl")
    )
    samples = output("convert", ROOT / "examples/treebank", program=reference.program).splitlines(keepends=True)
    trees.write_text("".join(samples[::5]))
    held_out.write_text("".join(samples[1::25]))
    tokens.write_text(output("convert", "--output", "tokens", held_out, program=reference.program))
    generate: Command = [sys.executable, ROOT / "examples/situations.py"]
    measure([*generate, "--items=200"], items)
    measure([*generate, "--items=40", "--unseen"], unseen)
    for method in methods_of(reference):
        row = f"method={method} {SMALLER.get(method, SMALL)}"
        yield Case(row, items, unseen, "json") if method == "constructions" else Case(row, trees, tokens)


def first_difference(recorded: bytes, found: bytes) -> str | None:
    """Where two outputs first differ, with the text around that place in each."""
    lines = zip_longest(recorded.splitlines(keepends=True), found.splitlines(keepends=True), fillvalue=b"")
    for number, pair in enumerate(lines, 1):
        if pair[0] != pair[1]:
            column = len(os.path.commonprefix(pair))
            old, new = (line[max(0, column - 60) : column + 60].decode(errors="replace") for line in pair)
            return f"line {number}, byte {column + 1}\n  recorded: {old!r}\n  current:  {new!r}"
    return None


def check_output(reference: Reference, case: Case, model: Path, kind: str, scratch: Path, again: bool) -> None:
    # A deadline would make the parses depend on how busy the machine is.
    flags = ["--input", case.form, "--threads", "1", "--set", "max-seconds=0"]
    flags += [*reference.graft(case.row).flags("parse"), *OUTPUTS[kind]]
    arguments: Command = ["parse", "-m", model, *flags, case.sentences]
    name = f"parses-{digest(reference.identity, model, case.sentences, *flags)}"
    folder, _ = keep(name, lambda fresh: measure([reference.program, *arguments], fresh / "parses"), scratch, again)
    measure([COMMAND, *arguments], scratch / "parses")
    if difference := first_difference((folder / "parses").read_bytes(), (scratch / "parses").read_bytes()):
        places = f"  the model:  {model}\n  the record: {folder / 'parses'}"
        raise BenchError(f"{case.row}: the {kind} output differs from {reference.name}'s at {difference}\n{places}")


def check_compatibility(reference: Reference, rows: Sequence[str], treebanks: Sequence[Path], again: bool) -> None:
    """Checks each method, and then each row on each treebank. The first difference ends the run with an error."""
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        cases = list(method_cases(reference, scratch))
        cases += [Case(row, treebank, treebank.with_name("dev.txt")) for treebank in treebanks for row in rows]
        for case in cases:
            model, _ = reference.train(case.row, case.treebank, scratch, again)
            for kind in OUTPUTS:
                check_output(reference, case, model, kind, scratch, again)
            print(f"same: {case.row} on {case.treebank.name}", flush=True)
    print(f"All {len(cases)} models of {reference.name} give the same bytes: {', '.join(OUTPUTS)}.")
