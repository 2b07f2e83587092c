"""The released name of `calc.web.inputs_table`."""

import sys

from calc.web import inputs_table

sys.modules[__name__] = inputs_table
