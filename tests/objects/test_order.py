"""Links name objects by number, so the order in docs/addresses.md may never change."""

from fractions import Fraction

import pytest

from eulerward import eulerian, nth_object, object_number, ward
from support import definitions


def documented_key(trees, n, marks):
    """The order as the manual states it, applied to a forest that was made by brute force."""
    places = {}

    def visit(tree, place):
        if tree is not None:
            label, children = tree
            places[label] = place
            for slot, child in enumerate(children):
                visit(child, (label, place[1] if label == 0 else 0, slot))

    for index, tree in enumerate(trees):
        visit(tree, (0, index, 0))
    ascents = [places[label][2] > 0 for label in range(n, 0, -1)]
    return sum(ascents), ascents, [places[label] for label in range(1, n + 1)], marks


@pytest.mark.parametrize(("nu", "composition", "n"), [(1, (0,), 5), (2, (0,), 4), (2, (1, 0, 2), 3), (3, (0, 1), 3)])
def test_the_order_is_the_documented_one(nu, composition, n):
    s, t = len(composition), sum(composition)
    for k in range(n + 1):
        plain = [(f, ()) for f in definitions.forests(nu, composition, n) if len(definitions.markable(f)) == n - k]
        marked = definitions.marked_forests(nu, composition, n, n - k)
        for triangle, objects in [(eulerian(nu, s, t), plain), (ward(nu - 1, s, t), marked)]:
            ordered = sorted(objects, key=lambda each: documented_key(each[0], n, each[1]))
            numbers = [object_number(triangle, list(map(definitions.word_of, f)), marks) for f, marks in ordered]
            assert numbers == list(range(1, len(ordered) + 1))


def test_the_default_composition_is_even_with_the_larger_parts_first():
    words, _ = nth_object(eulerian(2, 3, 5), 2, 1, 1)
    assert [word.count(0) for word in words] == [2, 2, 1]


@pytest.mark.parametrize("triangle", [eulerian(2, 1, 0), eulerian(3, 2, 3), ward(1, 2, 1)])
def test_object_ten_to_the_thirty_of_row_forty(triangle):
    words, marked = nth_object(triangle, 40, 20, 10**30)
    assert all(map(definitions.is_stirling, words))
    assert (len(marked) if triangle.family == "ward" else definitions.ascents(words)) == 20
    assert object_number(triangle, words, marked) == 10**30


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: nth_object(eulerian(2, 1, 0), 3, 1, 9), "has 8 objects"),
        (lambda: nth_object(eulerian(2, 1, 0), 3, 1, 0), "numbered from 1"),
        (lambda: nth_object(eulerian(2, 1, 0), 3, 4, 1), "outside the triangle"),
        (lambda: nth_object(eulerian(2, 0, 1), 3, 1, 1), "counts no objects"),
        (lambda: nth_object(eulerian(1, Fraction(1, 2), 0), 3, 1, 1), "counts no objects"),
        (lambda: nth_object(eulerian(2, 2, 1), 3, 1, 1, (1, 1)), "add up to t = 1"),
        (lambda: object_number(eulerian(2, 1, 0), [(1, 2, 1, 2)]), "letter 2 at position 4"),
        (lambda: object_number(eulerian(2, 1, 0), [(1, 1)], [1]), "does not count this object"),
    ],
)
def test_a_request_for_no_object_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()
