"""Requests for framed shear walls."""

from typing import Annotated, Literal

from pydantic import Field
from typing_extensions import TypeAliasType

from schemas.base import Category, Identifier, LoadDuration, MaterialName, Model
from schemas.request import CodeRequest
from schemas.sheathing import Sheathing

WallLayout = TypeAliasType("WallLayout", Literal["grid", "per_pier"])
RackingMethod = TypeAliasType("RackingMethod", Literal["method_a", "shear_fields"])


class Frame(Model):
    material: MaterialName = Field(description="Timber of the studs")
    plate_material: MaterialName | None = Field(None, description="Timber of the plates; that of the studs if left out")
    depth_mm: float = Field(ge=38, le=500, description="Depth of studs and plates, across the wall")
    stud_width_mm: float = Field(ge=24, le=300, description="Width of the inner studs")
    end_stud_width_mm: float | None = Field(
        None, ge=24, le=600, description="Width of the end studs; that of the inner studs if left out"
    )
    jamb_stud_width_mm: float | None = Field(
        None, ge=24, le=600, description="Width of the studs beside openings; the lesser of the other two if left out"
    )
    joint_stud_width_mm: float | None = Field(
        None, ge=24, le=300, description="Width of the inner studs under sheet joints; that of the others if left out"
    )
    plate_thickness_mm: float = Field(ge=24, le=240, description="Thickness of sole plate and top plate")
    stud_spacing_mm: float = Field(
        ge=200, le=1500, description="Stud spacing from the left end; the largest, if per_pier"
    )
    nogging_heights_mm: list[Annotated[float, Field(ge=100, le=8000)]] = Field(
        default_factory=list,
        max_length=10,
        description="Heights of rows of noggings above the foot of the wall, in every bay and fastened to the sheets",
    )
    size_factor: bool = Field(False, description="Use k_h on the studs' strength in bending and tension")
    system_factor: bool = Field(
        False, description="Use k_sys = 1.1 on evenly spaced inner studs; plates and sheets must share their load"
    )


class HorizontalJoint(Model):
    height_mm: float = Field(ge=100, le=8000, description="Height above the foot of the wall")
    blocked: bool = Field(False, description="Both sheet edges are fastened to blocking")
    blocking_width_mm: float | None = Field(
        None, ge=24, le=300, description="Width of the blocking; that of the inner studs if left out"
    )


class WallSheathing(Sheathing):
    """One side of a wall. Give `sheet_width_mm` or `sheet_widths_mm`."""

    sheet_width_mm: float | None = Field(
        None, ge=200, le=15_000, description="Sheet width as sold, repeated from the left; the last sheet is cut"
    )
    sheet_widths_mm: list[Annotated[float, Field(ge=20, le=15_000)]] | None = Field(
        None, min_length=1, max_length=150, description="Width of each sheet from the left, stud axis to stud axis"
    )
    horizontal_joints: list[HorizontalJoint] = Field(
        default_factory=list,
        max_length=5,
        description="Horizontal sheet joints; the method allows one, if it is blocked",
    )


class Opening(Model):
    x_mm: float = Field(ge=0, le=30_000, description="Left edge")
    width_mm: float = Field(ge=100, le=15_000, description="Width")
    sill_mm: float = Field(0.0, ge=0, le=8000, description="Sill height; 0 for a door")
    height_mm: float = Field(ge=100, le=8000, description="Height")


class TopPoint(Model):
    x_mm: float = Field(ge=0, le=30_000, description="Position from the left end stud")
    height_mm: float = Field(ge=300, le=8000, description="Height over the plates")


class HoldDown(Model):
    name: Identifier | None = Field(None, description="Name of the type, for schedules")
    stiffness_n_per_mm: float | None = Field(None, ge=100, le=10_000_000, description="Serviceability stiffness")
    design_resistance_kn: float | None = Field(
        None, ge=0.1, le=1000, description="Design tension resistance, for every load duration that lifts a stud"
    )


class Straps(Model):
    """Steel straps over the butt joints of blocking. Without a resistance there are none."""

    strap_resistance_kn: float | None = Field(
        None, ge=0.1, le=1000, description="Design tension resistance of a strap; no strap if left out"
    )
    strap_stiffness_n_per_mm: float | None = Field(
        None, ge=100, le=10_000_000, description="Stiffness of a strap over one joint; 10 000 if left out"
    )


class Blocking(Straps):
    """Timbers of the inner studs' section between the studs of the piers, fastened like a sheet edge."""

    height_mm: float = Field(ge=50, le=8000, description="Height of its axis; that of a sill or a head")
    from_mm: float | None = Field(None, ge=0, le=30_000, description="Start; the wall's left end if left out")
    to_mm: float | None = Field(None, ge=0, le=30_000, description="End; the wall's right end if left out")


Positions = list[Annotated[float, Field(ge=0, le=30_000)]]


class WallConstruction(Model):
    frame: Frame = Field(description="Studs and plates")
    layout: WallLayout = Field(
        "grid", description="Studs and sheets run on one grid from the left, or start afresh in each pier"
    )
    hold_down: HoldDown | None = Field(
        None, description="The anchor: at each end of every segment, or where shear fields place it"
    )
    racking_method: RackingMethod = Field(
        "method_a", description="Method A, or shear fields, which count weight and need hold-downs only where placed"
    )
    opening_blocking: Straps | None = Field(
        None, description="For shear fields: blocking at every sill and head, through the piers beside the opening"
    )
    self_weight_kn_per_m: float | None = Field(
        None, ge=0, le=30, description="Self-weight; from the build-up if left out"
    )
    edge_fastener_increase: bool = Field(False, description="Use the factor 1.2 on edge fasteners")
    k_c90: float | None = Field(None, ge=1, le=1.75, description="Bearing factor of the sole plate; 1 if left out")
    stiff_support: bool = Field(False, description="The wall stands directly on a stiff support, such as a slab")
    discrete_supports: bool = Field(
        False, description="The sole plate rests on separate supports, which allows a k_c90 above 1.25 (glulam 1.5)"
    )


