"""The CoNLL-U that Graft writes, as the validator of Universal Dependencies judges it."""

import sys

import pytest
from support import INPUTS, MODEL, ROOT, SAMPLES, graft, run

TEXT = "I don't know. The cafe\u0301's owls (all 12\u00a0500) hunt “mice”!\n\nBats fly.\n"
GOLD = "# newdoc id = a\n" + (INPUTS / "conllu/owls.conllu").read_text()
INPUT = {"text": TEXT, "lines": TEXT, "conllu": GOLD, "json": '{"tokens":["New  York","sleeps"]}'}


@pytest.fixture(scope="module")
def validate():
    tools = ROOT / "build" / "ud-tools"
    if not (tools / "bin/udvalidate").exists():
        run(sys.executable, "-m", "venv", tools)
        run(tools / "bin/pip", "install", "--quiet", "udtools==0.2.9")
    return lambda text, status=0: run(tools / "bin/udvalidate", "--lang", "ud", "--level", 2, stdin=text, status=status)


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    folder = tmp_path_factory.mktemp("conllu")
    rows = graft("convert", "--output", "conllu", SAMPLES / "home.mrg").stdout
    # Without the comment that says where they are from, the universal tags are the ones that are learned.
    graft("train", "--method", "dependency", "-o", folder / "ud", "-", stdin=rows.replace("# upos", "# tags"))
    return {"penn": MODEL, "dependency": folder / "ud", "induced": ROOT / "tests/released/dmv.graft"}


def rows_of(text):
    return [line.split("\t") for line in text.splitlines() if "\t" in line]


@pytest.mark.parametrize("kind", INPUT)
@pytest.mark.parametrize("model", ["penn", "dependency", "induced"])
def test_parses_are_valid(validate, models, model, kind):
    flags = ["-m", models[model], "--input", kind, "--output", "conllu", "--kbest", 3]
    validate(graft("parse", *flags, stdin=INPUT[kind]).stdout)


def test_converted_treebanks_are_valid(validate):
    text = graft("convert", "--output", "conllu", SAMPLES, INPUTS / "tiger/owls.xml").stdout
    validate(text)
    assert "non-unique-sent-id" in validate(text + text, status=1).stderr


def test_penn_tags_give_universal_ones_and_are_what_is_read_back():
    tree = "(S (NP (PRP I)) (VP (VBP do) (RB n't) (VP (VB do) (PP (TO to) (ZZ it)) (SBAR (IN if) (VBZ is)))) (ZZ !))"
    text = graft("convert", "--output", "conllu", "-", stdin=tree).stdout
    assert [row[3] for row in rows_of(text)] == "PRON AUX PART VERB ADP X SCONJ AUX PUNCT".split()
    tagged = [graft("convert", "--output", "tagged", "-", stdin=source).stdout for source in (tree, text)]
    assert tagged[0] == tagged[1]


def test_each_tree_has_an_id_of_its_own():
    def ids(kind, text):
        flags = ["-m", MODEL, "--input", kind, "--output", "conllu", "--kbest", 2]
        return [line[12:] for line in graft("parse", *flags, stdin=text).stdout.splitlines() if "sent_id" in line]

    sentence = "The owl sees the mouse in the barn.\n"
    assert ids("lines", sentence + "\n" + sentence) == ["1", "1-rank2", "3", "3-rank2"]
    rows = graft("parse", "-m", MODEL, "--output", "conllu", stdin=sentence).stdout
    assert ids("conllu", rows.replace("sent_id = 1", "sent_id = owl")) == ["owl", "owl-rank2"]


def test_json_keeps_the_spacing():
    written = graft("parse", "-m", MODEL, "--output", "json", stdin="I don't know.").stdout
    assert "# text = I don't know.\n" in graft("convert", "--output", "conllu", "-", stdin=written).stdout
