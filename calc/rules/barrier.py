"""Vehicle impact on the barriers of car parks, to the EN's informative Annex B."""

from __future__ import annotations

import norm_tables
from calc.inputs.arguments import check_not_negative
from calc.inputs.choices import Choice, Option
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, positive
from calc.rules.vehicles import PER_CENT, in_metres
from calc.texts import phrases
from calc.working.formula import exceeds, squared
from calc.working.quantities import Quantity, derive, from_constant
from calc.working.sources import source_of
from norm_tables import Clause, Figure

__all__ = [
    "barrier_force",
    "design_mass",
    "height",
    "impact_force",
    "is_light",
    "line_load",
    "printed_force",
]

say = phrases("barrier-impact")

ANNEX_B_EDITION = "en-2002"

# The force grows without bound as the deformation goes to zero.
_LEAST_DEFORMATION = 1


def clause(name: str, edition: str = ANNEX_B_EDITION) -> Clause:
    return norm_tables.clause(edition, f"barrier.{name}")


def is_light(gross_mass: float, edition: str = ANNEX_B_EDITION) -> bool:
    """Whether the assumptions for light vehicles hold for a gross mass in kg.

    >>> is_light(2500), is_light(2501)
    (True, False)
    """
    limit = from_constant(clause("light", edition), "gross_mass")
    return not exceeds(GROSS_MASS.check(gross_mass), limit)


def assumptions(gross_mass: float, edition: str = ANNEX_B_EDITION) -> Clause:
    """The clause that sets speed and vehicle deformation for a gross mass in kg."""
    return clause("light" if is_light(gross_mass, edition) else "heavy", edition)


def _assumed(name: str, inputs: Inputs) -> Figure:
    gross_mass = None if GROSS_MASS.name in inputs.refused else inputs.get(GROSS_MASS)
    edition = inputs.edition
    owner = clause("light", edition) if gross_mass is None else assumptions(gross_mass, edition)
    return owner.constants[name].value


def _locations(_: Inputs) -> list[str | Option]:
    length = from_constant(clause("ramp-end"), "length")
    return ["level", "ramp", Option("ramp-end", say("location_ramp_end", length=length.text))]


# The lower limit catches a mass typed in tonnes, which would pass as a light vehicle.
GROSS_MASS = Number("gross_mass", say, "", "kg", Limits(100, 100_000), example=2500).usually(
    500, 60_000
)
SPEED = Number(
    "speed", say, "v", "m/s", positive(50), default=lambda i: _assumed("speed", i)
).usually(0.5, 8)
VEHICLE_DEFORMATION = Number(
    "vehicle_deformation",
    say,
    "δ_c",
    "mm",
    Limits(0, 2000),
    default=lambda inputs: _assumed("deformation", inputs),
).usually(20, 500)
BARRIER_DEFORMATION = Number(
    "barrier_deformation", say, "δ_b", "mm", Limits(0, 2000), default=0
).usually(1, 1000)
LOCATION = Choice("location", say, _locations, default="level")
# Above twice the greatest force that the fields' limits can give.
_FORCE = Number("F", say, "F", "kN", Limits(0, 1e9))


def design_mass(gross_mass: float, edition: str = ANNEX_B_EDITION) -> Quantity:
    """The mass in kg that goes into the formula.

    >>> design_mass(2500), design_mass(2501)
    (1500.0, 2501.0)
    """
    gross, light = GROSS_MASS.check(gross_mass), clause("light", edition)
    figures = {"gross": gross.text, "limit": from_constant(light, "gross_mass").text}
    if is_light(gross, edition):
        mass, reason = from_constant(light, "mass"), say("light", **figures)
        return derive("m", mass, "kg", say("mass"), light, reason=reason)
    heavy, decimals = clause("heavy", edition), 0 if gross.is_integer() else None
    reason = say("heavy", **figures)
    return derive("m", float(gross), "kg", say("mass"), heavy, reason=reason, decimals=decimals)


