"""Markdown to HTML, with mathematics, embedded exhibits and rewritten links. Raw HTML stays text."""

import html
import re
from collections.abc import Callable
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.extensions.toc import TocExtension, slugify_unicode
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor
from markupsafe import Markup

from eulerward.errors import EulerwardError
from eulerward.render.mathml import mathml

EMBED = re.compile(r"^::: *(\S+) *(.*?) *$", re.MULTILINE)
_MATHEMATICS = re.compile(r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>', re.DOTALL)


@dataclass(frozen=True)
class Prose:
    html: Markup
    # The id and text of each second-level heading.
    headings: list[tuple[str, str]]


@dataclass(frozen=True)
class Hooks:
    """What only the caller knows: the markup of an exhibit, where a link leads, and how to box wide things."""

    embed: Callable[[str, str], str]
    link: Callable[[str], str]
    boxed: Callable[[Markup], str]


def prose(text: str, name: str, hooks: Hooks) -> Prose:
    """An error names the file `name` and the line."""

    def located(make: Callable[[], str], source: str) -> str:
        try:
            return make()
        except EulerwardError as error:
            line = text.count("\n", 0, max(text.find(source.strip().split("\n")[0]), 0)) + 1
            raise type(error)(f"{name}, line {line}: {error}") from None

    def typeset(found: re.Match[str]) -> str:
        latex, display = html.unescape(found[2]), found[1] == "div"
        formula = Markup(located(lambda: mathml(latex.strip(), display), latex))
        return hooks.boxed(formula) if display else formula

    markdown = Markdown(
        extensions=[
            "tables",
            "fenced_code",
            "attr_list",
            "smarty",
            "pymdownx.arithmatex",
            TocExtension(slugify=slugify_unicode, marker=""),
        ],
        extension_configs={"pymdownx.arithmatex": {"generic": True}},
        output_format="html",
    )
    markdown.preprocessors.deregister("html_block")
    markdown.inlinePatterns.deregister("html")
    embeds = _Embeds(markdown, lambda found: located(lambda: hooks.embed(found[1], found[2]), found[0]))
    markdown.preprocessors.register(embeds, "embeds", 20)
    markdown.treeprocessors.register(_Links(markdown, lambda to: located(lambda: hooks.link(to), to)), "links", 1)
    body = _MATHEMATICS.sub(typeset, markdown.convert(text))
    body = re.sub(r"<table>.*?</table>", lambda table: hooks.boxed(Markup(table[0])), body, flags=re.DOTALL)
    body = body.replace("<pre>", '<pre tabindex="0">')
    headings = [
        (html.unescape(id_), Markup(title).striptags()) for id_, title in re.findall(r'<h2 id="(.*?)">(.*?)</h2>', body)
    ]
    return Prose(Markup(body), headings)


class _Embeds(Preprocessor):
    def __init__(self, markdown: Markdown, render: Callable[[re.Match[str]], str]) -> None:
        super().__init__(markdown)
        self._render = render

    def run(self, lines: list[str]) -> list[str]:
        text = EMBED.sub(
            lambda found: f"\n{self.md.htmlStash.store(str(self._render(found)).strip())}\n", "\n".join(lines)
        )
        return text.split("\n")


class _Links(Treeprocessor):
    def __init__(self, markdown: Markdown, rewrite: Callable[[str], str]) -> None:
        super().__init__(markdown)
        self._rewrite = rewrite

    def run(self, root: Element) -> None:
        for tag, attribute in (("a", "href"), ("img", "src")):
            for element in root.iter(tag):
                element.set(attribute, self._rewrite(element.get(attribute, "")))
