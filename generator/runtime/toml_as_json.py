"""A TOML file's content as JSON, which `norm_tables.storage` reads far more quickly."""

import json
import math
import tomllib

from generator.errors import BuildError


class _Printed:
    """A number as it is written, since 1.50 says more than 1.5."""

    def __init__(self, digits: str) -> None:
        if not math.isfinite(float(digits)):
            raise ValueError(f"{digits} is not a number")
        self.digits = digits.removeprefix("+").replace("_", "")


def toml_as_json(path: str, toml: bytes) -> bytes:
    """
    >>> toml_as_json("a.toml", b"q = [1.50, 2]")
    b'{"q":[1.50,2]}'
    """
    try:
        return _json(tomllib.loads(toml.decode("utf-8-sig"), parse_float=_Printed)).encode()
    except (ValueError, TypeError) as error:
        raise BuildError(f"{path} cannot be prepared for the browser: {error}") from error


def _json(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ",".join(f"{_json(key)}:{_json(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(_json, value)) + "]"
    return value.digits if isinstance(value, _Printed) else json.dumps(value, ensure_ascii=False)
