"""What the tests share. `definitions` and `oeis` import nothing from eulerward."""
