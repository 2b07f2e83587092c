"""The released name of `generator.exports.worksheet`."""

import sys

from generator.exports import worksheet

sys.modules[__name__] = worksheet