def impact_force(
    gross_mass: float,
    speed: float | None = None,
    vehicle_deformation: float | None = None,
    barrier_deformation: float = 0,
    edition: str = ANNEX_B_EDITION,
) -> Quantity:
    """F in kN from kg, m/s and mm. What is left out takes the standard's value.

    >>> impact_force(2500), impact_force(3000, barrier_deformation=50)
    (151.875, 202.5)
    """
    assumed = assumptions(gross_mass, edition)
    v = _or_assumed(SPEED, speed, "speed", assumed)
    vehicle = _or_assumed(VEHICLE_DEFORMATION, vehicle_deformation, "deformation", assumed)
    travel = vehicle + BARRIER_DEFORMATION.check(barrier_deformation)
    if exceeds(_LEAST_DEFORMATION, travel):
        raise VEHICLE_DEFORMATION.refuse(say("no_deformation", least=_LEAST_DEFORMATION))
    rule = clause("force", edition)
    formula = from_constant(rule, "half") * design_mass(gross_mass, edition) * squared(v) / travel
    return derive("F", formula, "kN", say("impact"), rule, reason=say("units"))


def barrier_force(
    force: float, gross_mass: float, location: str = "level", edition: str = ANNEX_B_EDITION
) -> Quantity:
    """The force in kN for the place where the barrier stands.

    >>> barrier_force(150, 2500, "ramp"), barrier_force(impact_force(2500), 2500, "ramp-end")
    (75.0, 303.75)
    """
    check_not_negative(gross_mass=gross_mass)
    force, place = _FORCE.check(force), LOCATION.check(location)
    if place == "level":
        return force
    rule = clause(place, edition)
    if place == "ramp":
        formula = from_constant(rule, "share") / PER_CENT * force
    else:
        formula = from_constant(rule, "factor") * force
        if not is_light(gross_mass, edition):
            rule = clause("ramp-end-heavy", edition)
    return derive("F_R", formula, "kN", say("F"), rule, reason=rule.text)


def line_load(force: float, edition: str = ANNEX_B_EDITION) -> Quantity:
    """A force in kN as kN/m, spread over the length that the standard gives.

    >>> line_load(150)
    100.0
    """
    rule = clause("force", edition)
    length = from_constant(rule, "length", "l")
    source = source_of(rule)._replace(citation=rule.citation._replace(equation=""))
    reason = say("spread", length=length.text)
    return derive(
        "q", _FORCE.check(force) / length, "kN/m", say("line_load"), source, reason=reason
    )


def height(
    gross_mass: float, location: str = "level", edition: str = ANNEX_B_EDITION
) -> Quantity | None:
    """Where the force acts, in m. None for heavier vehicles on a level floor.

    >>> height(2500), height(3000), height(3000, "ramp")
    (0.375, None, 0.61)
    """
    place = LOCATION.check(location)
    if not is_light(gross_mass, edition) and place == "level":
        return None
    above = from_constant(clause(place, edition), "height")
    return in_metres(above, "h", say("height"), decimals=3)


def printed_force(
    gross_mass: float,
    speed: float,
    vehicle_deformation: float,
    barrier_deformation: float,
    edition: str = ANNEX_B_EDITION,
) -> Quantity | None:
    """The rounded F in kN that the standard prints for one case; None for any other.

    >>> printed_force(2500, 4.5, 100, 0), printed_force(2500, 4.5, 100, 1)
    (150.0, None)
    """
    constants = clause("light", edition).constants
    case: tuple[float, ...] = (
        SPEED.check(speed),
        VEHICLE_DEFORMATION.check(vehicle_deformation),
        BARRIER_DEFORMATION.check(barrier_deformation),
    )
    printed_case = (constants["speed"].value, constants["deformation"].value, 0)
    if not is_light(gross_mass, edition) or case != printed_case:
        return None
    return from_constant(clause("rigid", edition), "force", "F", say("F_printed"))


def _or_assumed(field: Number, value: float | None, name: str, owner: Clause) -> Quantity:
    """The standard's own value gets a step, so that the working shows where it comes from."""
    assumed = from_constant(owner, name, field.symbol, field.label)
    if value is None:
        return assumed
    checked = field.check(value)
    return assumed if checked == assumed else checked
