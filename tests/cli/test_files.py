"""Files as people save them."""

import gzip
import unicodedata

import pytest
from support import MODEL, SAMPLES, graft

TREES = "(ROOT (S (NP (N café) (N “crème”)) (V closed)))\n(ROOT (N owl))\n"
TEXT = "The café’s owls hunt.\n\nMice hide.\n"

SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "notepad": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-32": lambda text: text.encode("utf-32"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "gzip twice over": lambda text: gzip.compress(text[:9].encode("utf-16"))
    + gzip.compress(text[9:].encode("utf-16-le")),
}


def results(save, *arguments):
    return (
        graft("convert", *arguments, "-", stdin=save(TREES)),
        graft("parse", "-m", MODEL, *arguments, stdin=save(TEXT)),
    )


@pytest.mark.parametrize("name", SAVED)
def test_a_marked_file_gives_the_clean_result_in_silence(name):
    for done, clean in zip(results(SAVED[name]), results(str.encode), strict=True):
        assert (done.stdout, done.stderr) == (clean.stdout, "")


@pytest.mark.parametrize("encoding", ["Windows-1252", "UTF-16LE", "UTF-16BE"])
def test_a_guess_is_named_and_the_option_ends_it(encoding):
    def save(text):
        return text.encode(encoding)

    for guessed, told, clean in zip(
        results(save), results(save, "--set", f"encoding={encoding}"), results(str.encode), strict=True
    ):
        assert guessed.stdout == told.stdout == clean.stdout
        assert (guessed.stderr.count(encoding), told.stderr) == (1, "")


@pytest.mark.parametrize("encoding", ["GB18030", "SHIFT_JIS", "EUC-JP"])
def test_other_encodings_are_refused_until_they_are_named(encoding):
    tree = "(ROOT (N 日本語の文、です))\n"
    assert "the option encoding" in graft("convert", "-", stdin=tree.encode(encoding), status=1).stderr
    assert graft("convert", "--set", f"encoding={encoding}", "-", stdin=tree.encode(encoding)).stdout == tree


def test_windows_1252_that_looks_like_utf8_in_places():
    trees = "".join(f"(ROOT (N {word}))\n" for word in ("Mäuse", "„weiß“", "»Spaß«", "weiß…", "CAFÉ’s"))
    assert graft("convert", "-", stdin=trees.encode("cp1252")).stdout == trees


def test_a_file_with_no_trees_is_named():
    for text, status in (("", 0), ("<alpino><node word='a'/></alpino>", 1)):
        assert "standard input: this has no trees" in graft("convert", "-", stdin=text, status=status).stderr


def test_xml_declares_its_encoding():
    xml = '<?xml version="1.0" encoding="ISO-8859-2"?>'
    xml += '<s><graph><terminals><t id="1" word="sův" pos="N"/></terminals></graph></s>'
    assert graft("convert", "-", stdin=xml.encode("iso-8859-2")).stdout == "(ROOT (N sův))\n"


def test_decomposed_accents_are_the_same_words(tmp_path):
    for form in ("NFC", "NFD"):
        graft("train", "-o", tmp_path / form, "--method", "pcfg", "-", stdin=unicodedata.normalize(form, TREES))
    assert (tmp_path / "NFC").read_bytes() == (tmp_path / "NFD").read_bytes()


def test_a_folder_is_read_in_name_order_and_what_is_passed_over_is_named(tmp_path):
    (tmp_path / "b.mrg.gz").write_bytes(gzip.compress(b"(N b)"))
    (tmp_path / "a.mrg").write_text("(N a)")
    (tmp_path / "c.conllu").write_text("1\tc\t_\tN\t_\t_\t_\t_\t_\t_\n")
    others = {
        "README": b"(c) nobody",
        ".DS_Store": b"\0\0\0\1Bud1",
        "logo.png": b"\x89PNG" + bytes(99),
        "notes": b"\x81",
        "a.mrg~": b"(N old)",
    }
    for name, content in others.items():
        (tmp_path / name).write_bytes(content)
    done = graft("convert", tmp_path)
    assert done.stdout == "(ROOT (N a))\n(ROOT (N b))\n(ROOT (N c))\n"
    assert all(f"{name}: passed over" in done.stderr for name in others)

    for damaged, cause in ((gzip.compress(b"(N d)")[:-3], "cut short"), (b"(N \x83\x81)", "not UTF-8")):
        (tmp_path / "d").write_bytes(damaged)
        assert cause in graft("convert", tmp_path, status=1).stderr


def test_input_names_the_format():
    assert "expected #BOS" in graft("convert", "--input", "export", "-", stdin=TREES, status=1).stderr
    assert "the nearest is 'tiger'" in graft("convert", "--input", "tigre", "-", status=2).stderr
    assert "not text" in graft("parse", "-m", MODEL, MODEL, status=1).stderr


def test_function_tags_can_be_predicted(tmp_path):
    trees = graft("convert", SAMPLES).stdout.replace("(S (NP ", "(S (NP-SBJ-1 ")
    graft("train", "-o", tmp_path / "m", "--method", "pcfg", "--set", "function-tags=keep", "-", stdin=trees)
    tree = graft("parse", "-m", tmp_path / "m", stdin="The owl sees the mouse.").stdout
    assert tree.count("(NP-SBJ (") == tree.count("(NP (") == 1
    scored = graft("score", "-m", tmp_path / "m", "--input", "trees", "--set", "function-tags=keep", stdin=tree)
    assert -100 < float(scored.stdout) < 0


def test_wide_fields(tmp_path):
    long_word = "é" * 150
    trees = "".join(f"(S (N w{i}) (V {long_word}))\n" for i in range(70_000))
    assert "70001 distinct words" in graft("train", "-o", tmp_path / "m", "--method", "pcfg", "-", stdin=trees).stderr
    assert f"(N w69999) (V {long_word})" in graft("parse", "-m", tmp_path / "m", stdin=f"w69999 {long_word}").stdout
    leaked = "".join(f"(S (N{i} owl))\n" for i in range(50_000))
    assert "50000 tags" in graft("train", "-o", tmp_path / "m", "-", stdin=leaked, status=1).stderr
