"""What every answer shares. Results are TypedDicts, so that the core builds what goes out without a copy."""

from typing import Annotated, Literal, NotRequired

from pydantic import Field
from typing_extensions import TypeAliasType, TypedDict

Verdict = TypeAliasType("Verdict", Literal["pass", "fail", "incomplete"])
LimitKind = TypeAliasType("LimitKind", Literal["minimum", "maximum"])


class Quantity(TypedDict):
    symbol: str
    value: float
    unit: str


class Step(TypedDict):
    """One line of a derivation, in N and mm. Each input is the value of the earlier step with that symbol."""

    symbol: str
    expression: NotRequired[
        Annotated[str, Field(description="Arithmetic over the inputs; absent for a value from a table or the request")]
    ]
    inputs: NotRequired[dict[str, float]]
    value: float
    unit: str
    clause: Annotated[str, Field(description="The rule applied, or where the value came from")]
    heading: NotRequired[Annotated[str, Field(description="On the first step of a group: what the group derives")]]


class Proof(TypedDict):
    """One proof, for its governing member and combination."""

    id: str
    title: str
    clause: str
    location: str
    combination: str
    demand: Quantity
    resistance: Quantity
    utilisation: float
    ok: bool
    steps: NotRequired[list[Step]]


class Detailing(TypedDict):
    """A rule of construction, where it is tightest. A broken one fails the verdict but has no utilisation."""

    id: str
    title: str
    clause: str
    location: NotRequired[str]
    limit: LimitKind
    required: float
    provided: float
    unit: str
    ok: bool


class Note(TypedDict):
    id: str
    message: str
    required: NotRequired[
        Annotated[bool, Field(description="True under not_checked, for what a pass cannot do without")]
    ]


class Meta(TypedDict):
    version: str
    code: NotRequired[str]
    materials_version: str
    input_sha256: Annotated[str, Field(description="SHA-256 of the request in canonical form")]


class Envelope(TypedDict):
    label: NotRequired[str]
    verdict: Verdict
    utilisation: NotRequired[Annotated[float, Field(description="η, the largest of the proofs")]]
    governing: NotRequired[Annotated[str, Field(description="Id of the proof with the largest η")]]
    proofs: list[Proof]
    steps: NotRequired[Annotated[list[Step], Field(description="Steps that come before those of any proof")]]
    detailing: list[Detailing]
    warnings: list[Note]
    assumptions: list[Note]
    not_checked: list[Note]
    meta: Meta
    translations: NotRequired[
        Annotated[dict[str, str], Field(description="With ?translate=de: each text of the answer, and its German form")]
    ]
