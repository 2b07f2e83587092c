"""The one kind of failure that the command line reports without a traceback."""


class BuildError(Exception):
    """The site cannot be built. The message says why, and what to do about it."""
