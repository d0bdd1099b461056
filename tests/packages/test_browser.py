"""Pictures, as a real browser reads them."""

import html
import os
import re

import pytest
from support import HOSTILE_TREE, HOSTILE_WORDS, graft, run


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["html", "svg"])
def test_users_words_stay_text(kind, tmp_path):
    page = tmp_path / f"trees.{kind}"
    page.write_text(graft("draw", "--output", kind, stdin=HOSTILE_TREE).stdout)
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking".split()
    flags += ["--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND"]
    if os.geteuid() == 0:
        flags.append("--no-sandbox")  # Chromium does not start as root without it
    dom = run("chromium", *flags, f"--user-data-dir={tmp_path}/user", "--dump-dom", page.as_uri(), timeout=120).stdout
    assert [html.unescape(word) for word in re.findall(r'class="word"[^>]*>([^<]*)<', dom)] == HOSTILE_WORDS
    assert not {"script", "img", "b", "parsererror"} & set(re.findall(r"<(\w+)", dom))
