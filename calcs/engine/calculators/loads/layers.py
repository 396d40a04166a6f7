"""A wall's weight and centroid: entered, or built up from layers."""

from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple, Self

from pydantic import model_validator

from ... import units as u
from ...basis import STATICS, Source
from ...inputs import Model, choice, group, number, quantity, rows, text
from ...schema import Invalid
from ...sheet import Sheet
from ...sheet.memory import remembered
from .materials import MATERIALS, WALLS

if TYPE_CHECKING:
    MaterialName = str
    WallName = str
else:
    MaterialName, WallName = Literal[tuple(MATERIALS)], Literal[tuple(WALLS)]

LayerStage = Literal["back-up", "cladding"]
ENTERED = Source("Entered")


class OwnMaterial(Model):
    material: MaterialName = choice("Material")
    weight: float = quantity(
        u.PRESSURE, "Weight", "0 psf", "300 psf", help="At the library's thickness."
    )


class Layer(Model):
    material: MaterialName | None = choice("Material", None, "Or give a weight and a thickness.")
    name: str = text("Description", "")
    thickness: float | None = quantity(
        u.LENGTH, "Thickness", "0 in", "36 in", None, "By default, the material's."
    )
    weight: float | None = quantity(
        u.PRESSURE, "Weight", "0 psf", "500 psf", None, "By default, the material's."
    )
    stage: LayerStage | None = choice(
        "Part of the", None, "The back-up is built first. By default, as is usual for the material."
    )

    @model_validator(mode="after")
    def _described(self) -> Self:
        for field in ("thickness", "weight"):
            if self.material is None and getattr(self, field) is None:
                raise Invalid(field, "is required unless a material is chosen")
        return self

    def scale(self) -> float:
        """Its weight as a multiple of its material's."""
        usual = MATERIALS[self.material or ""]
        return self.thickness / usual.thickness if usual.solid and self.thickness is not None else 1


class Openings(Model):
    share: float = number("Share of the wall's area", 0, 0.95, help="0.3 for 30%.")
    layout: Literal["punched", "ribbon"] = choice(
        "Layout", "punched",
        "Between punched openings the wall is solid, so only the beam gets the deduction.",
    )  # fmt: skip
    weight: float = quantity(u.PRESSURE, "Weight of the windows", "0 psf", "100 psf", "10 psf")


class Placed(NamedTuple):
    """A layer with every value settled. `centre` is beyond the slab edge."""

    name: str
    stage: LayerStage
    thickness: float
    weight: float
    centre: float
    source: Source


class Mass(NamedTuple):
    """A weight per unit of wall area, and where it acts beyond the slab edge."""

    weight: float
    offset: float


class BuildUp(Model):
    weight: float | None = quantity(
        u.PRESSURE, "Weight", "0 psf", "500 psf", None, "Or choose a usual wall, or list layers."
    )
    centroid: float | None = quantity(
        u.LENGTH, "Centroid beyond the slab edge", "-24 in", "60 in", None,
        "Goes with the weight. Outward is positive.",
    )  # fmt: skip
    build_up: WallName | None = choice("Usual wall", None)
    layers: tuple[Layer, ...] = rows("Layers", 20, help="From the inside out, with air spaces.")
    inner_face: float | None = quantity(
        u.LENGTH, "Inner face beyond the slab edge", "-36 in", "36 in", None,
        "Of the first layer. Negative if it stands on the slab.",
    )  # fmt: skip
    openings: Openings | None = group("Openings", None)

    @model_validator(mode="after")
    def _one_description(self) -> Self:
        if (self.weight is not None) + (self.build_up is not None) + bool(self.layers) != 1:
            raise Invalid("weight", "give one of a weight, a usual wall, or layers")
        if (self.weight is None) != (self.centroid is None):
            raise Invalid("centroid", "goes with an entered weight; layers give their own")
        if self.layers and self.inner_face is None:
            raise Invalid("inner_face", "is required with layers")
        if self.weight is not None and self.inner_face is not None:
            raise Invalid("inner_face", "goes with layers; an entered weight has a centroid")
        return self

    def _listed(self) -> tuple[tuple[Layer, ...], float]:
        """The layers and their inner face, with a usual wall written out."""
        if self.build_up is None:
            return self.layers, self.inner_face or 0.0
        wall = WALLS[self.build_up]
        layers = tuple(
            Layer.model_validate({"material": name, "stage": stage})
            for stage, names in (("back-up", wall.backup), ("cladding", wall.cladding))
            for name in names
        )
        return layers, wall.inner_face if self.inner_face is None else self.inner_face

    def with_materials(self, changes: tuple[OwnMaterial, ...]) -> Self:
        """With the project's weights in place of the library's. Itself, if none concerns it."""
        own = {change.material: change.weight for change in changes}
        layers, face = self._listed() if own else ((), 0.0)
        changed = tuple(
            layer.replace(weight=own[layer.material] * layer.scale())
            if layer.material in own and layer.weight is None
            else layer
            for layer in layers
        )
        if changed == layers:
            return self
        return self.replace(build_up=None, layers=changed, inner_face=face)

    @cached_property
    def stack(self) -> tuple[Placed, ...]:
        if self.weight is not None:
            return (Placed("Wall", "cladding", 0.0, self.weight, self.centroid or 0.0, ENTERED),)
        layers, face = self._listed()
        placed = []
        for layer in layers:
            placed.append(_place(layer, face))
            face += placed[-1].thickness
        return tuple(placed)


