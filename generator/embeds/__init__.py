"""Functions that templates and written pages can call.

Each function named in a module's `__all__` is available under its name. Its first parameter is
the `Place` of the calling page, which the template does not pass.
"""
