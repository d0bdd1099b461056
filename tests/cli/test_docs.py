"""The docs' commands run, and their links lead somewhere."""

import os
import re

import pytest
from support import GRAFT, ROOT, SAMPLES, graft, run

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
SCRIPTS = [
    pytest.param(block, id=f"{page.stem}-{number}")
    for page in PAGES
    for number, block in enumerate(re.findall(r"```sh\n(.*?)```", page.read_text(), re.DOTALL))
    if re.search(r"(^|\| )graft ", block, re.MULTILINE)
]


@pytest.mark.parametrize("script", SCRIPTS)
def test_the_commands_run(script, tmp_path):
    trees = "".join(graft("convert", SAMPLES).stdout.splitlines(keepends=True)[::40])
    forms = {
        "ptb": "train.mrg dev.mrg trees.mrg parses.mrg other.mrg",
        "conllu": "train.conllu dev.conllu",
        "tokens": "dev.txt sentences.txt book.txt.gz",
    }
    for form, names in forms.items():
        text = graft("convert", "--output", form, "-", stdin=trees).stdout
        for name in names.split():
            (tmp_path / name).write_text(text)
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    run(
        "bash",
        "-eo",
        "pipefail",
        "-c",
        script,
        cwd=tmp_path,
        env={**os.environ, "PATH": f"{GRAFT.parent}:{os.defpath}"},
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_the_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]
