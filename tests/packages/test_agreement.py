import re
import shutil
import sys

import pytest
from support import JAR, MODEL, ROOT, VERSION, graft, graft_json, run

sys.path.insert(0, str(ROOT / "bench"))

CLIENTS = ROOT / "tests/packages/agreement"
# These have function tags, a trace, a failed parse, crossing arcs and text beyond ASCII.
FILES = {
    "gold.mrg": "( (S (NP-SBJ (NNS Owls)) (VP (VBP hunt)) (. .)))\n"
    "( (S (NP-SBJ (-NONE- *)) (VP (VB Feed) (NP (DT the) (NN 🦉)) (ADVP-TMP (RB now))) (. .)))\n"
    "( (S (NP-SBJ (NNS Dogs)) (VP (VBP bark))))\n",
    "test.mrg": "(ROOT (S (NP (NNS Owls)) (VP (VBP hunt)) (. .)))\n"
    "(ROOT (S (VP (VB Feed) (NP (DT the) (NN 🦉) (RB now))) (. .)))\n(())\n",
    "arcs.conllu": "# sent_id = 1\n1\tÇa\tça\tPRON\t_\t_\t3\tobj\t_\t_\n2\tveux\tvouloir\tVERB\t_\t_\t0\troot\t_\t_\n"
    "3\tvoir\tvoir\tVERB\t_\t_\t2\txcomp\t_\t_\n\n",
    "evalb.prm": "LABELED 1\nDELETE_LABEL ROOT\nDELETE_LABEL -NONE-\nDELETE_LABEL .\n",
}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """A folder with the packages installed, and the command that starts each language's driver there."""
    from throughput import install_drivers

    folder = tmp_path_factory.mktemp("installed")
    return folder, install_drivers(folder)


def test_each_language_gives_the_command_lines_trees(references, installed):
    for language, driver in installed[1].items():
        for folder in references:
            trees = run(*driver, folder / "model.graft", folder / "tokens.txt", "0").stdout
            assert trees.split("\n") == (folder / "trees.mrg").read_text().split("\n"), language


def client_of(language, folder, drivers):
    """Builds a language's client, which does in its working folder what `answers_of_the_command` does."""
    if language == "Java":
        run("javac", "--release", "11", "-Xlint:all", "-Werror", "-cp", JAR, "-d", folder, CLIENTS / "Answers.java")
        return [*drivers["Java"][:-1], "Answers"]
    env = drivers["Go"][:-1]
    if language == "R":
        return [*env, "Rscript", CLIENTS / "answers.R"]
    run(*env, "go", "vet", cwd=CLIENTS)
    run(*env, "go", "build", "-buildvcs=false", "-o", folder / "answers", cwd=CLIENTS)
    return [*env, folder / "answers"]


def answers_of_the_command(folder):
    def output(*arguments, **options):
        return graft(*arguments, cwd=folder, **options).stdout

    matches = graft_json("query", "--json", "NP-SBJ", "gold.mrg", cwd=folder)["matches"]
    assert len(matches) == 3
    return {
        "brackets": output("convert", "gold.mrg"),
        "functions": output("convert", "--set", "function-tags=keep", "--output", "json", "gold.mrg"),
        "conllu": output("convert", "--output", "conllu", "arcs.conllu"),
        "matches": "".join(f"{match['tree']} {match['node']} {match['end_token']}\n" for match in matches),
        "picture": output("draw", "gold.mrg", "arcs.conllu"),
        "scores": output("eval", "gold.mrg", "test.mrg"),
        "evalb": output("eval", "--evalb", "evalb.prm", "gold.mrg", "test.mrg"),
        "comparison": output("eval", "gold.mrg", "test.mrg", "gold.mrg"),
    }


@pytest.mark.parametrize("language", ["Java", "Go", "R"])
def test_each_language_reads_queries_and_scores_as_the_command_does(language, installed, tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    shutil.copy(MODEL, tmp_path / "model.graft")
    run(*client_of(language, *installed), cwd=tmp_path)
    for name, answer in answers_of_the_command(tmp_path).items():
        assert (tmp_path / name).read_text() == answer, name
    score = ["score", "-m", MODEL]
    trees = graft(*score, "--input", "trees", tmp_path / "gold.mrg").stdout
    expected = [float(number) for number in (graft(*score, stdin="Owls hunt.").stdout + trees).split()]
    assert [float(number) for number in (tmp_path / "probabilities").read_text().split()] == pytest.approx(
        expected, 1e-5
    )


def test_the_packages_have_one_version():
    for name in ("java/pom.xml", "spark/pom.xml", "r/DESCRIPTION"):
        assert re.search(r"(?:<version>|\nVersion: )([\d.]+)", (ROOT / "bindings" / name).read_text())[1] == VERSION
