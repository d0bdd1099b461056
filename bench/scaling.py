"""How costs grow with the input, and how soon input past each limit is refused."""

import gzip
import re
import subprocess
import tempfile
import time
from pathlib import Path

from graft import COMMAND, Graft
from measure import BenchError, Cost, measure


def print_row(title: str, small: Cost, large: Cost) -> None:
    times = f"{small.cpu_seconds:.1f} | {large.cpu_seconds:.1f}"
    print(f"| {title} | {times} | {small.peak_mb:,.0f} | {large.peak_mb:,.0f} |", flush=True)


def compare_sizes(graft: Graft, treebank: Path, scratch: Path) -> Path:
    """Gives the model of the larger treebank."""
    larger = scratch / "larger.mrg"
    with open(larger, "w") as out:
        for copy in range(10):
            # Each copy has long words of its own, so that the vocabulary grows as it does in real text.
            out.write(re.sub(r"([^ ()]{10,})\)", rf"{copy}\1)", treebank.read_text()))
    print(f"\n| {graft.name} | s | s, ten times | MB | MB, ten times |\n|{' --- |' * 5}")
    print_row("reading", *(measure([COMMAND, "convert", path]) for path in (treebank, larger)))
    _, small = graft.train(treebank, scratch)
    model, large = graft.train(larger, scratch)
    print_row("training", small, large)

    def parse(lines: int) -> Cost:
        with open(scratch / "lines", "w") as out:
            out.writelines(f"Mice lack gene{number} .\n" for number in range(lines))
        return graft.parse(model, scratch / "lines", Path("/dev/null"))

    print_row("parsing 100,000 lines", parse(100_000), parse(1_000_000))
    return model


def time_refusals(model: Path, scratch: Path) -> None:
    parse: list[str | Path] = ["parse", "-m", model, "--set", "too-long=error"]
    cases: dict[str, tuple[list[str | Path], bytes]] = {
        "max-length": (parse, b"ha " * 300_000),
        "max-chart-mb": ([*parse, "--set", "max-length=20000"], b"ha " * 20_000),
        "max-seconds": ([*parse, "--set", "max-seconds=0.1"], b"ha " * 1000),
        "max-line-kb": (parse, b"a" * (100 << 20)),
        "max-depth": (["convert"], b"(A " * 1_000_000),
        "max-input-mb": (["convert"], gzip.compress(b" " * (1 << 20)) * 10_000),
    }
    print("\n| limit | refused after, s |\n| --- | --- |")
    for limit, (arguments, content) in cases.items():
        (scratch / "input").write_bytes(content)
        start = time.perf_counter()
        done = subprocess.run(
            ["prlimit", f"--as={2 << 30}", COMMAND, *arguments, scratch / "input"], capture_output=True
        )
        if done.returncode != 1 or limit.encode() not in done.stderr:
            raise BenchError(f"{limit} was not named: {done.stderr[-500:]!r}")
        print(f"| `{limit}` | {time.perf_counter() - start:.2f} |")


def compare_scaling(graft: Graft, treebank: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        time_refusals(compare_sizes(graft, treebank, Path(folder)), Path(folder))
