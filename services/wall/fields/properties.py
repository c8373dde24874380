"""What a building needs of a wall's shear fields before it has any load."""

from dataclasses import dataclass

from services.basis.codes import Code
from services.members.loading import Array
from services.proof.formula import SCRATCH
from services.wall.fields.analysis import flow_resistance
from services.wall.fields.energy import Fields, fields_of
from services.wall.fields.states import Load
from services.wall.model import WallModel


@dataclass(frozen=True, slots=True, eq=False)
class FieldProperties:
    fields: Fields
    flow: float  # f under wind
    lever_arm: float
    overhang: float  # of the wall beyond the axis of an end stud
    code: Code

    @property
    def anchors(self) -> list[int]:
        return list(self.fields.grid.anchors)

    def load(self, force: float, sign: int, heads: Array) -> Load:
        return Load(force, sign, heads, self.flow)


def field_properties(model: WallModel, anchors: list[int] | None = None) -> FieldProperties:
    code = model.basis.code
    flow = flow_resistance(model, SCRATCH, code.categories["wind"].duration)["value"]
    fields = fields_of(model, SCRATCH, anchors)
    return FieldProperties(fields, flow, model.h_storey["value"], model.layout.widths.end / 2, code)
