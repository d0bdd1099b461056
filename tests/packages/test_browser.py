"""Pictures, as a real browser reads them."""

import html
import re

import pytest
from support import HOSTILE_TREE, HOSTILE_WORDS, graft, run


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["html", "svg"])
def test_users_words_stay_text(kind, tmp_path):
    page = tmp_path / f"trees.{kind}"
    page.write_text(graft("draw", "--output", kind, stdin=HOSTILE_TREE).stdout)
    offline = [
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        f"--user-data-dir={tmp_path}/user",
    ]
    dom = run("chromium", "--headless", "--no-sandbox", *offline, "--dump-dom", page.as_uri(), timeout=120).stdout
    assert [html.unescape(word) for word in re.findall(r'class="word"[^>]*>([^<]*)<', dom)] == HOSTILE_WORDS
    assert not {"script", "img", "b", "parsererror"} & set(re.findall(r"<(\w+)", dom))
