import json
from xml.etree import ElementTree

import pytest

from eulerward.errors import InputError
from eulerward.reading.permutation import read_permutation
from eulerward.render.forest_layout import written
from support.cases import PERMUTATIONS
from support.tools import compiled, eulerward, text_of_pdf

FIGURE = "23332200, 555111, 0444, ∅"


def chain(nodes):
    return " ".join(map(str, [*range(1, nodes + 1), *range(nodes, 0, -1)]))


@pytest.mark.parametrize(("text", "words"), PERMUTATIONS["read"].items())
def test_a_permutation_as_people_type_it(text, words):
    assert written(read_permutation(text)) == words


@pytest.mark.parametrize(("text", "message"), PERMUTATIONS["refused"].items())
def test_a_word_that_is_no_stirling_permutation(text, message):
    with pytest.raises(InputError) as refusal:
        read_permutation(text)
    assert message in str(refusal.value)


def test_json_of_the_papers_figure():
    def node(label, *children):
        return {"label": label, "children": [*children, *[None] * (4 - len(children))]}

    drawn = json.loads(eulerward("draw", FIGURE, "--mark", "1,2", "--format", "json").stdout)
    assert drawn["trees"] == [
        {"label": 0, "children": [node(2, None, node(3)), None, None]},
        node(1, node(5)),
        {"label": 0, "children": [None, node(4)]},
        None,
    ]
    assert (drawn["ascents"], drawn["markable"], drawn["marked"]) == (2, [1, 2, 5], [1, 2])


def test_svg_stands_alone_with_a_text_alternative():
    svg = ElementTree.fromstring(eulerward("draw", FIGURE, "--mark", "1,2").stdout)
    assert (
        svg.findtext("{http://www.w3.org/2000/svg}title") == f"The forest of ({FIGURE}), with 2 ascents; marked: 1, 2"
    )
    assert [group.get("data-node") for group in svg.findall("{*}g[@class='marked']")] == ["1", "2"]
    assert "".join(text.text for text in svg.findall("{*}text")) == FIGURE.replace(" ", "")


def test_tikz_compiles_even_if_taller_than_tex_can_measure(tmp_path):
    pictures = [
        eulerward("draw", *words, "--format", "tikz").stdout for words in ([FIGURE, "--mark", "1,2"], [chain(350)])
    ]
    assert "∅" in text_of_pdf(compiled(tmp_path, "tikz", "\n\\clearpage\n".join(pictures)))


def test_a_chain_of_two_thousand_nodes():
    assert eulerward("draw", chain(2000)).stdout.count("<circle") == 2000
    text = eulerward("draw", chain(2000), "--format", "json").stdout
    assert text.count('"label"') == 2000 and '"ascents": 1999' in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["1212"], "letter 2 at position 4"),
        ([FIGURE, "--mark", "3"], "node 3 (first at position 2 of word 1) cannot be marked"),
        ([FIGURE, "--mark", "0"], "a 0 root is never marked; the markable nodes are 1, 2, 5"),
        ([FIGURE, "--mark", "9"], "there is no node 9"),
        ([FIGURE, "--mark", "x"], "'x' is not a node"),
        ([chain(5001)], "past the limit of 5,000 nodes"),
        (["1" * 30_000], "past the limit of 25,000 letters"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_input(arguments, message):
    assert message in eulerward("draw", *arguments, expect=2).stderr
