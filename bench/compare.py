"""Trains and parses with Graft and its peers, or an earlier commit, on the same data, one thread each."""

import argparse
import os
import sys
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from against import compare_with
from compatibility import check_compatibility
from graft import COMMAND, Graft
from measure import BenchError, Cost
from methods import compare_dops, compare_hdps, compare_tsgs
from parsing import LENGTHS, Parsing, measure_parsing, time_loading
from peers import Berkeley, CoreNlp, Peer
from plot import Point, draw
from reference import Reference
from scaling import compare_scaling
from tables import print_cells, print_header
from throughput import compare_bindings
from tokens import compare_tokens
from uses import compare_queries, compare_uses
from vectors import compare_vectors

from constructions import compare_constructions
from dependency import compare_dependency_parsers, compare_reranking
from induction import compare_contrasts, compare_dmvs, compare_u_dops
from lfg import compare_lfg_dop

# Each training set, with the split-merge cycles that Berkeley is given for it.
DATA_SETS = {"craft/small": 4, "craft/train": 5, "keyaki/train": 5}
PRESETS = ["preset=fast", "preset=balanced", "preset=accurate"]
# Each takes the treebanks' folder and a scratch folder.
FAMILIES = {
    "tsg": compare_tsgs,
    "dop": compare_dops,
    "hdp": compare_hdps,
    "dmv": compare_dmvs,
    "u-dop": compare_u_dops,
    "contrasts": compare_contrasts,
    "reranking": compare_reranking,
    "udpipe": compare_dependency_parsers,
    "lfg-dop": compare_lfg_dop,
    "constructions": compare_constructions,
    "tregex": compare_queries,
}


@dataclass(frozen=True)
class Result:
    name: str
    training: Cost
    parsing: Parsing
    model_mb: float
    loading_ms: float


def run(parser: Graft | Peer, treebank: Path) -> Result:
    print(f"{treebank}: {parser.name}", file=sys.stderr)
    with tempfile.TemporaryDirectory() as folder:
        model, training = parser.train(treebank, Path(folder))
        command = parser.parse_command(model)
        parsing = measure_parsing(command, treebank.with_name("dev.mrg"), Path(folder))
        size = sum(file.stat().st_size for file in (model.iterdir() if model.is_dir() else [model]))
        result = Result(parser.name, training, parsing, size / 1e6, time_loading(command))
    print(result, file=sys.stderr)  # a run takes hours, and its table comes last
    return result


def print_table(header: list[str], rows: Iterable[list[str]]) -> None:
    print_header(*header)
    for cells in rows:
        print_cells(*cells)


def print_results(title: str, results: list[Result]) -> None:
    base = next((result for result in results if result.name == "Berkeley"), None)

    def costs(result: Result) -> list[str]:
        parsing, seconds = result.parsing, result.training.cpu_seconds
        speed, training = f"{parsing.tokens_per_second:,.0f}", f"{seconds:,.0f}"
        if base and result is not base:
            speed += f" ({parsing.tokens_per_second / base.parsing.tokens_per_second:.1f}x)"
            training += f" ({base.training.cpu_seconds / seconds:.1f}x)"
        sizes = [f"{result.training.peak_mb:,.0f}", f"{parsing.peak_mb:,.0f}", f"{result.model_mb:.1f}"]
        return [
            result.name,
            f"{parsing.f1:.2f}",
            str(parsing.failed),
            speed,
            training,
            *sizes,
            f"{result.loading_ms:,.0f}",
        ]

    def latencies(result: Result) -> list[str]:
        times = [result.parsing.median_ms, result.parsing.slow_ms, *result.parsing.ms_by_length]
        return [result.name, *(f"{ms:.2f}" if ms < 10 else f"{ms:,.0f}" for ms in times)]

    columns = ["F1", "failed", "tokens/s", "training s", "training MB", "parsing MB", "model MB", "loading ms"]
    print_table([title, *columns], map(costs, results))
    columns = ["median", "99th percentile", *(f"{length} tokens" for length in LENGTHS)]
    print_table(["ms a sentence", *columns], map(latencies, results))


