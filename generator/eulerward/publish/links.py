"""Every internal link must lead to a file of the site, and to an anchor in it."""

import html
import posixpath
import re
import sys
from collections.abc import Collection
from dataclasses import dataclass
from urllib.parse import unquote

from eulerward.errors import CheckError
from eulerward.publish.files import File

# Text holds no raw "<", so this finds only tags. It is many times quicker than html.parser.
_TAG = re.compile(r"<[a-zA-Z][\w-]*(\s[^<>]*)>")
_ATTRIBUTE = re.compile(r"""\s([\w-]+)\s*=\s*("[^"]*"|'[^']*'|[^\s"'>]+)""")
_NOT_MARKUP = re.compile(r"<(?:!--.*?-->|script>.*?</script>)", re.DOTALL)
_STYLE_LINK = re.compile(r"""url\(\s*["']?([^"')]+)""")
_ELSEWHERE = re.compile(r"[a-zA-Z][\w+.-]*:|//")
_MOST_REPORTED = 10


@dataclass(frozen=True)
class Links:
    anchors: frozenset[str]
    # Each is an address from the top of the site, with or without an anchor.
    targets: frozenset[str]


def links_in(file: File, root: str) -> Links:
    """`root` is the path of the site on its host, with which an absolute link must begin."""
    anchors, links = [], []
    if file.address.endswith(".css"):
        links = [link for link in _STYLE_LINK.findall(file.data.decode(errors="replace")) if link[0] != "#"]
    elif file.address.endswith(".html"):
        tags = " ".join(_TAG.findall(_NOT_MARKUP.sub("", file.data.decode(errors="replace"))))
        for name, value in _ATTRIBUTE.findall(tags):
            if name == "id":
                anchors.append(html.unescape(value.strip("\"'")))
            elif name in ("href", "src", "action"):
                links.append(html.unescape(value.strip("\"'")))
    if len(set(anchors)) < len(anchors):
        twice = next(anchor for anchor in anchors if anchors.count(anchor) > 1)
        raise CheckError(f"{file.address}: the anchor #{twice} occurs twice")
    targets = {_resolved(file.address, link, root) for link in set(links) if not _ELSEWHERE.match(link)}
    # A page's links to its own anchors are settled here, which keeps a large build small.
    return Links(frozenset(anchors), frozenset(targets - {f"{file.address}#{anchor}" for anchor in anchors}))


class LinkChecker:
    def __init__(self) -> None:
        self._anchors: dict[str, frozenset[str]] = {}
        self._shared: dict[frozenset[str], frozenset[str]] = {}
        self._first_source: dict[str, str] = {}

    def add(self, address: str, links: Links) -> None:
        # Most triangle pages have the very same anchors.
        self._anchors[address] = self._shared.setdefault(links.anchors, links.anchors)
        for target in links.targets:
            self._first_source[target] = min(self._first_source.get(target, address), sys.intern(address))

    def check(self, addresses: Collection[str]) -> None:
        dead = []
        for target, source in sorted(self._first_source.items()):
            address, _, anchor = target.partition("#")
            if address not in addresses:
                dead.append(f"{source}: dead link to {target}")
            elif anchor and address.endswith(".html") and anchor not in self._anchors[address]:
                dead.append(f"{source}: dead link to {target}: that page has no such anchor")
        if dead:
            more = [f"and {len(dead) - _MOST_REPORTED} more"] * (len(dead) > _MOST_REPORTED)
            raise CheckError("\n".join(dead[:_MOST_REPORTED] + more))


def _resolved(source: str, link: str, root: str) -> str:
    path, _, fragment = link.partition("#")
    path = path.partition("?")[0]
    if path.startswith(root):
        address = unquote(path.removeprefix(root))
    else:
        address = posixpath.normpath(posixpath.join(posixpath.dirname(source), unquote(path))) if path else source
    # A fragment with "=" is state for a script, not an anchor.
    return f"{address}#{unquote(fragment)}" if fragment and "=" not in fragment else address
