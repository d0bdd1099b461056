"""`convert`, `query` and `draw` hold a few trees at a time, and give what reading the whole file gives."""

import gzip
import json
import re
import select
import subprocess

import pytest
from support import GRAFT, INPUTS, OWLS, SAMPLES, SANITISED, graft, graft_json

CONLLU = "# a note\n\n1\tOwls\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\thunt\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n"
EXPORT = "#BOS 1\nOwls\tN\t--\t--\t500\nhunt\tV\t--\t--\t500\n#500\tS\t--\t--\t0\n#EOS 1\n"
# Each has one tree, and brackets or empty lines after which the text must not be cut.
UNITS = {
    "a line a tree": OWLS + "\n",
    "indented": "( (S\n  (NP (NNS Owls))\n\n  (VP (VBP hunt)))\n)\n",
    "not indented": "(S\n(NP (NNS Owls))\n(VP (VBP hunt)))\n",
    "comments": "/* (a)\n(b c)\n*/ # :(\n<S id=')'>\n(S (# #)\n(N /*))\n</S>\n",
    "psd": "( (IP (NP *pro*)\n  (V go))\n  (ID a,1))\n",
    "conllu": CONLLU,
    "export": EXPORT,
    "json": '{"tokens":["(","Owls"]}\n',
}
COMMANDS = ["convert", "query __", "query --json __", "draw", "draw --output html", "draw --output latex"]


def repeated(unit, size=600_000):
    count = size // len(unit)
    return unit * count, count


@pytest.mark.parametrize("name", UNITS)
def test_a_long_file_gives_each_tree(name):
    text, count = repeated(UNITS[name])
    one = graft("convert", "-", stdin=UNITS[name]).stdout
    for data in (text, gzip.compress(text.replace("\n", "\r\n").encode("utf-16"))):
        done = graft("convert", "-", stdin=data)
        assert (done.stdout == one * count, done.stderr) == (True, "")


@pytest.mark.parametrize(
    ("name", "bad"),
    [("indented", "(S a b)\n"), ("conllu", "1\tx\n\n"), ("export", "#BOS 2\nx\n#EOS 2\n"), ("json", "{\n")],
)
def test_a_late_fault_has_its_line_and_tree_and_loses_no_other(name, bad):
    text, count = repeated(UNITS[name])
    line = text.count("\n") + (2 if name == "export" else 1)
    done = graft("convert", "-", stdin=text + bad + text, status=1)
    assert f"standard input:{line}: tree {count + 1}: " in done.stderr and done.stdout.count("\n") == count
    done = graft("convert", "--set", "skip-bad=true", "-", stdin=text + bad + text)
    assert "skipped 1 malformed tree" in done.stderr and done.stdout.count("\n") == 2 * count


@pytest.mark.parametrize("command", COMMANDS)
def test_output_comes_before_the_end(command):
    with subprocess.Popen([GRAFT, *command.split(), "-"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write((OWLS + "\n").encode() * 70)
        process.stdin.flush()
        assert select.select([process.stdout], [], [], 60)[0]
        process.communicate()
    assert process.returncode == 0


@pytest.mark.skipif(SANITISED, reason="the sanitisers keep what is freed")
@pytest.mark.parametrize(
    ("command", "name"),
    [*((command, "indented") for command in COMMANDS), *(("convert", name) for name in ("conllu", "export", "json"))],
)
def test_a_long_file_needs_no_more_memory_than_a_short_one(command, name):
    with subprocess.Popen([GRAFT, *command.split(), "-"], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as process:

        def peak_after(size):
            process.stdin.write(repeated(UNITS[name], size)[0].encode())
            process.stdin.flush()
            with open(f"/proc/{process.pid}/status") as status:
                return int(re.search(r"VmHWM:\s*(\d+)", status.read())[1])

        short, long = peak_after(600_000), peak_after(3_000_000)
    assert long < short + 2000 and process.returncode == 0


def test_a_query_counts_trees_across_pieces_and_files(tmp_path):
    text, count = repeated(OWLS + "\n")
    (tmp_path / "a").write_text(text + "(N mice)")
    found = graft_json("query", "--json", "mice", tmp_path / "a", tmp_path / "a")
    assert (found["count"], [match["tree"] for match in found["matches"]]) == (2, [count, 2 * count + 1])
    assert graft_json("query", "--json", "bats", tmp_path / "a") == {"count": 0, "matches": []}


def test_a_query_ends_when_it_has_enough():
    with subprocess.Popen(["yes", OWLS], stdout=subprocess.PIPE) as endless:
        command = [GRAFT, "query", "--set", "max-matches=2", "--json", "NNS"]
        assert json.loads(subprocess.check_output(command, stdin=endless.stdout, timeout=60))["count"] == 2
        endless.kill()


def test_a_limit_that_is_set_bounds_the_whole_file():
    text, _ = repeated(OWLS + "\n", 1_200_000)
    assert "max-input-mb" in graft("convert", "--set", "max-input-mb=1", "-", stdin=text, status=1).stderr


def test_a_page_has_one_start_and_one_end():
    for paths, trees in (([INPUTS / "conllu/owls.conllu"] * 2, 4), (["-"], 0)):
        page = graft("draw", "--output", "html", *paths).stdout
        assert [page.count(part) for part in ("<!DOCTYPE", "<li>", "</ol>")] == [1, trees, 1]


def test_a_full_disk_is_named():
    with open("/dev/full", "w") as full:
        done = subprocess.run([GRAFT, "convert", SAMPLES], stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 1 and "cannot write to standard output" in done.stderr
