"""The README's two commands, on a Debian that has nothing installed."""

import re
import shutil
from pathlib import Path

import pytest
from support import ROOT, make_debian_root, run

AUTHORITIES = Path("usr/local/share/ca-certificates")


@pytest.mark.slow
def test_the_readmes_two_commands_work_in_a_bare_root(git_url, tmp_path):
    picture, commands = re.findall(r"```(?:sh)?\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)[:2]
    make_debian_root(tmp_path)
    if ("/" / AUTHORITIES).exists():  # so that it can download from behind the same proxy
        shutil.copytree("/" / AUTHORITIES, tmp_path / AUTHORITIES, dirs_exist_ok=True)
    run("git", "clone", "-q", git_url, tmp_path / "graft")
    # The root's /proc and terminals are mounted in a namespace of its own, and go with it.
    enter = ["unshare", "--pid", "--fork", "--mount-proc", f"--root={tmp_path}", "--wd=/graft"]
    bare = ["env", "-i", "HOME=/root", "PATH=/usr/sbin:/usr/bin:/sbin:/bin"]
    terminals = "mount -t devpts devpts /dev/pts\n"
    assert run(*enter, *bare, "bash", "-ec", terminals + commands).stdout.startswith(picture)
