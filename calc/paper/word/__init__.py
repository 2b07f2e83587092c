"""Writes a document as a Word file (Office Open XML), with the standard library alone."""
