"""What ships around the library: help, docs, the installation and the scripts."""

import ctypes
import json
import os
import re
import shutil

import pytest
from support import BUILD, GRAFT, MODEL, ROOT, SAMPLES, SANITISED, graft, make_repository, run

COMMANDS = "train parse eval convert inspect combine fragments score generate draw query".split()


def test_the_manual_and_completions_have_every_command_and_option():
    page = graft("manual").stdout.replace("\\-", "-")
    keys = re.findall(r"^\| `([a-z-]+)` \|", (ROOT / "docs/options.md").read_text(), re.MULTILINE)
    assert len(keys) > 100 and all(word in page for word in [*COMMANDS, *keys])
    script = graft("manual", "--output", "bash").stdout
    ask = 'COMP_LINE="graft parse --deco" COMP_POINT=18; COMP_WORDS=($COMP_LINE); _graft; echo "${COMPREPLY[@]}"'
    assert run("bash", "-c", f"{script}\n{ask}").stdout == "--decoder\n"


def test_help_and_version():
    assert re.fullmatch(r"graft \d+\.\d+\.\d+\n", graft("--version").stdout)
    assert "a command is needed" in graft(status=2).stderr
    for command in COMMANDS:
        assert command in graft("--help").stdout
        assert f"graft {command}" in graft(command, "--help").stdout


def test_only_the_headers_functions_are_exported():
    symbols = run("nm", "-D", "--defined-only", BUILD / "lib" / "libgraft.so").stdout
    exported = {line.split()[2].split("@")[0] for line in symbols.splitlines()} - {"GRAFT_1"}
    assert exported == set(re.findall(r"GRAFT_API[^;(#]*?(graft_\w+)\(", (ROOT / "include/graft/graft.h").read_text()))


@pytest.mark.skipif(SANITISED, reason="Python cannot load a sanitised library")
def test_the_docs_hold_the_option_table():
    library = ctypes.CDLL(str(BUILD / "lib" / "libgraft.so"))
    text = ctypes.c_char_p()
    rows = []
    for index in range(library.graft_option_count()):
        fields = []
        for field in range(5):
            assert library.graft_option_describe(ctypes.c_size_t(index), field, ctypes.byref(text), None) == 0
            fields.append(text.value.decode())
        key, scope, default, values, description = fields
        default = default.replace("`", "\\`")
        rows.append(f"| `{key}` | {scope} | {values.replace('|', ', ')} | {default} | {description} |")
    written = re.findall(r"^\| `.*", (ROOT / "docs/options.md").read_text(), re.MULTILINE)
    missing = "\n".join(row for row in rows if row not in written)
    assert not missing, f"docs/options.md should have:\n{missing}"
    assert sorted(written) == sorted(rows), "docs/options.md has a stale or repeated row"


def test_includes_point_one_way():
    uses = {}
    for path in (ROOT / "src").rglob("*"):
        if path.suffix in (".cc", ".h"):
            folder = str(path.parent.relative_to(ROOT / "src"))
            uses.setdefault(folder, set()).update(set(re.findall(r'#include "(.+)/', path.read_text())) - {folder})
    while leaves := {folder for folder, used in uses.items() if not used}:
        uses = {folder: used - leaves for folder, used in uses.items() if folder not in leaves}
    assert uses == {}


def test_an_installation_serves_cmake_and_pkg_config_after_a_move(tmp_path):
    run("cmake", "--install", BUILD, "--prefix", tmp_path / "first")
    prefix = (tmp_path / "first").rename(tmp_path / "moved")
    assert "(NNS Owls)" in run(prefix / "bin" / "graft", "parse", stdin="Owls hunt.").stdout

    run("cmake", "-G", "Ninja", "-S", ROOT / "examples/c", "-B", tmp_path / "b", f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", tmp_path / "b")
    assert "0-11\tThe old owl\n" in run(tmp_path / "b" / "phrases", MODEL, "The old owl hunts mice.").stdout

    package = next(prefix.rglob("graft.pc")).parent
    environment = {**os.environ, "PKG_CONFIG_PATH": str(package), "LD_LIBRARY_PATH": str(package.parent)}
    flags = run("pkg-config", "--cflags", "--libs", "graft", env=environment).stdout.split()
    strict = ["-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Werror", *os.environ.get("CFLAGS", "").split()]
    run("cc", *strict, ROOT / "examples/c/phrases.c", *flags, "-o", tmp_path / "phrases")
    assert "cannot open" in run(tmp_path / "phrases", "missing", "Hi", env=environment, status=1).stderr
    run("c++", "-std=c++17", "-fsyntax-only", *flags, "-x", "c++", "-", stdin="#include <graft/graft.hpp>")


def test_the_sample_treebank_is_large_clean_and_varied():
    lines = "".join(path.read_text() for path in sorted(SAMPLES.glob("*.mrg")))
    assert graft("convert", SAMPLES).stdout == lines
    assert len(set(lines.splitlines())) >= 1000


def test_train_english_downloads_once_and_shows_the_licences(tmp_path):
    tree = "( (S (NP-SBJ (NNS owls)) (VP (VBP hunt))) )\n"
    craft = {"LICENSE.txt": "First licence", "structural-annotation/treebank/penn/1.tree": tree * 2}
    gum = {"LICENSE.md": "Second licence", "const/GUM_bio_a.ptb": tree, "const/GUM_reddit_a.ptb": "(ROOT (NN _))"}
    environment = {
        **os.environ,
        "CRAFT_URL": make_repository(tmp_path / "craft", craft),
        "GUM_URL": make_repository(tmp_path / "gum", gum),
        "XDG_CACHE_HOME": str(tmp_path / "cache"),
        "GRAFT_TREEBANKS": "",
        "GRAFT": str(GRAFT),
    }
    for _ in range(2):
        done = run(ROOT / "scripts/train-english", tmp_path / "m", "--method", "pcfg", env=environment)
        assert "First licence" in done.stderr and "Second licence" in done.stderr
        assert json.loads(graft("inspect", "--json", tmp_path / "m").stdout)["sentences"] == 3
        shutil.rmtree(tmp_path / "craft", ignore_errors=True)
