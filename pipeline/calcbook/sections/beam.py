"""A frame beam's cross-section. Its RC part has +y upwards."""

from dataclasses import dataclass, replace
from functools import cached_property

from calcbook.sections.errors import MisfitError
from calcbook.sections.materials import Bars, Hoop, Steel
from calcbook.sections.outline import Rectangle
from calcbook.sections.rc import RcSection
from calcbook.sections.shapes import Shape

SLAB_COVER, LAYER_GAP = 2.0, 2.5


@dataclass(frozen=True)
class Slab:
    """The slab cast with a beam. `bars` are those of one layer that run along the beam.

    `span` is the beam's clear span and `gap` the clear distance to the next web; either may be unknown.
    """

    thickness: float
    bars: Hoop
    layers: int = 2
    sides: int = 2
    span: float | None = None
    gap: float | None = None

    @property
    def overhang(self) -> float:
        """The effective flange on each side that has slab."""
        by_thickness, by_span = (8, 8) if self.sides == 2 else (6, 12)
        limits = (by_thickness * self.thickness, self.gap and self.gap / 2, self.span and self.span / by_span)
        return min(limit for limit in limits if limit)

    @property
    def area(self) -> float:
        return self.sides * self.layers * self.overhang * self.bars.size.area / self.bars.spacing

    @property
    def bar_depth(self) -> float:
        """From the top to the bars' centroid. A single layer is the top one."""
        return self.thickness / 2 if self.layers == 2 else SLAB_COVER + self.bars.size.diameter / 2