def compare_threads(graft: Graft, treebank: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        model, _ = graft.train(treebank, Path(folder))
        one, two = (graft.parse(model, treebank.with_name("dev.txt"), Path(os.devnull), threads) for threads in (1, 2))
    print(f"{graft.name}: two threads parse {one.wall_seconds / two.wall_seconds:.2f} times as fast as one")


def compare_parsers(name: str, treebank: Path, options: argparse.Namespace) -> None:
    peers: list[Peer] = []
    if "berkeley" in options.peers:
        peers.append(Berkeley(DATA_SETS.get(name, 5), options.retrain))
    if "corenlp" in options.peers and name.startswith("craft/"):  # its head rules are for English
        peers.append(CoreNlp(options.corenlp_iterations, options.retrain))
    own = [run(Graft(row.split()), treebank) for row in options.graft or PRESETS]
    results = [*(run(peer, treebank) for peer in peers), *own]
    print_results(name, results)
    if options.plot:
        points = [Point(row.name, row.parsing.f1, row.parsing.tokens_per_second, row not in own) for row in results]
        options.plot.write_text(draw(points))


def find_treebank(name: str, options: argparse.Namespace) -> Path:
    treebank: Path = options.treebanks / f"{name}.mrg"
    if not treebank.is_file():
        raise BenchError(f"{treebank}: no such file")
    return treebank


def compare_commits(options: argparse.Namespace) -> None:
    treebanks = [find_treebank(name, options) for name in options.data or ["craft/small"]]
    rows = options.graft or PRESETS
    reference = Reference(options.against)
    print(f"comparing {COMMAND} with {reference.program}", file=sys.stderr)
    if options.compatibility:
        return check_compatibility(reference, rows, treebanks, options.retrain)
    for treebank in treebanks:
        for row in rows:
            compare_with(reference, row, treebank, options.trainings)


def main() -> None:
    arguments = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    arguments.add_argument("data", nargs="*", help=f"training sets, by default all of: {', '.join(DATA_SETS)}")
    arguments.add_argument("--treebanks", type=Path, default=os.environ.get("GRAFT_TREEBANKS"), help="their folder")
    arguments.add_argument(
        "--graft", action="append", metavar="SETTINGS", help="a row for Graft, as 'KEY=VALUE ...'; may be repeated"
    )
    arguments.add_argument(
        "--peers", nargs="*", choices=["berkeley", "corenlp"], default=["berkeley", "corenlp"], help="which, if any"
    )
    arguments.add_argument("--corenlp-iterations", type=int, default=25, metavar="N", help="of its training")
    arguments.add_argument("--retrain", action="store_true", help="train even the models that are cached")
    arguments.add_argument("--plot", type=Path, metavar="SVG", help="draw F1 against speed for the last training set")
    arguments.add_argument("--two-threads", action="store_true", help="compare two threads with one instead")
    arguments.add_argument("--vectors", action="store_true", help="compare scalar code, AVX2 and AVX-512 instead")
    arguments.add_argument("--methods", choices=FAMILIES, help="run one family's own comparisons instead")
    arguments.add_argument("--uses", action="store_true", help="check confidence and constraints instead")
    arguments.add_argument("--bindings", action="store_true", help="compare the bindings with the C API instead")
    arguments.add_argument("--scaling", action="store_true", help="try ten times the data, and the limits, instead")
    arguments.add_argument("--tokens", action="store_true", help="score the tokeniser and sentence splitter instead")
    earlier = arguments.add_argument_group("comparing with an earlier commit instead, by default on craft/small")
    earlier.add_argument("--against", metavar="COMMIT", help="the commit, or the folder of an existing build")
    earlier.add_argument(
        "--trainings",
        type=int,
        default=1,
        metavar="N",
        help="how often each side trains; 0 takes the commit's model from the cache, and does not compare training",
    )
    earlier.add_argument(
        "--compatibility", action="store_true", help="only check that the commit's models still give the same bytes"
    )
    options = arguments.parse_args()
    if options.compatibility and options.against is None:
        arguments.error("--compatibility needs --against")
    if options.trainings < 0:
        arguments.error("--trainings cannot be negative")
    if options.treebanks is None:
        arguments.error("set GRAFT_TREEBANKS or --treebanks; docs/benchmarks.md says what the folder holds")

    comparisons = {
        compare_bindings: options.bindings,
        compare_scaling: options.scaling,
        compare_threads: options.two_threads,
        compare_uses: options.uses,
        compare_vectors: options.vectors,
    }
    chosen = [compare for compare, is_chosen in comparisons.items() if is_chosen]
    if options.against is not None:
        if chosen or options.methods or options.tokens or options.plot:
            arguments.error("--against cannot be combined with another comparison, or with --plot")
        return compare_commits(options)
    if options.methods:
        with tempfile.TemporaryDirectory() as folder:
            return FAMILIES[options.methods](options.treebanks, Path(folder))
    if options.tokens:
        return compare_tokens(options.treebanks)
    for name in options.data or DATA_SETS:
        treebank = find_treebank(name, options)
        if not chosen:
            compare_parsers(name, treebank, options)
        for compare in chosen:
            for row in options.graft or [""]:
                compare(Graft(row.split()), treebank)


if __name__ == "__main__":
    try:
        main()
    except BenchError as error:
        sys.exit(f"bench: {error}")
