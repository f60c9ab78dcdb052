"""The objects that an entry counts, numbered from 1 in a permanent order (docs/addresses.md).

Links name objects by these numbers, so the order must never change.
"""

import operator
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from math import comb

from eulerward.errors import InputError
from eulerward.numbers.recurrence import Row
from eulerward.numbers.triangle import Triangle, partner_of, recurrence_of
from eulerward.objects.forest import EMPTY, Forest, bare_forest


def has_objects(triangle: Triangle) -> bool:
    words = _unmarked(triangle)
    return all(
        isinstance(value, int) and value >= least for value, least in ((words.nu, 1), (words.s, 1), (words.t, 0))
    )


def word_order(triangle: Triangle) -> int:
    """How often each letter occurs: ν for Eulerian numbers, ν + 1 for Ward numbers."""
    return int(_unmarked(triangle).nu)


def even_composition(triangle: Triangle) -> tuple[int, ...]:
    """t shared among the s words as evenly as can be, the larger parts first."""
    share, extra = divmod(int(triangle.t), int(triangle.s))
    return (share + 1,) * extra + (share,) * (int(triangle.s) - extra)


class Objects:
    """The forests behind entry (n, k), for one composition of t."""

    def __init__(self, triangle: Triangle, n: int, k: int, composition: Sequence[int] | None = None) -> None:
        if not has_objects(triangle):
            raise InputError(f"{triangle} counts no objects: that needs whole s ≥ 1, t ≥ 0 and ν ≥ 1 (Ward: ν ≥ 0)")
        parts = even_composition(triangle) if composition is None else tuple(map(operator.index, composition))
        if len(parts) != triangle.s or sum(parts) != triangle.t or min(parts) < 0:
            raise InputError(f"a composition here is s = {triangle.s} numbers ≥ 0 that add up to t = {triangle.t}")
        if not 0 <= k <= n:
            raise InputError(f"entry ({n}, {k}) is outside the triangle, which has 0 ≤ k ≤ n")
        self.triangle, self.n, self.k, self.composition = triangle, n, k, parts
        self._bare = bare_forest(word_order(triangle), parts, n)
        self._rows: list[Row] = list(islice(recurrence_of(_unmarked(triangle)).rows(max_k=k), n + 1))
        self._marks = n - k if triangle.family == "ward" else 0
        # For each number of ascents that a forest may have, the ways to mark it.
        self._markings = {j: comb(n - j, self._marks) for j in range(0 if triangle.family == "ward" else k, k + 1)}
        self.count: int = sum(self._rows[n][j] * ways for j, ways in self._markings.items())

    def __iter__(self) -> Iterator[Forest]:
        return map(self.nth, range(1, self.count + 1))

    def nth(self, number: int) -> Forest:
        if not 1 <= operator.index(number) <= self.count:
            raise InputError(f"entry ({self.n}, {self.k}) has {self.count} objects, numbered from 1")
        rank, ascents = number - 1, min(self._markings)
        while rank >= (block := self._rows[self.n][ascents] * self._markings[ascents]):
            rank, ascents = rank - block, ascents + 1
        forest_rank, marking_rank = divmod(rank, self._markings[ascents])
        forest = self._grown(forest_rank, ascents)
        return replace(forest, marked=_subset(forest.markable_nodes, self._marks, marking_rank))

    def number_of(self, forest: Forest) -> int:
        ascents = forest.ascents
        shape = (forest.nu, forest.composition, forest.size, len(forest.marked))
        if shape != (self._bare.nu, self.composition, self.n, self._marks) or ascents not in self._markings:
            raise InputError(f"entry ({self.n}, {self.k}) of {self.triangle} does not count this object")
        earlier = sum(self._rows[self.n][j] * ways for j, ways in self._markings.items() if j < ascents)
        marking_rank = _subset_rank(forest.markable_nodes, forest.marked)
        return int(earlier + self._forest_rank(forest) * self._markings[ascents] + marking_rank + 1)

    def _in_first_slot(self, size: int, ascents: int) -> int:
        """How many forests of this size and number of ascents have their last node in a first slot."""
        return int((ascents + self.triangle.s) * self._rows[size - 1][ascents]) if ascents < size else 0

    def _free_slots(self, slots: Sequence[int], label: int, first: bool) -> list[int]:
        """The first slots, or the others, that are there and empty before node `label` is placed."""
        return [
            slot
            for slot in range(self._bare.node_slots(label).start)
            if not EMPTY < slots[slot] < label and (slot in self._bare.first_slots) == first
        ]

    def _grown(self, rank: int, ascents: int) -> Forest:
        choices = []
        for label in range(self.n, 0, -1):
            first = rank < self._in_first_slot(label, ascents)
            if not first:
                rank, ascents = rank - self._in_first_slot(label, ascents), ascents - 1
            options = ascents + self.triangle.s if first else self._bare.nu * (label - 1) + self.triangle.t - ascents
            rank, choice = divmod(rank, options)
            choices.append((label, first, choice))
        slots = list(self._bare.slots)
        for label, first, choice in reversed(choices):
            slots[self._free_slots(slots, label, first)[choice]] = label
        return replace(self._bare, slots=tuple(slots))

    def _forest_rank(self, forest: Forest) -> int:
        rank = ascents = 0
        for label in range(1, self.n + 1):
            slot = forest.slots.index(label)
            first = slot in forest.first_slots
            free = self._free_slots(forest.slots, label, first)
            rank = rank * len(free) + free.index(slot)
            if not first:
                ascents += 1
                rank += self._in_first_slot(label, ascents)
        return rank


def _unmarked(triangle: Triangle) -> Triangle:
    return partner_of(triangle) if triangle.family == "ward" else triangle


def _subset(items: Sequence[int], size: int, rank: int) -> frozenset[int]:
    """The subset of this size and rank, in dictionary order."""
    chosen: list[int] = []
    for i, item in enumerate(items):
        if len(chosen) == size:
            break
        with_item = comb(len(items) - i - 1, size - len(chosen) - 1)
        if rank < with_item:
            chosen.append(item)
        else:
            rank -= with_item
    return frozenset(chosen)


def _subset_rank(items: Sequence[int], subset: frozenset[int]) -> int:
    rank, left = 0, len(subset)
    for i, item in enumerate(items):
        if item in subset:
            left -= 1
        elif left:
            rank += comb(len(items) - i - 1, left - 1)
    return rank