@dataclass(frozen=True)
class BeamConcrete:
    """`bar_edge` runs from the top or bottom face to the centroid of the bars there."""

    outline: Rectangle
    fc: float
    fyr: float
    cover: float
    top: Bars
    bottom: Bars
    bar_edge: float
    layers: int
    hoop: Hoop | None
    legs: int
    fyh: float = 4200.0
    slab: Slab | None = None
    hoop_mid: Hoop | None = None

    def __post_init__(self) -> None:
        if self.lever_arm <= 0 or self.bar_edge < self.cover:
            raise MisfitError(
                "主筋位置不在斷面之保護層內", "the bars do not lie inside the section's cover", "bar_edge"
            )
        for name, bars in (("top_bars", self.top), ("bottom_bars", self.bottom)):
            if self.clear_spacing(bars) < 0:
                raise MisfitError(
                    "主筋排不進梁寬；多層配置請填 bar_layers",
                    "the bars overlap across the width; set bar_layers if they lie in layers",
                    name,
                )
        if self.slab and not 2 * SLAB_COVER < self.slab.thickness < self.outline.h:
            raise MisfitError(
                "版厚須大於 4 cm 且小於梁深", "the slab must be over 4 cm thick, and thinner than the beam", "slab"
            )

    @property
    def lever_arm(self) -> float:
        return self.outline.h - 2 * self.bar_edge

    @property
    def hogging_area(self) -> float:
        """The bars in tension under a hogging moment."""
        return self.top.area + (self.slab.area if self.slab else 0.0)

    @property
    def faces(self) -> tuple[Bars, Bars]:
        return self.top, self.bottom

    @property
    def effective_depth(self) -> float:
        return self.outline.h - self.bar_edge

    @property
    def largest_bar(self) -> float:
        return max(bars.size.diameter for bars in self.faces)

    @property
    def smallest_bar(self) -> float:
        return min(bars.size.diameter for bars in self.faces)

    @property
    def bar_cover(self) -> float:
        """Clear cover to the longitudinal bars."""
        return (self.outline.b - self.inner_width) / 2

    @property
    def inner_width(self) -> float:
        return self.outline.b - 2 * self.cover - 2 * (self.hoop.size.diameter if self.hoop else 0)

    @property
    def leg_spacing(self) -> float:
        """Between the centres of the hoops' legs, spread evenly across the beam."""
        return (self.outline.b - self.cover - self.bar_cover) / (self.legs - 1)

    def per_layer(self, bars: Bars) -> int:
        """The layers are equal, but a face's first two bars lie in its two corners."""
        return max(-(-bars.count // self.layers), min(bars.count, 2))

    def layers_of(self, bars: Bars) -> int:
        return -(-bars.count // self.per_layer(bars))

    def most_in_layer(self, bars: Bars) -> int:
        clear = max(bars.size.diameter, LAYER_GAP)
        return max(int((self.inner_width + clear) / (bars.size.diameter + clear)), 1)

    def outer_layer(self, bars: Bars) -> int:
        """The face with fewer bars fills its outer layer first, up to the other face's number."""
        fullest = max(map(self.per_layer, self.faces))
        return max(self.per_layer(bars), min(bars.count, fullest, self.most_in_layer(bars)))

    def outer_clear_spacing(self, bars: Bars) -> float:
        return self._clear_spacing(bars, self.outer_layer(bars))

    @property
    def least_cover(self) -> float:
        """To the hoops: at the sides, or at the top or bottom if `bar_edge` leaves less however the bars are layered."""

        def over(bars: Bars) -> float:
            full, diameter = max(self.most_in_layer(bars), self.per_layer(bars)), bars.size.diameter
            layers = [at // full for at in range(bars.count)]
            return self.bar_edge - (diameter + LAYER_GAP) * sum(layers) / bars.count - diameter / 2

        return min(self.cover, *(over(bars) - (self.bar_cover - self.cover) for bars in self.faces))

    def clear_spacing(self, bars: Bars) -> float:
        return self._clear_spacing(bars, self.per_layer(bars))

    def _clear_spacing(self, bars: Bars, count: int) -> float:
        return (self.inner_width - count * bars.size.diameter) / max(count - 1, 1)

    def pitch(self, bars: Bars) -> float:
        """Between centres in a layer, with the bars spread evenly."""
        return self.clear_spacing(bars) + bars.size.diameter

    def layer_pitch(self, bars: Bars) -> float:
        """Between the layers' centres: what `bar_edge` implies, and no less than the bars need."""
        diameter = bars.size.diameter
        implied = 2 * (self.bar_edge - self.bar_cover - diameter / 2) / max(self.layers - 1, 1)
        return max(implied, diameter + max(diameter, 2.5))

    def bays_between_legs(self, bars: Bars) -> int:
        """The most bar spacings between two legs, each of which hooks a bar."""
        bays = max(self.outer_layer(bars) - 1, 1)
        return -(-bays // min(self.legs - 1, bays))

    def corner_bars(self, bars: Bars, clear: float) -> list[tuple[float, float]]:
        """The centres in one quadrant, with the bars drawn into the corners at a clear spacing."""
        diameter, level = bars.size.diameter, self.lever_arm / 2
        across = [
            (self.inner_width - diameter) / 2 - n * (diameter + clear) for n in range(-(-self.per_layer(bars) // 2))
        ]
        outermost = level + (self.layers - 1) / 2 * self.layer_pitch(bars)
        levels = [outermost - n * self.layer_pitch(bars) for n in range(self.layers_of(bars))]
        return [(max(x, 0.0), y) for x in across for y in levels]

    def flanged_part(self, modulus: float, overstrength: float, hogging: bool) -> RcSection:
        """With the slab, if any: its bars when hogging, and its width in compression when sagging."""
        web, slab, (b, h) = self.rc_part(modulus, overstrength), self.slab, (self.outline.b, self.outline.h)
        if slab is None:
            return web
        if hogging:
            return replace(web, bars=(*web.bars, (0.0, h / 2 - slab.bar_depth, slab.area)))
        return replace(web, outline=Rectangle(b + slab.sides * slab.overhang, h))

    def rc_part(self, modulus: float, overstrength: float = 1.0) -> RcSection:
        level = self.lever_arm / 2
        bars = [
            (0.0, y, bars.size.area)
            for y, bars in ((level, self.top), (-level, self.bottom))
            for _ in range(bars.count)
        ]
        return RcSection(self.outline, tuple(bars), self.fc, overstrength * self.fyr, modulus)


@dataclass(frozen=True)
class BeamSection:
    name: str
    type: str
    shape: Shape | None
    steel: Steel | None
    plastic_modulus: float
    concrete: BeamConcrete | None
    anchorage: str | None

    def __post_init__(self) -> None:
        if self.shape and self.concrete and self.shape.cover(self.concrete.outline) < self.concrete.cover - 1e-6:
            raise MisfitError(
                f"{self.shape} 放不進梁斷面", f"{self.shape} does not fit inside the beam's cover", "steel"
            )

    @cached_property
    def envelope(self) -> Rectangle:
        if self.concrete:
            return self.concrete.outline
        assert self.shape
        return Rectangle(self.shape.first.bf, self.shape.first.d)

    def __str__(self) -> str:
        concrete = self.concrete
        size = f"{concrete.outline.b:g}×{concrete.outline.h:g} cm {concrete.top}/{concrete.bottom}" if concrete else ""
        return " ".join(
            filter(None, (f"{self.name}:", size, str(self.shape or ""), self.steel.designation if self.steel else ""))
        )
