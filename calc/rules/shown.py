"""The released name of `calc.rules.display_rounding`."""

import sys

from calc.rules import display_rounding

sys.modules[__name__] = display_rounding
