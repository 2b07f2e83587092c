"""The one function that the browser calls."""

from __future__ import annotations

import json
from importlib import import_module


def handle(request: str) -> str:
    """Answer a JSON request with JSON. Its `service` names a module in `calc.web.services`."""
    parsed = json.loads(request)
    service = import_module(f"calc.web.services.{parsed['service']}")
    return json.dumps(service.answer(parsed), allow_nan=False)
