"""What a page can ask of Python. Each module has `answer(request) -> dict`."""
