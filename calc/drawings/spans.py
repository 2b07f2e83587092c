"""The released name of `calc.drawings.span_reduction`."""

import sys

from calc.drawings import span_reduction

sys.modules[__name__] = span_reduction
