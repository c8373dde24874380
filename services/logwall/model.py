"""A log wall as built and loaded: its timber, its piers and its loads."""

from typing import NamedTuple

from schemas.envelope import Step
from schemas.logwall import LogWallRequest
from schemas.wall import Opening
from services.basis.context import MaterialBasis
from services.basis.materials import TIMBER, Catalogue
from services.logwall import formulas, texts
from services.logwall.loads import Stretch, load_lines
from services.proof.mechanics import ASSUMED
from services.proof.refusal import Refusal

_LEAST_PIER = 100


class Pier(NamedTuple):
    id: str
    body: Stretch  # with the overhang
    loaded: Stretch  # up to the middle of each opening

    @property
    def length(self) -> float:
        return self.body.end - self.body.start

    @property
    def centre(self) -> float:
        return (self.body.start + self.body.end) / 2


class LogWall:
    def __init__(self, request: LogWallRequest, catalogue: Catalogue, written: bool) -> None:
        self.request = request
        self.openings = _in_order(request)
        self.basis = MaterialBasis(request, catalogue, written=written)
        self.findings = self.basis.findings
        self.timber = self.basis.stock(request.log.material, "/log", ("log", *TIMBER), request.log.width_mm)
        given = self.findings.inputs.given
        self.n = given("n", request.leaves, "-", "request /leaves")
        self.b = given("b", request.log.width_mm, "mm", "request /log/width_mm")
        self.h = given("h", request.log.height_mm, "mm", "request /log/height_mm")
        self.l = given("l", request.length_mm, "mm", "request /length_mm")
        self.height = given("H", request.height_mm, "mm", "request /height_mm")
        values = self.timber.grade.values
        self.sigma = self._log_value(
            "permissible_bearing_mpa", "sigma_perm", "N/mm2", min(2.5, values.get("f_c90_k_mpa", 0))
        )
        weight = min(4.0, 9.81e-3 * values.get("rho_mean_kg_per_m3", 0))
        self.gamma = self._log_value("unit_weight_kn_per_m3", "gamma", "kN/m3", weight)
        self.max_vertical, self.min_vertical = load_lines(
            "vertical", request.vertical_point_loads, request.vertical_line_loads, request.length_mm
        )
        self.max_horizontal, self.min_horizontal = load_lines(
            "horizontal", request.horizontal_point_loads, request.horizontal_line_loads, request.height_mm
        )
        self.whole = Pier("whole", Stretch(0.0, request.length_mm), Stretch(0.0, request.length_mm))
        self.piers = self._piers() if self.openings else []

    def _log_value(self, name: str, symbol: str, unit: str, otherwise: float) -> Step:
        """Strength classes have no such value; they get that of S10, or less if they are weaker or lighter."""
        if name in self.timber.grade.values:
            return self.basis.value(self.timber, name, symbol)
        self.findings.assume(texts.VALUE_OF_S10.fill(name=name, value=otherwise))
        return self.findings.inputs.given(symbol, otherwise, unit, ASSUMED)

    def _piers(self) -> list[Pier]:
        length, overhang, openings = self.request.length_mm, self.request.overhang_mm, self.openings
        starts = [-overhang, *(opening.x_mm + opening.width_mm for opening in openings)]
        ends = [*(opening.x_mm for opening in openings), length + overhang]
        borders = [0.0, *(opening.x_mm + opening.width_mm / 2 for opening in openings), length]
        names = ("left", "middle", "right") if len(openings) == 2 else ("left", "right")
        return [Pier(name, Stretch(starts[i], ends[i]), Stretch(*borders[i : i + 2])) for i, name in enumerate(names)]

    def weight_of(self, pier: Pier) -> float:
        return formulas.self_weight.plain(
            self.n["value"], self.b["value"], pier.length, self.height["value"], self.gamma["value"]
        )


def _in_order(request: LogWallRequest) -> list[Opening]:
    if len(request.openings) > 2:
        raise Refusal(
            "/openings",
            "out_of_scope",
            "The method has stability formulas for walls with no, one or two openings only. Split the wall at a cross "
            "wall's corner joint, and check each part.",
        )
    if request.length_mm <= 8 * request.log.width_mm:
        raise Refusal("/length_mm", "out_of_scope", "The method needs a wall longer than eight log widths.")
    if request.middle_joint_mm is not None and (
        request.corner_joints < 3 or request.middle_joint_mm >= request.length_mm
    ):
        raise Refusal(
            "/middle_joint_mm", "conflicting_fields", "A middle joint needs corner_joints 3, and lies on the wall."
        )
    ordered = sorted(enumerate(request.openings), key=lambda numbered: numbered[1].x_mm)
    reached = 0.0
    for index, opening in ordered:
        pointer = f"/openings/{index}"
        if opening.x_mm < reached + _LEAST_PIER:
            code, before = (
                ("openings_overlap", "the other opening") if reached else ("outside_wall", "the corner joint")
            )
            raise Refusal(f"{pointer}/x_mm", code, f"Leave a pier of at least {_LEAST_PIER} mm after {before}.")
        reached = opening.x_mm + opening.width_mm
        if opening.x_mm < (request.middle_joint_mm or 0) < reached:
            raise Refusal(
                "/middle_joint_mm", "conflicting_fields", "The middle joint lies in an opening. Move one of them."
            )
        if reached > request.length_mm - _LEAST_PIER:
            raise Refusal(
                f"{pointer}/width_mm",
                "outside_wall",
                f"Leave a pier of at least {_LEAST_PIER} mm before the corner joint.",
            )
        if opening.sill_mm + opening.height_mm >= request.height_mm:
            raise Refusal(
                f"{pointer}/height_mm", "outside_wall", "Sill and height leave no lintel. Make the opening lower."
            )
    return [opening for _, opening in ordered]
