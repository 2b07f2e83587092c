"""The released name of `calc.rules.span_reduction`."""

import sys

from calc.rules import span_reduction

sys.modules[__name__] = span_reduction
