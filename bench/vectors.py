"""One model's accuracy and speed with each kind of vector instruction that the processor has."""

import subprocess
import tempfile
from pathlib import Path

from graft import BUILD, DRIVERS, ROOT, Graft
from measure import Command, measure
from parsing import measure_parsing

COMPILER = ["c++", "-std=c++20", "-O3", "-Wall", "-Werror", "-Wno-ignored-attributes"]


def compare_kernels(scratch: Path) -> None:
    include = f"-I{ROOT / 'src'}"
    measure([*COMPILER, include, "-march=native", "-c", DRIVERS / "kernels.cc", "-o", scratch / "kernels.o"])
    measure(
        [
            *COMPILER,
            scratch / "kernels.o",
            BUILD / "src/libgraft_nn.a",
            "-lhwy",
            "-o",
            scratch / "kernels",
        ]
    )
    print(
        "\n| matrix product | billion multiply-adds a second | limit | set by |\n| --- | --- | --- | --- |", flush=True
    )
    subprocess.run([scratch / "kernels"], check=True)


def compare_vectors(graft: Graft, treebank: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        shim = scratch / "vectors.so"
        measure([*COMPILER, "-shared", "-fPIC", DRIVERS / "vectors.cc", "-lhwy", "-o", shim])
        model, _ = graft.train(treebank, scratch)
        print(f"\n| {graft.name} | F1 | tokens/s |\n| --- | --- | --- |")
        for target in ("scalar", "AVX2", "AVX-512"):
            held: Command = ["env", f"LD_PRELOAD={shim}", f"BENCH_VECTORS={target}"]
            if subprocess.run([*held, "true"]).returncode != 0:
                print(f"| {target} | not on this processor | |")
                continue
            result = measure_parsing([*held, *graft.parse_command(model)], treebank.with_name("dev.mrg"), scratch, ())
            print(f"| {target} | {result.f1:.2f} | {result.tokens_per_second:,.0f} |", flush=True)
        compare_kernels(scratch)
