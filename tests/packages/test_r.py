import os
import shutil

import pytest
from support import DIST, MODEL, OWLS, ROOT, VERSION, run

PACKAGE = DIST / f"graft_{VERSION}.tar.gz"


def test_it_passes_r_cmd_check_and_runs_the_example(env, tmp_path):
    run("R", "CMD", "check", "--no-manual", PACKAGE, cwd=tmp_path, env=env)
    log = (tmp_path / "graft.Rcheck/00check.log").read_text()
    assert "Running ‘testthat.R’" in log and "WARNING" not in log, log

    shutil.copy(ROOT / "examples/r/noun_phrases.R", tmp_path)
    shutil.copy(MODEL, tmp_path / "model.graft")
    (tmp_path / "text").write_text("The dog sleeps.\nShe saw the dog.\n")
    table = run("Rscript", "noun_phrases.R", "text", cwd=tmp_path, env={**env, "R_LIBS": "graft.Rcheck"}).stdout
    assert table.split() == "phrase count the dog 2 she 1".split()


@pytest.mark.slow
@pytest.mark.parametrize("source", ["dist", "git"])
def test_without_the_c_library_it_builds_its_own(source, git_url, tmp_path):
    package = PACKAGE
    if source == "git":
        run("git", "clone", "-q", git_url, tmp_path / "clone")
        package = tmp_path / "clone/bindings/r"
    run("R", "CMD", "INSTALL", "-l", tmp_path, package)
    shutil.rmtree(tmp_path / "clone", ignore_errors=True)
    code = f'library(graft); cat(as.character(graft_parse(graft_load("{MODEL}"), "Owls hunt.")))'
    assert run("Rscript", "-e", code, env={**os.environ, "R_LIBS": str(tmp_path)}).stdout == OWLS
