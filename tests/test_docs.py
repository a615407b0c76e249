"""The examples in the manual: `>>>` lines, `$` lines in console blocks, and whole scripts."""

import doctest
import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import ROOT

PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE
    )


def pages_with(language, start):
    return [
        pytest.param(page, id=page.name)
        for page in PAGES
        if any(b.startswith(start) for b in blocks(page, language))
    ]


@pytest.fixture(autouse=True)
def in_a_scratch_folder(tmp_path, monkeypatch):
    (tmp_path / "build").mkdir()
    (tmp_path / "build/trmorph.far").symlink_to(ROOT / "build/trmorph.far")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", pages_with("python", ">>>"))
def test_python_sessions(page, request):
    if "pynini.Far" in page.read_text("utf-8"):
        request.getfixturevalue("archive")
    text = "\n".join(block for block in blocks(page, "python") if block.startswith(">>>"))
    test = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(test)
    assert tried and not failed


@pytest.mark.parametrize("page", pages_with("python", "# "))
def test_scripts(page):
    """A script starts with its name, and ends with a comment that has its output."""
    for script in (block for block in blocks(page, "python") if block.startswith("# ")):
        Path("example.py").write_text(script, "utf-8")
        out = subprocess.check_output(
            [sys.executable, "-X", "utf8", "example.py"], encoding="utf-8"
        )
        assert out.strip() == script.rpartition("# ")[2].strip()


@pytest.mark.parametrize("page", pages_with("console", "$ "))
def test_shell_sessions(page):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    for block in blocks(page, "console"):
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            result = subprocess.run(
                ["bash", "-c", command],
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                env=os.environ | {"PATH": path},
            )
            assert result.stdout.split() == expected.split(), command


def test_the_tag_reference_is_up_to_date():
    page = runpy.run_path(str(ROOT / "tools/tag_reference.py"))["page"]()
    assert (ROOT / "docs/tags.md").read_text("utf-8") == page


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
