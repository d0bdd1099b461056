"""Input that is read, or passed over, with a message that says what is odd about it."""

import json
import resource

import pytest
from support import INPUTS, MODEL, OWLS, SANITISED, graft

ALPINO = '<?xml version="1.0"?>\n<alpino_ds version="1.3">\n<node word="uil"/>\n</alpino_ds>\n'
SINICA = "#1:1.[0] S(agent:NP(Head:Nab:貓)|Head:VA11:跑)#。(PERIODCATEGORY)\n"
EXPORT = "#BOS 1\nOwls\tN\t--\t--\t0\n#EOS 1\n"


def train(tmp_path, *paths):
    return graft("train", "-q", "--method", "pcfg", "-o", tmp_path / ".model", *paths).stderr


@pytest.mark.parametrize(
    ("text", "cause"), [(ALPINO, "Alpino XML"), (SINICA, "Sinica"), ("# a note\n", "no trees"), ("<a/>", "no trees")]
)
def test_a_named_file_with_no_tree_is_an_error_and_one_in_a_folder_is_passed_over(text, cause, tmp_path):
    (tmp_path / "a").write_text(OWLS)
    (tmp_path / "b").write_text(text)
    for command in (["convert"], ["draw"], ["query", "NP"], ["fragments"], ["convert", "--set", "skip-bad=true"]):
        assert cause in graft(*command, tmp_path / "a", tmp_path / "b", status=1).stderr
    done = graft("convert", tmp_path)
    assert done.stdout == OWLS + "\n" and "b: passed over" in done.stderr


@pytest.mark.parametrize("name", ["owls.conll", "owls.export"])
def test_a_mix_of_formats_is_named_once(name, tmp_path):
    rows = graft("convert", "--output", "conllu", "-", stdin=OWLS).stdout
    for folder in "ab":
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "owls.mrg").write_text(OWLS)
        (tmp_path / folder / name).write_text(rows if name == "owls.conll" else EXPORT)
    for paths in ([tmp_path], sorted(tmp_path.glob("*/*"))):
        (warning,) = (line for line in train(tmp_path, *paths).splitlines() if "the files mix" in line)
        assert "a/owls.mrg" in warning and f"a/{name}" in warning
    assert "mix " not in train(tmp_path, *tmp_path.glob("*/*.mrg"))


@pytest.mark.parametrize(
    "prose",
    ["(Laughter)\n", "(Laughter)\nThank you (all).", "(Loud applause) Thanks.", "(It is late now)\nGo (a (b)) on, do."],
)
def test_prose_that_starts_with_a_bracket_is_passed_over(prose, tmp_path):
    (tmp_path / "a.mrg").write_text(OWLS)
    (tmp_path / "talk.txt").write_text(prose)
    done = graft("convert", tmp_path)
    assert done.stdout == OWLS + "\n" and "talk.txt: passed over" in done.stderr


@pytest.mark.parametrize("damaged", ["(S (N a b))", "(N a", "(N a)\n(N b c)", "(S (N a))\nand a long line of prose"])
def test_a_damaged_treebank_is_not_taken_for_prose(damaged, tmp_path):
    (tmp_path / "a.mrg").write_text(OWLS)
    (tmp_path / "b.txt").write_text(damaged)
    assert "b.txt:" in graft("convert", tmp_path, status=1).stderr


def test_crossings_are_counted_over_all_the_files(tmp_path):
    for number in range(5):
        (tmp_path / f"{number}.xml").write_bytes((INPUTS / "tiger/owls.xml").read_bytes())
    files = sorted(tmp_path.iterdir())
    for paths in ([tmp_path], files):
        for messages in (graft("convert", *paths).stderr, train(tmp_path, *paths)):
            (warning,) = (line for line in messages.splitlines() if "crossing branches" in line)
            assert "0.xml and 4 other files: 5 phrases" in warning


@pytest.mark.parametrize("command", [["parse", "-m", MODEL], ["score", "-m", MODEL], ["convert"]])
def test_an_unknown_key_is_named_once_with_the_nearest(command):
    line = {"id": 7, "doc_id": "a", "tokens": [{"text": "Owls", "pos": "NNS"}, "hunt"], "required": [[0, 1, "NP"]]}
    done = graft(*command, "--input", "json", "-", stdin=(json.dumps(line) + "\n") * 3)
    first, second = done.stderr.splitlines()
    assert "input:1" in first and "'required'" in first and first.endswith("the nearest is 'require'")
    assert "'pos' of a token" in second and second.endswith("the nearest is 'tag'")
    assert done.stdout.count("\n") == 3
    assert "nearest is 'tokens'" in graft(*command, "--input", "json", "-", stdin='{"token":["a"]}', status=1).stderr


def test_the_json_that_graft_writes_has_no_unknown_key():
    flags = ["--input", "text", "--output", "json", "--set", "derivation=true"]
    written = graft("parse", "-m", MODEL, *flags, stdin="Owls hunt.").stdout
    assert graft("convert", "-", stdin=written).stderr == ""


@pytest.mark.parametrize("token", ['" "', '""', "7", '{"tag":"N"}', '{"text":"a","tag":3}'])
def test_a_bad_token_is_named_by_its_index(token):
    for command in (["parse", "-m", MODEL], ["convert"]):
        done = graft(*command, "--input", "json", "-", stdin=f'{{"tokens":["owls",{token}]}}', status=1)
        assert "the token at index 1" in done.stderr


def test_a_cycle_is_named_by_a_word_in_it():
    heads = {"The": 2, "owls": 3, "hunt": 2}
    rows = "".join(f"{i}\t{word}\t_\tX\t_\t_\t{heads[word]}\tdep\t_\t_\n" for i, word in enumerate(heads, 1))
    message = graft("convert", "-", stdin=rows, status=1).stderr
    assert "input:2: tree 1: the heads make a cycle through word 2, 'owls'" in message
    tokens = [{"text": word, "head": head - 1, "relation": "dep"} for word, head in heads.items()]
    assert "token at index 1" in graft("convert", "-", stdin=json.dumps({"tokens": tokens}), status=1).stderr


@pytest.mark.skipif(SANITISED, reason="the sanitisers need more addresses and more stack")
def test_deep_json_needs_no_stack():
    def small_stack():
        resource.setrlimit(resource.RLIMIT_STACK, (256 << 10, 256 << 10))

    line = '{"text":"Owls","_notes":' + "[" * 200_000 + "]" * 200_000 + "}"
    assert "Owls" in graft("convert", "-", stdin=line, preexec_fn=small_stack).stdout
