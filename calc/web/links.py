"""The released name of `calc.links`."""

import sys

from calc import links

sys.modules[__name__] = links
