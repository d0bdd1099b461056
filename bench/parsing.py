"""One parser's accuracy, speed, latency and memory. Every parser gets a sentence at a time, through a pipe."""

import statistics
import time
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from graft import f1
from measure import Command, Dialogue, measure

LENGTHS = (10, 20, 50, 100, 200)
WARM_UP_SECONDS = 20
LEAST_TIMED_SECONDS = 10
SECONDS_FOR_EACH_LENGTH = 15


@dataclass(frozen=True)
class Parsing:
    f1: float
    failed: int
    tokens_per_second: float
    median_ms: float
    slow_ms: float  # the 99th percentile
    peak_mb: float
    ms_by_length: list[float]


def time_loading(command: Command) -> float:
    """The milliseconds that the process takes with no input."""
    return 1000 * statistics.median(measure(command).cpu_seconds for _ in range(3))


def latencies_ms(seconds: list[float]) -> tuple[float, float]:
    """The median and the 99th percentile of the answers' times."""
    return 1000 * statistics.median(seconds), 1000 * statistics.quantiles(seconds, n=100)[-1]


def ask_for(seconds: float, parser: Dialogue, lines: list[bytes]) -> list[float]:
    """The time of each answer, until the lines or the seconds run out."""
    times, end = [], time.perf_counter() + seconds
    for line in lines:
        times.append(parser.ask(line)[1])
        if time.perf_counter() > end:
            break
    return times


def cut_to(length: int, lines: list[bytes]) -> list[bytes]:
    """Real sentences are seldom long enough, so these are sentences joined by semicolons and cut short."""
    results, tokens = [], list[bytes]()
    for line in lines:
        *words, stop = line.split()
        tokens += words
        if len(tokens) >= length - 1:
            results.append(b" ".join([*tokens[: length - 1], stop]))
            tokens = []
        else:
            tokens.append(b";")
    return list(islice(results, 0, None, max(1, len(results) // 100)))


def measure_parsing(command: Command, gold: Path, scratch: Path, lengths: tuple[int, ...] = LENGTHS) -> Parsing:
    lines = gold.with_suffix(".txt").read_bytes().splitlines()
    parser = Dialogue(command)
    ask_for(WARM_UP_SECONDS, parser, lines)  # so that a JVM has compiled its code

    start, times = parser.cpu_seconds(), list[float]()
    while sum(times) < LEAST_TIMED_SECONDS:
        trees, more = zip(*map(parser.ask, lines), strict=True)
        times += more
    speed = sum(len(line.split()) for line in lines) * len(times) / len(lines) / (parser.cpu_seconds() - start)
    peak = parser.peak_mb()

    by_length = [statistics.median(ask_for(SECONDS_FOR_EACH_LENGTH, parser, cut_to(size, lines))) for size in lengths]
    parser.finish()
    (scratch / "parses.mrg").write_bytes(b"".join(trees))
    score, failed = f1(gold, scratch / "parses.mrg")
    return Parsing(score, failed, speed, *latencies_ms(times), peak, [1000 * seconds for seconds in by_length])