def _place(layer: Layer, face: float) -> Placed:
    thickness, weight, source, stage = layer.thickness, layer.weight, ENTERED, layer.stage
    if layer.material is not None:
        usual = MATERIALS[layer.material]
        thickness = usual.thickness if thickness is None else thickness
        stage = stage or ("back-up" if usual.backup else "cladding")
        if weight is None:
            weight, source = usual.psf * u.PSF * layer.scale(), usual.source
    name, thickness = layer.name or layer.material or "Layer", thickness or 0.0
    return Placed(name, stage or "cladding", thickness, weight or 0.0, face + thickness / 2, source)


@remembered
def solid_mass(s: Sheet, wall: BuildUp, stage: LayerStage) -> Mass:
    """Of the layers of one stage, with no deduction for openings."""
    layers = [(n, x) for n, x in enumerate(wall.stack, 1) if x.stage == stage and x.weight]
    if len(layers) < 2:
        return Mass(layers[0][1].weight, layers[0][1].centre) if layers else Mass(0.0, 0.0)
    s, mark = s.scope(), stage[0]
    s.let(u.PRESSURE, **{f"p_{n}": layer.weight for n, layer in layers})
    s.let(u.LENGTH, **{f"e_{n}": layer.centre for n, layer in layers})
    total = " + ".join(f"p_{n}" for n, _ in layers)
    moment = " + ".join(f"p_{n} * e_{n}" for n, _ in layers)
    return Mass(
        s.step(f"p_{mark}", total, u.PRESSURE, f"Weight of the {stage}", STATICS),
        s.step(f"e_{mark}", f"({moment}) / p_{mark}", u.LENGTH, "Its centroid", STATICS),
    )


def with_openings(s: Sheet, solid: Mass, openings: Openings | None, stage: LayerStage) -> Mass:
    """Averaged over the gross area. Windows go in with the cladding, and in its plane."""
    if openings is None or not (solid.weight or stage == "cladding"):
        return solid
    s = s.scope()
    s.let(u.NUMBER, r_o=openings.share)
    s.let(u.PRESSURE, p=solid.weight, p_win=openings.weight)
    formula = "(1 - r_o) * p + r_o * p_win" if stage == "cladding" else "(1 - r_o) * p"
    label = f"Weight of the {stage}, with openings"
    return Mass(s.step(f"p_{stage[0]}_net", formula, u.PRESSURE, label, STATICS), solid.offset)


def list_layers(s: Sheet, wall: BuildUp, title: str = "") -> None:
    if wall.weight is not None:
        return
    for source in {layer.source for layer in wall.stack}:
        s.result.references[id(source)] = source
    s.table(
        title,
        ["Layer", "Stage", "Thickness", "Weight p", "Centre e, beyond the slab edge", "Source"],
        lambda: [
            (f"{n}. {x.name}", x.stage, s.show(x.thickness, u.LENGTH),
             s.show(x.weight, u.PRESSURE), s.show(x.centre, u.LENGTH), x.source.text)
            for n, x in enumerate(wall.stack, 1)
        ],
    )  # fmt: skip
