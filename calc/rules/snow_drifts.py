"""The released name of `calc.rules.snow.drifts`."""

import sys

from calc.rules.snow import drifts

sys.modules[__name__] = drifts
