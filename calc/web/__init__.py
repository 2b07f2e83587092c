"""Calculators as HTML. The same code renders a page at build time and in the browser."""
