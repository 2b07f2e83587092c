import pytest

from generator.errors import BuildError
from generator.runtime import wasm
from generator.runtime.relays import with_relays

# A function and a table are imported, so the module's own function is number 1.
IMPORTS = "02 0161 0166 00 00  0161 0174 01 70 01 01 02"
# i32.const, f32.const and br_table, with the code of call_indirect among their operands.
DECOYS = "41 11  43 11000011  0e 01 11 11"


def module(types, functions, *bodies):
    parts = {wasm.TYPES: types, wasm.IMPORTS: IMPORTS, wasm.FUNCTIONS: functions}
    code = wasm.vector([wasm.sized(bytes.fromhex(body)) for body in bodies])
    return wasm.module_of([*((k, bytes.fromhex(v)) for k, v in parts.items()), (wasm.CODE, code)])


def test_calls_through_pointers_share_a_relay_and_nothing_else_changes():
    before = module("01 60 017c 017e", "01 00", f"01 117f {DECOYS} 110000 110000 0b")
    assert with_relays(before) == module(
        "02 60 017c 017e  60 027c7f 017e",
        "02 00 01",
        f"01 117f {DECOYS} 1002 1002 0b",
        "00 2000 2001 110000 0b",
    )


def test_an_unknown_instruction_stops_the_build():
    with pytest.raises(BuildError, match="unknown instruction: fd"):
        with_relays(module("01 60 00 00", "01 00", "00 fd 11 0b"))
