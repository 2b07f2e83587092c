"""What `calc.rules` promises to scripts: listed rules, each explained, each taking plain values."""

import doctest
import importlib
import inspect
import math
import pkgutil
from pathlib import Path

import pytest

import calc.rules
from calc import InputError
from calc.rules import barrier, combination, conversion, forklift_fatigue, snow
from generator.rules_reference import reference, rule_modules

MODULES = [found.name for found in pkgutil.walk_packages(calc.rules.__path__, "calc.rules.")]
LISTED = {
    f"{module.__name__}.{name}": getattr(module, name)
    for module in rule_modules()
    for name in module.__all__
}
FUNCTIONS = [name for name, rule in LISTED.items() if not inspect.isclass(rule)]


def plain(value):
    """The value without the unit, source and working that a result carries."""
    if isinstance(value, list | tuple):
        parts = [plain(part) for part in value]
        return type(value)(*parts) if hasattr(value, "_fields") else parts
    if isinstance(value, float | str):
        return float(value) if isinstance(value, float) else str.__str__(value)
    assert value is None or isinstance(value, int), value
    return value


def calls_in_examples(rule):
    """Runs the docstring's examples, with every argument of the rule made plain."""
    calls = []

    def with_plain_values(*arguments, **named):
        calls.append((plain(arguments), {name: plain(value) for name, value in named.items()}))
        return rule(*calls[-1][0], **calls[-1][1])

    names = vars(inspect.getmodule(rule)) | {rule.__name__: with_plain_values}
    examples = doctest.DocTestParser().get_doctest(rule.__doc__, names, rule.__name__, None, 0)
    assert doctest.DocTestRunner(verbose=False).run(examples).failed == 0
    return calls


@pytest.mark.parametrize("name", MODULES)
def test_each_module_lists_its_rules_and_the_reference_has_them(name):
    module = importlib.import_module(name)
    assert [rule for rule in module.__all__ if getattr(module, rule) not in LISTED.values()] == []


@pytest.mark.parametrize("name", LISTED)
def test_each_rule_is_explained(name):
    # A named tuple without a docstring gets its signature as one.
    assert not inspect.getdoc(LISTED[name]).startswith((">>>", f"{LISTED[name].__name__}("))


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_rule_has_an_example_that_works_with_plain_values(name):
    assert calls_in_examples(LISTED[name])


@pytest.mark.parametrize("name", FUNCTIONS)
def test_no_rule_computes_with_what_is_not_a_number(name):
    rule = LISTED[name]
    for arguments, named in calls_in_examples(rule):
        given = inspect.signature(rule).bind(*arguments, **named).arguments
        for parameter, value in given.items():
            # The index of ψ names a column.
            if type(value) in (int, float) and parameter != "index":
                with pytest.raises(InputError):
                    rule(**given | {parameter: math.nan})


@pytest.mark.parametrize(
    ("rule", "arguments", "field"),
    [
        (barrier.line_load, (-150,), "F"),
        (conversion.line_load, (10, 2, "kN/m"), "unit"),
        (conversion.point_load, (2500, 4, "kN/m³"), "gamma"),
        (forklift_fatigue.fatigue_load, (63, 0.4, 1), "phi"),
        (combination.design_value, (4, [combination.Variable("snow", math.nan)]), "value"),
        (snow.roof_load, (-0.8, 1.25), "mu"),
    ],
)
def test_a_plain_value_that_cannot_be_meant_is_refused(rule, arguments, field):
    with pytest.raises(InputError) as refusal:
        rule(*arguments)
    assert refusal.value.field == field


def test_the_manuals_reference_is_current():
    page = Path(__file__).parents[2] / "docs/manual/rules.md"
    advice = "Run: python -m generator.rules_reference docs/manual/rules.md"
    assert page.read_text("utf-8").splitlines() == reference().splitlines(), advice
