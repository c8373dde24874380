"""Reading an IFC model, and checking the house in it. Points are in the model's world coordinates."""

from typing import Annotated, Literal, NotRequired

from pydantic import Field
from typing_extensions import TypeAliasType, TypedDict

from schemas.base import Identifier, Model
from schemas.building_results import PlanForce
from schemas.envelope import Verdict
from schemas.handover import Place
from schemas.house_design import HouseDesignRequest, HouseDesignResponse
from schemas.ifc_project import IfcProject
from schemas.site import Wind

ElementKind = TypeAliasType(
    "ElementKind", Literal["wall", "curtain_wall", "slab", "roof", "beam", "column", "chimney", "proxy"]
)
# An element with several uses has the first of them as its role.
ElementRole = TypeAliasType(
    "ElementRole",
    Literal[
        "unread",
        "bracing",
        "carrying",
        "gable",
        "knee_wall",
        "lining",
        "partition",
        "parapet",
        "floor",
        "roof",
        "beam",
        "post",
        "rooftop",
        "joist",
        "in_wall",
        "base",
        "outside",
        "detached",
        "left_out",
    ],
)
DraftNoteKind = TypeAliasType("DraftNoteKind", Literal["repair", "guess", "missing"])
CauseKind = TypeAliasType("CauseKind", Literal["failure", "missing"])
IfcFile = TypeAliasType("IfcFile", Literal["report", "model", "bcf"])


class HouseDraft(HouseDesignRequest):
    """A request for /building/design. It has no wind, snow and base height if the project has no site."""

    wind: Wind | None = Field(None, description="Wind")  # type: ignore[assignment]


class IfcReadRequest(Model):
    model_base64: str = Field(min_length=1, description="The .ifc or .ifczip file, in base64")
    project: IfcProject | None = Field(None, description="The example project without its site, if left out")


class IfcCheckRequest(IfcReadRequest):
    draft: HouseDraft | None = Field(None, description="An edited draft, sized in place of the derived one")
    settled: list[Identifier] = Field(
        default_factory=list, max_length=500, description="Ids of `missing` notes that the engineer has dealt with"
    )
    files: list[IfcFile] = Field(default_factory=list, max_length=3, description="The files that the answer is to hold")


class ClearOpening(TypedDict):
    id: NotRequired[Annotated[str, Field(description="GlobalId; absent for a hole in the wall's body")]]
    x_mm: Annotated[float, Field(description="Near edge, from the wall's start")]
    width_mm: float
    sill_mm: Annotated[float, Field(description="Above the wall's foot")]
    height_mm: float


class IfcElement(TypedDict):
    id: Annotated[str, Field(description="GlobalId, with ~2, ~3, … after one that the model repeats")]
    kind: ElementKind
    name: str
    type_name: str
    role: ElementRole
    reason: str
    members: Annotated[list[str], Field(description="Ids of what stands for it in the draft")]
    start: NotRequired[Annotated[Place, Field(description="Of a wall's or beam's centre line, or a column's axis")]]
    end: NotRequired[Place]
    thickness_mm: NotRequired[float]
    base_mm: NotRequired[Annotated[float, Field(description="Height of its lowest point")]]
    top_mm: NotRequired[float]
    openings: list[ClearOpening]


class DraftNote(TypedDict):
    id: Annotated[str, Field(description="Unique in the answer")]
    kind: Annotated[DraftNoteKind, Field(description="`missing` is a part of the house that the draft lacks")]
    message: str
    elements: Annotated[list[str], Field(description="Ids of the elements concerned")]


class DraftLevel(TypedDict):
    storey: str
    base_mm: Annotated[float, Field(description="Height in the model")]
    top_mm: float


class IfcReadResponse(TypedDict):
    ifc_schema: str
    plan_rotation_deg: Annotated[float, Field(description="From the model's x to the plan's own, anticlockwise")]
    levels: list[DraftLevel]
    elements: list[IfcElement]
    notes: Annotated[list[DraftNote], Field(description="Every repair and guess, and what the draft lacks")]
    draft: NotRequired[Annotated[HouseDraft, Field(description="Absent if the walls form no storey")]]
    translations: NotRequired[Annotated[dict[str, str], Field(description="With ?translate=de: the German texts")]]


class ElementOutcome(TypedDict):
    """The worst of the members that stand for an element, with their lintels."""

    id: str
    role: Annotated[ElementRole, Field(description="As sized: a wall that need not brace is `carrying`")]
    build_up: NotRequired[str]
    verdict: NotRequired[Verdict]
    utilisation: NotRequired[float]
    governing: NotRequired[str]
    hold_downs: Annotated[list[PlanForce], Field(description="Each stud that lifts, with its design uplift")]


class Cause(TypedDict):
    id: Annotated[str, Field(description="Id of the proof, rule, note or error")]
    kind: CauseKind
    message: str
    elements: list[str]


class IfcCheckResponse(TypedDict):
    verdict: Verdict
    utilisation: NotRequired[float]
    governing: NotRequired[str]
    causes: Annotated[list[Cause], Field(description="Why the house does not pass; empty if it does")]
    outcomes: Annotated[list[ElementOutcome], Field(description="For each element, under its id")]
    reading: Annotated[IfcReadResponse, Field(description="What /ifc/read answers")]
    design: NotRequired[
        Annotated[HouseDesignResponse, Field(description="The sizing, with the notes; absent if it refused the draft")]
    ]
    report_base64: NotRequired[Annotated[str, Field(description="The PDF; absent without a sizing")]]
    model_base64: NotRequired[Annotated[str, Field(description="The model with its results, as an .ifc file")]]
    bcf_base64: NotRequired[Annotated[str, Field(description="The causes and guesses, as BCF 2.1")]]
    translations: NotRequired[Annotated[dict[str, str], Field(description="With ?translate=de: the German texts")]]
