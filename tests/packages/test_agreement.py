import re
import sys

from support import ROOT, VERSION, run

sys.path.insert(0, str(ROOT / "bench"))


def test_each_language_gives_the_command_lines_trees(references, tmp_path):
    from throughput import install_drivers

    for language, driver in install_drivers(tmp_path).items():
        for folder in references:
            trees = run(*driver, folder / "model.graft", folder / "tokens.txt", "0").stdout
            assert trees.split("\n") == (folder / "trees.mrg").read_text().split("\n"), language


def test_the_packages_have_one_version():
    for name in ("java/pom.xml", "spark/pom.xml", "r/DESCRIPTION"):
        assert re.search(r"(?:<version>|\nVersion: )([\d.]+)", (ROOT / "bindings" / name).read_text())[1] == VERSION
