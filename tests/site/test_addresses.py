"""Links are permanent: every address and anchor in addresses.txt must stay, and every new one must be added to it.

`python tests/site/test_addresses.py site` adds what is new. Nothing removes a line.
"""

import re
import sys
from pathlib import Path

LIST = Path(__file__).with_name("addresses.txt")
# Rows and entries have a test of their own, and the parts of forms are not places to link to.
_UNLISTED = re.compile(r"n\d+(-k\d+|-sum)?|(viewer|typed|explorer|query|residues|search)(-.*)?|.*-message")


def published(site):
    files = (path for path in site.rglob("*") if path.is_file() and path.name != "README.md")
    found = set()
    for path in files:
        address = path.relative_to(site).as_posix()
        if not address.startswith((".", "static/")):
            anchors = re.findall(r' id="([^"]+)"', path.read_text(encoding="utf-8")) if path.suffix == ".html" else []
            found |= {(address, ""), *((address, anchor) for anchor in anchors if not _UNLISTED.fullmatch(anchor))}
    return found


def listed():
    """The list is blocks: a line of the anchors that some addresses share, and then those addresses."""
    blocks = [block.split("\n") for block in LIST.read_text(encoding="utf-8").strip().split("\n\n")]
    return {(address, anchor) for head, *lines in blocks for address in lines for anchor in ["", *head.split()[1:]]}


def test_no_address_or_anchor_is_ever_lost(default_site):
    assert len(listed()) > 10_000
    assert sorted(listed() - published(default_site)) == []


def test_every_address_and_anchor_is_on_the_list(default_site):
    assert sorted(published(default_site) - listed()) == [], __doc__


if __name__ == "__main__":
    anchors_of, sharing = {}, {}
    for address, anchor in sorted(published(Path(sys.argv[1])) | listed()):
        anchors_of.setdefault(address, []).append(anchor)
    for address, anchors in anchors_of.items():
        sharing.setdefault("anchors:" + " ".join(anchors), []).append(address)
    LIST.write_text("\n".join("\n".join([head, *lines, ""]) for head, lines in sharing.items()), encoding="utf-8")
