"""The rules as ordinary typed functions, one module for each topic.

They check their arguments, and return floats that carry their own working.
"""
