"""The released name of `generator.coverage.sections`."""

import sys

from generator.coverage import sections

sys.modules[__name__] = sections
