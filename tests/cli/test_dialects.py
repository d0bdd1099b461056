import pytest
from support import INPUTS, MODEL, OWLS, ROOT, SAMPLES, graft

GERMAN = [INPUTS / "tiger/owls.xml", INPUTS / "export/owls.export"]
PORTUGUESE = "(ORA (SN (N corujas)) (V caçam))\n"


@pytest.mark.parametrize("path", GERMAN)
def test_edge_labels_can_be_searched(path):
    assert graft("query", "/-SB$/", path).stdout == "(PPER sie)\n"
    assert graft("query", "VP-OC", path).stdout == graft("query", "VP", path).stdout == "(VP (VVPP gejagt))\n"
    assert graft("query", "/-OC$/", "--set", "function-tags=keep", path).stdout == "(VP-OC (VVPP gejagt))\n"


@pytest.mark.parametrize("path", GERMAN)
def test_a_treebank_has_its_own_heads(path):
    done = graft("query", "__ ># S", path)
    assert done.stdout == "(VAFIN hat)\n" and "head rules" not in done.stderr
    assert "\tVAFIN\t_\t0\troot" in graft("convert", "--output", "conllu", path).stdout


def test_unfit_head_rules_get_a_warning_where_heads_are_used(tmp_path):
    trees = tmp_path / "trees.mrg"
    trees.write_text(PORTUGUESE)
    rules = tmp_path / "rules"
    rules.write_text("ORA left V\n")
    for command in (
        ["convert", "--output", "conllu", trees],
        ["eval", "--set", "metric=attachment", trees, trees],
        ["train", "--method", "dependency", "-o", tmp_path / "model", trees],
    ):
        assert "head rules" in graft(*command).stderr
        assert "head rules" not in graft(*command, "--set", f"head-rules={rules}").stderr
    assert "head rules" in graft("query", "ORA <# V", trees).stderr
    assert graft("query", "ORA < V", trees).stderr == graft("convert", trees).stderr == ""
    assert graft("convert", "--output", "conllu", SAMPLES).stderr == ""


@pytest.mark.parametrize("prose", ["(Laughter) Thank you.\n", "(Laughter)\n", "(Music playing)\nHello (again).\n"])
def test_prose_that_starts_with_a_bracket_is_passed_over(tmp_path, prose):
    (tmp_path / "a.txt").write_text(prose)
    (tmp_path / "b.mrg").write_text(OWLS)
    done = graft("convert", tmp_path)
    assert done.stdout == OWLS + "\n" and "a.txt: passed over" in done.stderr


@pytest.mark.parametrize("start", ["(S owls hunt)\n", "<s id=1 (S (N b))\n", "(S (N owl\n"])
def test_a_treebank_with_a_bad_start_is_not_passed_over(tmp_path, start):
    (tmp_path / "a.mrg").write_text(start + OWLS)
    assert "a.mrg:1: tree 1" in graft("convert", tmp_path, status=1).stderr


def test_fragments_and_scored_parses_are_drawn():
    induced = [ROOT / f"tests/released/{name}.graft" for name in ("tsg-dmv", "u-dop", "hdp-pcfg")]
    for source in (SAMPLES, MODEL, *induced):
        listed = graft("fragments", "--top", "50", source).stdout
        trees = "".join(line.split("\t")[1] for line in listed.splitlines(keepends=True))
        assert "↓" in graft("draw", stdin=trees).stdout == graft("draw", stdin=listed).stdout
    plain = graft("parse", "-m", MODEL, "--kbest", "2", stdin="Owls hunt.\n").stdout
    scored = graft("parse", "-m", MODEL, "--kbest", "2", "--scores", stdin="Owls hunt.\n").stdout
    assert graft("draw", stdin=scored).stdout == graft("draw", stdin=plain).stdout
