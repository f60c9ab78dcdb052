"""How to cite a page, in BibTeX and LaTeX."""

import re
from dataclasses import dataclass

from eulerward.render.latex import latex_text


@dataclass(frozen=True)
class Citation:
    key: str
    title: str
    link: str
    site_title: str
    author: str | None
    edition: str | None

    @property
    def bibtex(self) -> str:
        fields = {
            "author": self.author and " and ".join(map(_name, self.author.split(" and "))),
            "title": f"{{{latex_text(self.title)}}}",
            "howpublished": latex_text(self.site_title),
            "note": self.edition and f"Edition: {latex_text(self.edition)}",
            "url": self.link,
        }
        lines = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items() if value)
        return f"@misc{{{self.key},\n{lines}}}"

    @property
    def href(self) -> str:
        link = re.sub(r"[%#&]", r"\\\g<0>", self.link)
        return rf"\href{{{link}}}{{{latex_text(self.title)}}}"


def _name(name: str) -> str:
    # BibTeX reads "Last, First", and rejects more commas unless they are in braces.
    return f"{{{latex_text(name)}}}" if name.count(",") > 1 else latex_text(name)
