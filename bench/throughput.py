"""Each binding's throughput beside the C API's, from the packages in dist/.

A driver takes a model, a file of tokens and a number of passes. It prints each line's tree, and then the seconds
that each further pass over the file takes on one thread.
"""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from graft import DRIVERS, ROOT, Graft
from measure import BenchError, measure

ROUNDS = 5


def install_drivers(folder: Path) -> dict[str, list[str | Path]]:
    """Installs the packages into an empty folder, and gives the command that starts each language's driver."""
    dist = ROOT / "dist"
    shutil.unpack_archive(next(dist.glob("graft-*-linux-*.tar.gz")), folder)
    lib = next(folder.glob("graft-*")) / "lib"
    env = ["env", f"PKG_CONFIG_PATH={lib}/pkgconfig", f"LD_LIBRARY_PATH={lib}", f"R_LIBS={folder}"]
    env.append(f"GOCACHE={folder}/go-cache")  # Go's own would remember an earlier run's library folder
    jar = min(dist.glob("graft-[0-9]*.jar"), key=lambda path: len(path.name))

    flags = subprocess.check_output([*env, "pkg-config", "--cflags", "--libs", "graft"], text=True).split()
    measure(["cc", "-O2", "-Wall", "-Werror", DRIVERS / "throughput.c", *flags, "-o", folder / "c"])
    measure(["javac", "-Xlint:all", "-Werror", "-cp", jar, "-d", folder, DRIVERS / "Throughput.java"])
    measure([*env, "sh", "-c", 'cd "$0" && go vet && go build -buildvcs=false -o "$1"', DRIVERS / "go", folder / "go"])
    measure([*env, "R", "CMD", "INSTALL", "-l", folder, next(dist.glob("graft_*.tar.gz"))])
    return {
        "C": [*env, folder / "c"],
        "Java": ["java", "-cp", f"{jar}{os.pathsep}{folder}", "Throughput"],
        "Go": [*env, folder / "go"],
        "R": [*env, "Rscript", DRIVERS / "throughput.R"],
    }


def compare_bindings(graft: Graft, treebank: Path) -> None:
    tokens = treebank.with_name("dev.txt")
    measure([ROOT / "scripts" / "package"])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        drivers, output = install_drivers(folder), folder / "trees.mrg"
        model, _ = graft.train(treebank, folder)
        graft.parse(model, tokens, output)
        expected = output.read_bytes().splitlines()
        seconds: dict[str, list[float]] = {language: [] for language in drivers}
        # The languages take turns, so that a busy moment does not fall on one.
        for _ in range(ROUNDS):
            for language, command in drivers.items():
                measure([*command, model, tokens, "2"], output)
                lines = output.read_bytes().splitlines()
                if lines[:-2] != expected:
                    raise BenchError(f"{language} gave other trees than the command line")
                seconds[language] += map(float, lines[-2:])
    count = len(tokens.read_bytes().split())
    print(f"\n| {graft.name} | tokens/s | share of C's |\n| --- | --- | --- |")
    for language, times in seconds.items():
        print(f"| {language} | {count / min(times):,.0f} | {min(seconds['C']) / min(times):.0%} |")
