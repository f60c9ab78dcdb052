"""Running the command, and the outside programs that check its output."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "eulerward"]

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


def eulerward(*arguments, expect=0, command=COMMAND, **options):
    result = subprocess.run([*command, *map(str, arguments)], capture_output=True, encoding="utf-8", **options)
    assert "Traceback" not in result.stderr, result.stderr
    assert result.returncode == expect, result.stderr
    return result


def missing(what):
    if os.environ.get("EULERWARD_REQUIRE_TOOLS"):
        pytest.fail(f"{what} is not installed")
    pytest.skip(f"{what} is not installed")


def program(*names):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    return next(filter(None, (shutil.which(name, path=path) for name in names)), None) or missing(names[0])


def output_of(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", errors="replace", **options)
    assert result.returncode == 0, (result.stdout + result.stderr)[-3000:]
    return result.stdout


def compiled(folder, packages, body):
    """The PDF that pdflatex makes of a document with only these packages."""
    source = rf"\documentclass{{article}}\usepackage{{{packages}}}\begin{{document}}" + f"\n{body}\n\\end{{document}}\n"
    (folder / "document.tex").write_text(source, encoding="utf-8")
    output_of(program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "document.tex", cwd=folder)
    return folder / "document.pdf"


def text_of_pdf(path, *options):
    return output_of(program("pdftotext"), *options, path, "-")


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}
