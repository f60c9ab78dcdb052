"""Conditions that many equations share."""

ROW = "n >= 0"
LATER_ROW = "n >= 1"
ENTRY = "0 <= k <= n"
ORDER = ("whole(nu)", "nu >= 1")
WARD_ORDER = ("whole(nu)", "nu >= 0")
