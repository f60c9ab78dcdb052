from fractions import Fraction

from hypothesis import strategies as st

families = st.sampled_from(["eulerian", "ward"])
rationals = st.integers(-6, 9) | st.builds(Fraction, st.integers(-9, 9), st.integers(1, 6))
parameters = st.tuples(rationals, rationals, rationals)


def random_parameters(random, count=3):
    return [Fraction(random.randint(-9, 12), random.choice([1, 1, 1, 2, 3, 7])) for _ in range(count)]
