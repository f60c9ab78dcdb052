"""The programs on the pages, run as a reader would paste them."""

import html
import re
import sys
from fractions import Fraction
from pathlib import Path

import pytest

from support.definitions import plain_rows
from support.tools import output_of, program

SAMPLE = {
    "eulerian/nu1-s1-t0": (1, 1, 0),
    "eulerian/nu5-s4-t3": (5, 4, 3),
    "eulerian/nu2-s3-t-3": (2, 3, -3),
    "eulerian/nu1-s1over2-t1over2": (1, Fraction(1, 2), Fraction(1, 2)),
    "ward/nu0-s0-t1": (0, 0, 1),
    "ward/nu3-s2-t4": (3, 2, 4),
}
AS_IN_SAGE = """
from sage.all__sagemath_categories import *
from sage.repl.preparse import preparse_file
exec(preparse_file(open(0).read()))
"""
RUNNERS = {
    "python": lambda path: output_of(sys.executable, path),
    "sage": lambda path: output_of(
        Path(program("sage-preparse")).with_name("python"), "-c", AS_IN_SAGE, input=path.read_text()
    ),
    "gp": lambda path: output_of(program("gp"), "-q", "-f", input=path.read_text()),
    "mathematica": lambda path: output_of(program("mathics3", "mathics"), "--quiet", "--file", path, input=""),
}


@pytest.mark.parametrize("language", RUNNERS)
@pytest.mark.parametrize("folder", SAMPLE)
def test_a_program_prints_the_table(default_site, tmp_path, language, folder):
    page = (default_site / folder / "index.html").read_text(encoding="utf-8")
    listing = "python" if language == "sage" else language
    (tmp_path / "program").write_text(
        html.unescape(re.search(f'(?s)id="program-{listing}".*?<code>(.*?)</code>', page)[1]) + "\n"
    )
    printed = [re.findall(r"-?[\d/]+", line) for line in RUNNERS[language](tmp_path / "program").strip().splitlines()]
    assert printed == [list(map(str, row)) for row in plain_rows(folder.split("/")[0], SAMPLE[folder], 12)]
