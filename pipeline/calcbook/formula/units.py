"""Kinds of quantity, and the unit systems that they are printed in. Values are held in kgf and cm."""

from dataclasses import dataclass

GRAVITY = 9.80665


@dataclass(frozen=True)
class Kind:
    """A dimension, as powers of force and length."""

    force: int
    length: int
    angle: bool = False


NUMBER = Kind(0, 0)
ANGLE = Kind(0, 0, angle=True)
LENGTH = Kind(0, 1)
AREA = Kind(0, 2)
MODULUS = Kind(0, 3)
INERTIA = Kind(0, 4)
FORCE = Kind(1, 0)
MOMENT = Kind(1, 1)
LINE_LOAD = Kind(1, -1)
STRESS = Kind(1, -2)
DENSITY = Kind(1, -3)

_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}


@dataclass(frozen=True)
class Units:
    """A coherent system: a formula holds in it with no conversion factor."""

    force: str
    length: str
    per_kgf: float
    per_cm: float

    def factor(self, kind: Kind) -> float:
        return self.per_kgf**kind.force * self.per_cm**kind.length

    def label(self, kind: Kind) -> str:
        if kind.angle:
            return "°"
        length = self.length + _POWERS[abs(kind.length)] if kind.length else ""
        if not kind.force:
            return length
        if not length:
            return self.force
        label = f"{self.force}{'·' if kind.length > 0 else '/'}{length}"
        return "MPa" if label == "N/mm²" else label


KGF_CM = Units("kgf", "cm", 1, 1)
TF_CM = Units("tf", "cm", 1e-3, 1)
TF_M = Units("tf", "m", 1e-3, 1e-2)
N_MM = Units("N", "mm", GRAVITY, 10)
KN_M = Units("kN", "m", GRAVITY * 1e-3, 1e-2)


@dataclass(frozen=True)
class Style:
    """The units of a report: `small` for sections and stresses, `large` for loads."""

    small: Units
    large: Units

    def units(self, kind: Kind) -> Units:
        return self.large if kind in (FORCE, MOMENT, LINE_LOAD, DENSITY) else self.small

    def factor(self, kind: Kind) -> float:
        return self.units(kind).factor(kind)

    def label(self, kind: Kind) -> str:
        return self.units(kind).label(kind)


STYLES = {"kgf": Style(KGF_CM, TF_M), "si": Style(N_MM, KN_M)}
DEFAULT_STYLE = STYLES["kgf"]
