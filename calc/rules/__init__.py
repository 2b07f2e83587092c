"""The rules as ordinary typed functions, one module for each topic.

They check their arguments, and return floats that carry their own working.
Each module lists its rules in `__all__`; docs/manual/rules.md is made from those lists.
"""

__all__: list[str] = []
