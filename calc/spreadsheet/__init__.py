"""Reads the rows of a list, such as storeys, from pasted cells or a CSV file."""

MOST_BYTES = 5_000_000
