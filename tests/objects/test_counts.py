"""The triangles, the bijection and the numbering, against objects made from the definitions."""

import json
from collections import Counter

import pytest

from eulerward import eulerian, nth_object, object_number, ward
from eulerward.objects.bijection import forest_of, permutation_of
from eulerward.objects.permutation import stirling_permutation
from eulerward.objects.ranking import Objects
from eulerward.render.forest import forest_json
from support import definitions

CASES = pytest.mark.parametrize(
    ("nu", "composition", "n"),
    [
        *[(1, composition, 4) for composition in [(0,), (2,), (0, 0), (1, 1), (2, 0), (0, 2), (1, 0, 1)]],
        *[(2, composition, 3) for composition in [(0,), (1,), (2,), (3, 0), (1, 2), (0, 1, 0)]],
        (2, (0,), 4),
        (3, (0,), 3),
        (3, (2, 0, 1, 0), 2),
        (4, (1, 1), 2),
        (2, (1, 0), 0),
    ],
)


def as_row(counts, n):
    return tuple(counts[k] for k in range(n + 1))


@CASES
def test_eulerian_numbers_count_permutations_and_forests(nu, composition, n):
    row = eulerian(nu, len(composition), sum(composition)).row(n)
    assert as_row(Counter(map(definitions.ascents, definitions.permutations(nu, composition, n))), n) == row
    forests = definitions.forests(nu, composition, n)
    assert as_row(Counter(n - len(definitions.markable(forest)) for forest in forests), n) == row


@CASES
def test_ward_numbers_count_marked_forests(nu, composition, n):
    counts = tuple(len(definitions.marked_forests(nu, composition, n, n - k)) for k in range(n + 1))
    assert counts == ward(nu - 1, len(composition), sum(composition)).row(n)


@CASES
def test_the_bijection_both_ways(nu, composition, n):
    trees_of = {tuple(map(definitions.word_of, trees)): trees for trees in definitions.forests(nu, composition, n)}
    assert sorted(trees_of) == sorted(definitions.permutations(nu, composition, n))
    for words, trees in trees_of.items():
        permutation = stirling_permutation(words, nu)
        forest = forest_of(permutation)
        assert tuple(map(definitions.tree_from_json, json.loads(forest_json(forest))["trees"])) == trees
        assert permutation_of(forest) == permutation
        assert forest.ascents == len(permutation.ascents) == definitions.ascents(words)
        assert forest.markable_nodes == definitions.markable(trees)


@CASES
@pytest.mark.parametrize("family", ["eulerian", "ward"])
def test_the_numbering_is_a_bijection(family, nu, composition, n):
    s, t = len(composition), sum(composition)
    triangle = eulerian(nu, s, t) if family == "eulerian" else ward(nu - 1, s, t)
    for k in range(n + 1):
        if family == "eulerian":
            expected = [(w, ()) for w in definitions.permutations(nu, composition, n) if definitions.ascents(w) == k]
        else:
            marked = definitions.marked_forests(nu, composition, n, n - k)
            expected = [(tuple(map(definitions.word_of, trees)), marks) for trees, marks in marked]
        listed = [(permutation_of(f).words, tuple(sorted(f.marked))) for f in Objects(triangle, n, k, composition)]
        assert sorted(listed) == sorted(expected)
        assert [object_number(triangle, *each) for each in listed] == list(range(1, len(listed) + 1))
        assert all(nth_object(triangle, n, k, i, composition) == each for i, each in enumerate(listed[:3], 1))
