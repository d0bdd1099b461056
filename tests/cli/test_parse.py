import json
import select
import subprocess

import pytest
from support import GRAFT, MODEL, ROOT, graft


def parse(text, *arguments, **options):
    return graft("parse", "-m", MODEL, *arguments, stdin=text, **options)


def test_the_sample_model_is_the_default_and_says_so():
    done = graft("parse", stdin="The old owl hunts mice.")
    assert done.stdout == "(ROOT (S (NP (DT The) (JJ old) (NN owl)) (VP (VBZ hunts) (NP (NNS mice))) (. .)))\n"
    assert "small demonstration model" in done.stderr


def test_one_line_in_gives_one_line_out():
    lines = parse("Owls hunt\n\nMice hide").stdout.split("\n")
    assert [bool(line) for line in lines] == [True, False, True, False]
    assert parse("\ufeff Owls hunt\r\n\r\nMice hide\r\n", "--input", "tokens").stdout.split("\n") == lines


def test_each_line_is_answered_before_the_next_arrives():
    with subprocess.Popen([GRAFT, "parse", "-m", MODEL], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        for word in (b"Owls", b"Mice"):
            process.stdin.write(word + b" sleep.\n")
            process.stdin.flush()
            assert select.select([process.stdout], [], [], 60)[0]
            assert word in process.stdout.readline()


def test_json_names_its_offsets_and_keeps_words_as_text():
    text = '🦉 <script> " \\ ('
    result = json.loads(parse(text, "--input", "tokens", "--output", "json").stdout)
    assert result["offsets"] == "utf8-bytes"
    assert [text.encode()[token["begin"] : token["end"]].decode() for token in result["tokens"]] == text.split()
    assert [token["text"] for token in result["tokens"]] == text.split()
    assert (result["tree"]["label"], result["tree"]["span"]) == ("ROOT", [0, 5])


@pytest.mark.parametrize("decoder", ["max-rule-product", "max-rule-sum", "viterbi"])
def test_output_is_the_same_at_any_thread_count(decoder):
    text = "the cat sat on the mat and " * 4 + "slept .\nOwls hunt\nWe saw a fox near the old red barn\n"
    one, four = (parse(text * 5, "--decoder", decoder, "--threads", n).stdout for n in (1, 4))
    assert one == four
    assert "Owls" in one.splitlines()[1]


def test_a_sentence_past_the_limit_gets_a_warning_and_a_flat_tree():
    done = parse("ha " * 5000 + "\nOwls hunt\n")
    flat, next_tree = done.stdout.splitlines()
    assert flat.count("(") == 5001
    assert "Owls" in next_tree
    assert "standard input:1: 5000 tokens" in done.stderr


def test_a_line_that_cannot_be_decoded_fails_alone():
    done = parse(b"Owls hunt\n\x83\x81\nMice hide\n", status=1)
    assert [bool(line) for line in done.stdout.splitlines()] == [True, False, True]
    assert "standard input:2: the byte 0x83" in done.stderr


def test_running_text_gives_a_tree_for_each_sentence_with_its_place():
    text = "“Owls don’t\r\nhunt,” said Dr. Lee. 🦉 sleeps…\r\n\r\nThe cafe\u0301 — closed".encode()
    results = [json.loads(line) for line in parse(text, "--input", "text", "--output", "json").stdout.splitlines()]
    assert [result["tokens"][-1]["text"] for result in results] == [".", "…", "closed"]
    for result in results:
        for token in result["tokens"]:
            assert text[result["start"] :][token["begin"] : token["end"]].decode() == token["text"]


def test_conllu_keeps_all_but_the_old_analysis():
    source = (ROOT / "tests/fuzz/inputs/conllu/owls.conllu").read_text()
    output = parse(source, "--input", "conllu", "--output", "conllu").stdout
    expected = source.replace("\n\n", "\n\n# sent_id = 2\n# text = Mice hide\n") + "\n\n"
    rows, given = ([line.split("\t") for line in text.split("\n")] for text in (output, expected))
    assert [row[:4] + row[9:] for row in rows] == [row[:4] + row[9:] for row in given if row[0] != "3.1"]
    assert {row[8] for row in rows if len(row) > 1} == {"_"}
    assert [row[:8] for row in rows if "Mice" in row] == [["1", "Mice", "_", "NOUN", "NNS", "_", "2", "dep"]]
    assert graft("convert", "--output", "conllu", "-", stdin=output).stdout == output


def test_text_without_spaces_is_asked_for_as_tokens():
    for text in ("猫が好きだ。", "猫头鹰在夜里捕猎。"):
        assert "input set to 'tokens'" in parse(text, status=1).stderr
        parse(text, "--input", "tokens")
    assert parse("猫 が 好き だ 。\n芥川龍之介\nWe saw 東京 today.").stdout.count("ROOT") == 3


def test_a_full_disk_is_an_error():
    with open("/dev/full", "wb") as full:
        done = subprocess.run([GRAFT, "parse", "-m", MODEL], input=b"Owls hunt", stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 1
    assert b"No space left" in done.stderr


def test_an_option_of_another_command_is_refused():
    message = graft("parse", "--set", "format=tagged", stdin="Owls/NNS", status=2).stderr
    assert "'graft parse' does not read the option 'format'" in message
