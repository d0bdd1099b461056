"""Trains and parses with Graft and the Berkeley Parser on the same data, one thread each."""

import argparse
import os
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from berkeley import Berkeley
from graft import Graft, f1
from measure import BenchError, Cost
from methods import compare_methods
from scaling import compare_scaling
from throughput import compare_bindings
from tokens import compare_tokens

# Each training set, with the split-merge cycles that Berkeley is given for it.
DATA_SETS = {"craft/small": 4, "craft/train": 5, "keyaki/train": 5}


class Parser(Protocol):
    name: str

    def train(self, treebank: Path, scratch: Path) -> tuple[Path, Cost]: ...

    def parse(self, model: Path, tokens: Path, output: Path) -> Cost: ...


@dataclass(frozen=True)
class Result:
    name: str
    f1: float
    failed: int
    tokens_per_second: float
    training: Cost
    parsing: Cost
    model_mb: float
    two_thread_gain: float | None


def run(parser: Parser, treebank: Path, two_threads: bool = False) -> Result:
    print(f"{treebank}: {parser.name}", file=sys.stderr)
    sentences = treebank.with_name("dev.txt")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        parses, nothing = scratch / "parses.mrg", scratch / "empty.txt"
        nothing.touch()
        model, training = parser.train(treebank, scratch)
        loading = parser.parse(model, nothing, parses)
        parsing = parser.parse(model, sentences, parses)
        score, failed = f1(treebank.with_name("dev.mrg"), parses)
        gain = None
        if two_threads and isinstance(parser, Graft):
            gain = parsing.wall_seconds / parser.parse(model, sentences, parses, threads=2).wall_seconds
        speed = len(sentences.read_bytes().split()) / (parsing.cpu_seconds - loading.cpu_seconds)
        return Result(parser.name, score, failed, speed, training, parsing, model.stat().st_size / 1e6, gain)


def print_table(title: str, results: list[Result], peer: Result | None) -> None:
    def ratio(value: float, other: float) -> str:
        return f" ({value / other:.1f}x)"

    columns = ["F1", "failed", "tokens/s", "two threads", "training s", "training MB", "parsing MB", "model MB"]
    print(f"\n| {title} | {' | '.join(columns)} |\n|{' --- |' * (len(columns) + 1)}")
    for result in results:
        speed, training = f"{result.tokens_per_second:,.0f}", f"{result.training.cpu_seconds:,.1f}"
        if peer and result is not peer:
            speed += ratio(result.tokens_per_second, peer.tokens_per_second)
            training += ratio(peer.training.cpu_seconds, result.training.cpu_seconds)
        gain = f"{result.two_thread_gain:.2f}x" if result.two_thread_gain else ""
        print(
            f"| {result.name} | {result.f1:.2f} | {result.failed} | {speed} | {gain} | {training} "
            f"| {result.training.peak_mb:,.0f} | {result.parsing.peak_mb:,.0f} | {result.model_mb:.1f} |",
            flush=True,
        )


def main() -> None:
    arguments = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    arguments.add_argument("data", nargs="*", help=f"training sets, by default all of: {', '.join(DATA_SETS)}")
    arguments.add_argument("--treebanks", type=Path, default=os.environ.get("GRAFT_TREEBANKS"), help="their folder")
    arguments.add_argument(
        "--graft", action="append", metavar="SETTINGS", help="a row for Graft, as 'KEY=VALUE ...'; may be repeated"
    )
    arguments.add_argument("--retrain", action="store_true", help="train Berkeley even if its grammar is cached")
    arguments.add_argument("--no-peers", action="store_true", help="run Graft alone")
    arguments.add_argument("--two-threads", action="store_true", help="also time two threads; needs two idle cores")
    arguments.add_argument("--methods", action="store_true", help="repeat the papers' comparisons instead")
    arguments.add_argument("--bindings", action="store_true", help="compare the bindings with the C API instead")
    arguments.add_argument("--scaling", action="store_true", help="try ten times the data, and the limits, instead")
    arguments.add_argument("--tokens", action="store_true", help="score the tokeniser and sentence splitter instead")
    options = arguments.parse_args()
    if options.treebanks is None:
        arguments.error("set GRAFT_TREEBANKS or --treebanks; docs/benchmarks.md says what the folder holds")

    if options.methods:
        return compare_methods(options.treebanks / "craft/small.mrg")
    if options.tokens:
        return compare_tokens(options.treebanks)
    for name in options.data or DATA_SETS:
        treebank = options.treebanks / f"{name}.mrg"
        if not treebank.is_file():
            raise BenchError(f"{treebank}: no such file")
        if options.bindings or options.scaling:
            for row in options.graft or [""]:
                (compare_bindings if options.bindings else compare_scaling)(Graft(row.split()), treebank)
            continue
        results = [run(Graft(row.split()), treebank, options.two_threads) for row in options.graft or [""]]
        peer = None if options.no_peers else run(Berkeley(DATA_SETS.get(name, 5), options.retrain), treebank)
        print_table(name, [peer, *results] if peer else results, peer)


if __name__ == "__main__":
    try:
        main()
    except BenchError as error:
        sys.exit(f"bench: {error}")