class BareWall(WallConstruction):
    length_mm: float = Field(ge=300, le=30_000, description="Length between the axes of the end studs")
    height_mm: float = Field(ge=300, le=8000, description="Height over the plates; the greatest, if the top slopes")
    top_profile: list[TopPoint] = Field(
        default_factory=list,
        max_length=20,
        description="Points of a sloping top from x = 0 to the length, with straight lines between; level if left out",
    )
    storey_height_mm: float | None = Field(
        None, ge=300, le=9000, description="Lever arm of the horizontal force; the mean height if left out"
    )
    stud_positions_mm: Positions | None = Field(
        None, max_length=150, description="Axes of the inner studs, in place of those at stud_spacing_mm"
    )
    openings: list[Opening] = Field(default_factory=list, max_length=20, description="Openings, jamb axis to jamb axis")
    hold_down_positions_mm: Positions | None = Field(
        None, max_length=150, description="For shear fields: the anchored studs, or none; the two ends if left out"
    )
    blocking: list[Blocking] = Field(default_factory=list, max_length=40, description="For shear fields: blocking")


class Wall(BareWall):
    length_mm: float = Field(
        ge=50, le=30_000, description="Length between the axes of the end studs; at least 300 if the wall braces"
    )
    sheathing: list[WallSheathing] = Field(min_length=1, max_length=2, description="One or two sheathed sides")
    bracing: bool = Field(True, description="False for a wall that carries vertical load but no horizontal force")


class PointLoad(Model):
    x_mm: float = Field(ge=0, le=30_000, description="Position from the left end stud")
    force_kn: float = Field(ge=-2000, le=2000, description="Force, positive downwards")


class BaseTilt(Model):
    """The tilt that an action gives the wall's base. It always adds to the drift."""

    anchors_mm_per_m: float = Field(0.0, ge=0, le=1000, description="From the stretch of anchors below")
    timber_mm_per_m: float = Field(0.0, ge=0, le=1000, description="From the strain of plates and studs below")


class Loads(Model):
    horizontal_kn: float = Field(
        0.0,
        ge=-2000,
        le=2000,
        description="Force along the wall. It acts in both directions; in a named wind case, towards +x if positive",
    )
    line_load_kn_per_m: float = Field(0.0, ge=-200, le=500, description="Vertical line load, positive downwards")
    point_loads: list[PointLoad] = Field(default_factory=list, max_length=400, description="Vertical point loads")
    overturning_loads: list[PointLoad] = Field(
        default_factory=list,
        max_length=400,
        description="Stud forces of a shear wall above, for a force towards +x; they reverse with the force",
    )
    face_pressure_kn_per_m2: float = Field(
        0.0, ge=-10, le=10, description="Wind pressure or suction on the wall's face"
    )
    compression_only_loads: list[PointLoad] = Field(
        default_factory=list,
        max_length=400,
        description="Downward point loads that count for bearing and buckling, but hold nothing down and cause no sway",
    )
    base_tilt: BaseTilt | None = Field(None, description="Tilt of the wall's base; none if left out")


class WallAction(Loads):
    """Characteristic loads. Entries of the same category act together, unless they name different wind cases."""

    category: Category = Field(description="Category of action")
    braced_vertical_kn: float = Field(
        0.0, ge=0, le=100_000, description="Vertical load on members that this wall braces"
    )
    case: Identifier | None = Field(
        None, description="Name of a wind case. Cases exclude each other, and each acts one way, with its true signs"
    )


class DesignLoads(Loads):
    """One design combination, taken as it is."""

    load_duration: LoadDuration = Field(description="Duration of the shortest action in the combination")
    stabilising_line_load_kn_per_m: float = Field(
        0, ge=0, le=500, description="Part of the line load that is sure to hold the wall down, such as 0.9 G"
    )
    quasi_permanent_horizontal_kn: float | None = Field(
        None, ge=0, le=2000, description="Part of the horizontal force that causes creep"
    )


class DriftLimits(Model):
    """Each limit is the storey height divided by this number."""

    instantaneous: float = Field(200.0, ge=50, le=2000, description="Instantaneous drift, h/…")
    final: float = Field(150.0, ge=50, le=2000, description="Final drift, h/…")
    ultimate: float = Field(100.0, ge=100, le=2000, description="Ultimate drift, h/…")


USUAL_DRIFT_LIMITS = DriftLimits()


class WallLoading(CodeRequest):
    actions: list[WallAction] | None = Field(
        None, min_length=1, max_length=200, description="Characteristic actions; give these or design_loads"
    )
    design_loads: DesignLoads | None = Field(None, description="Design loads; give these or actions")
    own_sway: bool = Field(True, description="Add 1/200 of the wall's own vertical load to the horizontal force")
    sway_ratio: float = Field(70.0, ge=20, le=500, description="Sway of the braced members, 1/…")
    drift_limits: DriftLimits = Field(
        default_factory=lambda: USUAL_DRIFT_LIMITS, description="Limits of the drift proofs"
    )


class WallRequest(WallLoading):
    wall: Wall = Field(description="Wall")
