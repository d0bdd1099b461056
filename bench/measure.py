"""Runs one process and reports what it cost."""

import os
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Cost:
    cpu_seconds: float
    wall_seconds: float
    peak_mb: float

    def __add__(self, later: "Cost") -> "Cost":
        peak = max(self.peak_mb, later.peak_mb)
        return Cost(self.cpu_seconds + later.cpu_seconds, self.wall_seconds + later.wall_seconds, peak)


class BenchError(Exception):
    """A step of the benchmark could not run."""


class Process:
    def __init__(self, command: Command, stdin: int, stdout: int | IO[bytes]) -> None:
        self.command = command
        self.errors = tempfile.TemporaryFile()  # noqa: SIM115
        self.start = time.perf_counter()
        self.process = subprocess.Popen(command, stdin=stdin, stdout=stdout, stderr=self.errors)

    def finish(self) -> Cost:
        if self.process.stdin:
            self.process.stdin.close()
        _, status, usage = os.wait4(self.process.pid, 0)
        wall = time.perf_counter() - self.start
        self.process.returncode = os.waitstatus_to_exitcode(status)
        with self.errors:
            if self.process.returncode != 0:
                self.errors.seek(0)
                tail = self.errors.read().decode(errors="replace")[-2000:]
                raise BenchError(f"{' '.join(map(str, self.command))} failed:\n{tail}")
        return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss / 1024)


def measure(command: Command, output: Path | None = None) -> Cost:
    """Runs `command` with its standard output in `output`."""
    with open(output or os.devnull, "wb") as out:
        return Process(command, subprocess.DEVNULL, out).finish()


class Dialogue(Process):
    """A process that answers each line with a line."""

    def __init__(self, command: Command) -> None:
        super().__init__(command, subprocess.PIPE, subprocess.PIPE)

    def ask(self, line: bytes) -> tuple[bytes, float]:
        """The answer, and the seconds that it took to come."""
        assert self.process.stdin and self.process.stdout
        start = time.perf_counter()
        self.process.stdin.write(line + b"\n")
        self.process.stdin.flush()
        answer = self.process.stdout.readline()
        if not answer:
            self.finish()
            raise BenchError(f"{self.command[0]} ended without an answer")
        return answer, time.perf_counter() - start

    def cpu_seconds(self) -> float:
        """So far, on all its threads."""
        user, system = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
        return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")

    def peak_mb(self) -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.partition("VmHWM:")[2].split()[0]) / 1024
