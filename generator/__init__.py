"""Turns the data, the calculators and the written pages into a static site."""
