"""The ν-order (s,t)-Eulerian and Ward numbers, exactly. Only the names in `__all__` are public."""

from eulerward.numbers.triangle import Triangle, eulerian, ward

__all__ = ["Triangle", "eulerian", "ward"]
