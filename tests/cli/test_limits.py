"""Input past each limit, in a process that may have only 2 GB of addresses. bench/scaling.py has the times."""

import gzip
import os
import resource
import signal
import subprocess
import sys

import pytest
from support import BUILD, GRAFT, MODEL, OWLS, SAMPLES, SANITISED, graft, run, settings

pytestmark = pytest.mark.skipif(SANITISED, reason="the sanitisers need more addresses, and their own loader")


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


def refusal(*arguments, stdin=""):
    return graft(*arguments, stdin=stdin, status=1, preexec_fn=cap).stderr


def parse_refusal(text, *limits):
    options = settings(" ".join(("too-long=error", *limits)))
    return refusal("parse", "-m", MODEL, *options, stdin=text)


def test_sentence_length():
    for length in (49, 50):
        assert graft("parse", "-m", MODEL, "--set", "max-length=50", stdin="ha " * length).stderr == ""
    assert "max-length allows 50" in parse_refusal("ha " * 51, "max-length=50")
    assert "max-length allows 1000" in parse_refusal("ha " * 5000)


def test_chart_memory():
    assert "max-chart-mb allows 1024" in parse_refusal("ha " * 20_000, "max-length=20000")
    assert "the forest needs more memory" in parse_refusal("ha " * 40, "max-chart-mb=1", "pruning=0")


def test_time():
    slow = "ha " * 900
    assert "max-seconds" in parse_refusal(slow, "max-seconds=0.001")
    assert "flat" in graft("parse", "-m", MODEL, "--set", "max-seconds=0.001", stdin=slow).stderr


def test_a_flat_tree_names_its_one_limit():
    warning = graft("parse", "-m", MODEL, "--set", "max-length=3", stdin="ha " * 4).stderr
    assert "max-length allows 3" in warning and "max-seconds" not in warning


def test_a_k_best_list_is_held_to_the_memory():
    assert "max-chart-mb" in parse_refusal("I saw a fox" + " with a hat" * 20, "kbest=100000", "max-chart-mb=16")


def test_a_huge_sentence_is_refused_before_it_is_cut_into_words():
    def small():
        resource.setrlimit(resource.RLIMIT_DATA, (150 << 20, 150 << 20))

    flags = settings("too-long=error max-line-kb=20000 threads=1")
    done = graft("parse", "-m", MODEL, *flags, stdin="a " * 5_000_000, status=1, preexec_fn=small)
    assert "max-length" in done.stderr


def test_an_endless_file_of_settings():
    assert "at most 1 MiB" in refusal("convert", "--set", "head-rules=/dev/zero", "-", stdin=OWLS)
    assert "at most 1 MiB" in refusal("eval", "--evalb", "/dev/zero", SAMPLES, SAMPLES)


def test_training_where_no_thread_can_start(tmp_path):
    def huge_stacks():
        cap()
        resource.setrlimit(resource.RLIMIT_STACK, (4 << 30, 4 << 30))

    for threads in (1, 2):
        flags = settings(f"members=2 cycles=1 sweeps=2 threads={threads}")
        graft("train", *flags, "-o", tmp_path / str(threads), SAMPLES, preexec_fn=huge_stacks)
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()


def test_tree_depth():
    chain = "".join(f"{word}\tw\t_\tX\t_\t_\t{word - 1}\tdep\t_\t_\n" for word in range(1, 100_001))
    for text in ("(A " * 100_000, chain):
        assert "max-depth" in refusal("convert", "-", stdin=text)


def test_line_length():
    assert "standard input:1: the line has more than 1024 KiB" in parse_refusal("a" * (2 << 20))


def test_decompressed_size(tmp_path):
    assert "max-input-mb" in refusal("convert", "-", stdin=gzip.compress(b" " * (1 << 20)) * 4096)
    with open(tmp_path / "sparse", "wb") as sparse:
        sparse.truncate(1 << 36)
    assert "max-input-mb" in refusal("convert", tmp_path / "sparse")
    assert "not a Graft model" in refusal("inspect", tmp_path / "sparse")


@pytest.mark.parametrize("kind", ["lines", "text"])
def test_a_long_stream_needs_no_more_memory_than_a_short_one(kind, tmp_path):
    def peak(lines):
        (tmp_path / "in").write_text("Hi!\n" * lines)
        command = [GRAFT, "parse", "-m", MODEL, "--input", kind, "--threads", "1", tmp_path / "in"]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            # The pipe holds the process back until its last lines are read.
            for _ in range(lines - 10_000):
                process.stdout.readline()
            with open(f"/proc/{process.pid}/status") as status:
                kilobytes = next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))
            process.kill()
        return kilobytes

    assert peak(150_000) < peak(30_000) + 2000


HOST = """
import ctypes, resource, signal, sys
signal.signal(signal.SIGPIPE, signal.SIG_DFL)
signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
library, model = ctypes.CDLL(sys.argv[1]), ctypes.c_void_p()
assert library.graft_model_load(sys.argv[2].encode(), ctypes.byref(model), None) == 0
def save(): return library.graft_model_save(model, sys.argv[3].encode(), None)
"""


def host(code, path):
    return [sys.executable, "-c", HOST + code, BUILD / "lib" / "libgraft.so", MODEL, path]


def test_a_full_disk_or_a_closed_pipe_does_not_end_the_host(tmp_path):
    (tmp_path / "m").write_text("old")
    code = "resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)); print(save())"
    assert run(*host(code, tmp_path / "m")).stdout == "3\n"
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]

    os.mkfifo(tmp_path / "pipe")
    with subprocess.Popen(host("print(save())", tmp_path / "pipe"), stdout=subprocess.PIPE) as process:
        with open(tmp_path / "pipe", "rb", buffering=0) as pipe:
            pipe.read(1)
        assert process.stdout.read() == b"3\n"


def test_a_kill_during_saving_leaves_a_whole_model(tmp_path):
    for _ in range(10):
        with subprocess.Popen(
            host("while True: print(save(), flush=True)", tmp_path / "m"), stdout=subprocess.PIPE
        ) as process:
            assert process.stdout.readline() == b"0\n"
            process.send_signal(signal.SIGKILL)
        assert (tmp_path / "m").read_bytes() == MODEL.read_bytes()
