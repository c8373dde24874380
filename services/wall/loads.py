"""A wall's loads: one case for each category of action or named wind case, with its sway and its share on each stud."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from schemas.base import Category
from schemas.envelope import Step
from schemas.wall import BaseTilt, DesignLoads, Loads, PointLoad, WallAction, WallLoading
from services.basis.codes import CategoryRow
from services.basis.combinations import Combination, Combiner
from services.basis.context import Basis
from services.proof.formula import Page, Product
from services.proof.mechanics import STATICS, quotient
from services.proof.refusal import Refusal
from services.sheathing import GERMAN_WALLS
from services.wall import formulas, texts
from services.wall.actions import PlainAction, PlainPoints, PlainTilt
from services.wall.layout import Layout
from services.wall.model import WallModel
from services.wall.self_weight import self_weight

Action = WallAction | PlainAction
AnyLoads = Loads | PlainAction
PointLoads = list[PointLoad] | PlainPoints
Entries = list[tuple[str, Action]]
Points = list[tuple[float, float]]


@dataclass(slots=True)
class LoadCase:
    """Characteristic loads of one category, or the design loads. Points are (x in mm, force in N)."""

    row: CategoryRow
    source: str
    line: Step | None = None
    points: Points = field(default_factory=list)
    overturning: Points = field(default_factory=list)
    face: Step | None = None
    direct: Step | None = None
    horizontal: Step | None = None  # the size of the direct force and sway
    pressing: Points = field(default_factory=list)  # for compression only
    anchor_tilt: Step | None = None
    timber_tilt: Step | None = None
    # A named wind case: its direct force keeps its sign, and only its sway reverses.
    name: str | None = None
    one_way: Step | None = None
    sway: Step | None = None

    @property
    def either_way(self) -> Step | None:
        return self.sway if self.name else self.horizontal

    def on_studs(self, layout: Layout) -> list[float]:
        if not self.line:
            return spread(self.points, layout, [0.0] * len(layout.studs))
        q = self.line["value"]
        return spread(self.points, layout, [q * stud.tributary for stud in layout.studs])


def spread(points: Points, layout: Layout, forces: list[float]) -> list[float]:
    """The forces of the studs with point loads added, by the lever rule."""
    if not points:
        return forces
    positions, forces = layout.positions, forces.copy()
    for x, force in points:
        bay = (bisect_right(positions, x) or 1) - 1
        if x == positions[bay] or len(positions) == 1:
            forces[bay] += force
        else:
            right = formulas.lever_rule.plain(force, x - positions[bay], positions[bay + 1] - positions[bay])
            forces[bay] += force - right
            forces[bay + 1] += right
    return forces


def point_share(page: Page, symbol: str, source: str, points: Points, layout: Layout, stud: int) -> Step | None:
    """What `spread` gives one stud, as a step."""
    positions = layout.positions
    if len(positions) == 1:
        return page.listed(symbol, "N", source, [force for _, force in points])
    here = positions[stud]
    left = positions[stud - 1] if stud else here - 1
    right = positions[stud + 1] if stud + 1 < len(positions) else here + 1
    rows = [
        (force, right - x, right - here) if x > here else (force, x - left, here - left)
        for x, force in points
        if left < x < right
    ]
    if not rows:
        return None
    if len(rows) == 1 and rows[0][1] == rows[0][2]:
        return page.given(symbol, rows[0][0], "N", source)
    return page.tally(symbol, "N", source, formulas.lever_rule, rows)


class WallLoads:
    """`actions` take the place of the request's."""

    def __init__(self, model: WallModel, request: WallLoading, actions: Sequence[Action] | None = None) -> None:
        actions = request.actions if actions is None else actions
        self.model, self.request = model, request
        self.inputs = model.findings.inputs
        self.page = model.findings.section(texts.LOADS)
        self.self_weight: Step | None = None
        self.named: dict[int, str] = {}
        if not model.wall.bracing:
            _refuse_horizontal_forces(actions or (), request.design_loads)
        if request.design_loads is not None and actions is None:
            case = self._design_case(request.design_loads)
            self.cases, self.anchoring = [case], [self._holding_down(case, request.design_loads)]
            self.ultimate = Combiner.given(case.row)
        elif actions is not None and request.design_loads is None:
            self.cases = self.anchoring = self._action_cases(actions)
            self.named = {index: case.name for index, case in enumerate(self.cases) if case.name}
            self.ultimate = self._combiner(Combiner.ultimate)
        else:
            raise Refusal(
                "/actions",
                "missing" if actions is None else "conflicting_fields",
                "Give either actions or design_loads. For the resistance alone, give design_loads with no force.",
            )
        self.horizontal = [case.horizontal for case in self.cases]
        self.horizontal_values = [step["value"] if step else 0.0 for step in self.horizontal]
        self.strongest = self.ultimate.worst(self.horizontal_values)
        self._design_forces: dict[object, Step] = {}

    def characteristic(self) -> Combiner:
        return self._combiner(Combiner.characteristic)

    def _combiner(self, limit_state: Callable[[Basis, Sequence[CategoryRow], dict[int, str]], Combiner]) -> Combiner:
        rows = tuple([case.row for case in self.cases])
        key = limit_state, rows, tuple(self.named.items())
        return self.model.findings.once(key, partial(limit_state, self.model.basis, rows, self.named))

    def design_force(self, page: Page, combination: Combination, symbol: str = "F_v_Ed") -> Step:
        """The horizontal force. Most proofs share their combination, so each is summed once."""
        step = self._design_forces.get(combination.roles)
        if step is None:
            terms = self.ultimate.terms(combination, self.horizontal)
            step = self.model.findings.page().total(symbol, "N", "EN 1990 (6.10)", terms)
            self._design_forces[combination.roles] = step
        step = {**step, "symbol": symbol + page.suffix}
        if page.written:
            page.steps.append(step)
        return step

    def _design_case(self, loads: DesignLoads) -> LoadCase:
        self.model.findings.assume(texts.DESIGN_LOADS)
        if self.model.wall.bracing:
            self.model.findings.assume(texts.BOTH_WAYS)
        entries = [("/design_loads", loads)]
        case = self._case(CategoryRow("d", loads.load_duration, 1.0, 0.0), entries, "d")
        case.line, case.horizontal = self._line("q_d", entries), case.direct
        return case

    def _holding_down(self, case: LoadCase, loads: DesignLoads) -> LoadCase:
        """Design loads that press the wall down may be absent, so only declared stabilising load holds it."""
        line = case.line if loads.line_load_kn_per_m < 0 else None
        if q := loads.stabilising_line_load_kn_per_m:
            pointer = "/design_loads/stabilising_line_load_kn_per_m"
            if q > loads.line_load_kn_per_m:
                raise Refusal(
                    pointer,
                    "conflicting_fields",
                    "The stabilising load is a part of line_load_kn_per_m. Raise that to match.",
                )
            line = self.inputs.given("q_stb", q, "N/mm", f"request {pointer}")
        else:
            self.model.findings.assume(texts.NO_RELIEF)
        return replace(case, line=line, points=[point for point in case.points if point[1] < 0])

    def _action_cases(self, actions: Sequence[Action]) -> list[LoadCase]:
        findings, categories = self.model.findings, self.model.basis.code.categories
        grouped, bracing = _grouped(actions), self.model.wall.bracing
        names = [name for _, name in grouped if name]
        self.self_weight = self.model.once("weight", lambda: self_weight(self.model, self.page))
        if names or bracing:
            findings.assume(texts.WIND_CASES if names else texts.BOTH_WAYS)
        findings.assume(texts.COMBINATIONS)
        cases = self._permanent_cases(categories["permanent"], grouped.pop(("permanent", None)))
        for (category, name), entries in grouped.items():
            row = categories[category]
            if name:
                cases.append(
                    self._named_case(CategoryRow(f"{row.tag}{names.index(name) + 1}", *row[1:]), name, entries)
                )
                continue
            if len(entries) > 1:
                _refuse_alternatives(entries)
                findings.assume(texts.SAME_CATEGORY)
            case = self._case(row, entries, f"{row.tag}_k")
            case.line = self._line(f"q_{row.tag}_k", entries)
            case.horizontal = self._with_sway(case, entries)
            cases.append(case)
        if bracing and not any(action.braced_vertical_kn for action in actions):
            findings.assume(texts.NOTHING_BRACED)
        return cases

    def _named_case(self, row: CategoryRow, name: str, entries: Entries) -> LoadCase:
        index = f"{row.tag}_k"
        case = self._case(row, entries, index, one_way=True)
        case.name, case.line = name, self._line(f"q_{index}", entries)
        case.horizontal = case.direct
        if case.one_way:
            case.horizontal = case.direct = formulas.magnitude(self.page, case.one_way, symbol=f"H_abs_{index}")
        if sway := self._sway(case, entries):
            case.horizontal = case.sway = self._sum(f"H_sway_{index}", sway)
            if case.direct and case.sway:
                case.horizontal = self._sum(f"F_{index}", [case.direct, case.sway])
        return case

    def _permanent_cases(self, row: CategoryRow, entries: Entries) -> list[LoadCase]:
        """The weight with its sway and, apart from it, what pushes or lifts: that must not shrink with the weight."""
        weight = self._case(row, entries, "G_k")
        weight.line = self.self_weight
        if line := self._line("q_G_k", [entry for entry in entries if entry[1].line_load_kn_per_m > 0]):
            weight.line = self.page.total(
                "g_k", "N/mm", STATICS, [(step,) for step in (line, self.self_weight) if step]
            )
        uplift = self._line("q_GH_k", [entry for entry in entries if entry[1].line_load_kn_per_m < 0])
        lifting = [point for point in weight.points if point[1] < 0]
        # Overturning from above that comes with braced load and no push is the weight's own sway.
        is_sway = weight.direct is None and any(action.braced_vertical_kn for _, action in entries)
        overturning = [] if is_sway else weight.overturning
        cases = [weight]
        if weight.direct or uplift or lifting or overturning:
            push = weight.direct
            cases.append(
                LoadCase(row._replace(tag="GH"), weight.source, uplift, lifting, overturning, None, push, push)
            )
            weight.direct, weight.points = None, [point for point in weight.points if point[1] > 0]
            weight.overturning = weight.overturning if is_sway else []
        weight.horizontal = self._with_sway(weight, entries)
        return cases

    def _line(self, symbol: str, entries: Sequence[tuple[str, AnyLoads]]) -> Step | None:
        return self._given(symbol, "N/mm", entries, "line_load_kn_per_m", 1, signed=True)

    def _case(
        self, row: CategoryRow, entries: Sequence[tuple[str, AnyLoads]], index: str, one_way: bool = False
    ) -> LoadCase:
        case = LoadCase(row, "request " + ", ".join([pointer for pointer, _ in entries]))
        force = self._given(f"H_{index}", "N", entries, "horizontal_kn", 1000, signed=one_way)
        case.one_way, case.direct = (force, None) if one_way else (None, force)
        if tilts := [(f"{pointer}/base_tilt", loads.base_tilt) for pointer, loads in entries if loads.base_tilt]:
            case.anchor_tilt = self._given(f"phi_A_{index}", "-", tilts, "anchors_mm_per_m", 0.001)
            case.timber_tilt = self._given(f"phi_T_{index}", "-", tilts, "timber_mm_per_m", 0.001)
        case.face = self._given(f"w_{index}", "N/mm2", entries, "face_pressure_kn_per_m2", 0.001)
        for pointer, loads in entries:
            if loads.point_loads:
                case.points += self._points(loads.point_loads, f"{pointer}/point_loads")
            if loads.overturning_loads:
                case.overturning += self._points(loads.overturning_loads, f"{pointer}/overturning_loads")
            if loads.compression_only_loads:
                case.pressing += self._pressing(loads.compression_only_loads, f"{pointer}/compression_only_loads")
        return case

    def _pressing(self, loads: PointLoads, pointer: str) -> Points:
        for index, (_, force) in enumerate(_in_newtons(loads)):
            if force < 0:
                raise Refusal(
                    f"{pointer}/{index}/force_kn",
                    "out_of_range",
                    "This force must be 0 or more. Give uplift in point_loads.",
                )
        return self._points(loads, pointer)

    def _given(
        self,
        symbol: str,
        unit: str,
        entries: Sequence[tuple[str, AnyLoads | BaseTilt | PlainTilt]],
        name: str,
        scale: float,
        signed: bool = False,
    ) -> Step | None:
        """The sum of a field over the entries of one category."""
        source = "request"
        values: list[float] = []
        for pointer, loads in entries:
            if value := getattr(loads, name):
                source = f"{source}{',' if values else ''} {pointer}/{name}"
                values.append(scale * (value if signed else abs(value)))
        if len(values) == 1:
            return self.inputs.given(symbol, values[0], unit, source)
        return self.page.listed(symbol, unit, source, values) if values else None

    def _points(self, loads: PointLoads, pointer: str) -> Points:
        length = self.model.wall.length_mm
        points = _in_newtons(loads)
        farthest = max(points)
        if farthest[0] > length:
            raise Refusal(
                f"{pointer}/{points.index(farthest)}/x_mm",
                "outside_wall",
                f"x_mm must be from 0 to {length:g}, on the wall.",
            )
        if 0.1 < farthest[0] <= length / 1000:
            raise Refusal(
                f"{pointer}/{points.index(farthest)}/x_mm",
                "out_of_range",
                f"{farthest[0]:g} looks like metres. Give millimetres, or 0 for a load on the left end stud.",
            )
        return points

    def _with_sway(self, case: LoadCase, entries: Entries) -> Step | None:
        direct = [case.direct] if case.direct else []
        return self._sum(f"F_{case.row.tag}_k", direct + self._sway(case, entries))

    def _sum(self, symbol: str, forces: list[Step]) -> Step | None:
        if len(forces) < 2:
            return forces[0] if forces else None
        return self.page.total(symbol, "N", STATICS, [(force,) for force in forces])

    def _sway(self, case: LoadCase, entries: Entries) -> list[Step]:
        page, index = self.page, f"{case.row.tag}_k"
        forces = []
        if self.request.own_sway and self.model.wall.bracing and (case.line or case.points):
            vertical: list[Product] = [(case.line, self.model.overall)] if case.line else []
            if case.points:
                vertical.append((page.listed(f"P_sum_{index}", "N", case.source, [force for _, force in case.points]),))
            total = page.total(f"V_{index}", "N", STATICS, vertical)
            forces.append(formulas.own_sway(page, total, symbol=f"H_own_{index}"))
        if braced := self._given(f"V_b_{index}", "N", entries, "braced_vertical_kn", 1000):
            source = GERMAN_WALLS if self.request.sway_ratio == 70 else "request /sway_ratio"
            ratio = self.model.basis.shared("n_phi", self.request.sway_ratio, "-", source)
            forces.append(quotient(page, braced, ratio, symbol=f"H_b_{index}", unit="N", clause=GERMAN_WALLS))
        return forces


def _in_newtons(loads: PointLoads) -> Points:
    if isinstance(loads, tuple):
        return [(x, 1000 * force) for x, force in loads]
    return [(load.x_mm, 1000 * load.force_kn) for load in loads]


def _grouped(actions: Sequence[Action]) -> dict[tuple[Category, str | None], Entries]:
    """The entries that act together, by category and wind case."""
    grouped: dict[tuple[Category, str | None], Entries] = {("permanent", None): []}
    has_cases = any(action.case for action in actions)
    for index, action in enumerate(actions):
        pointer, is_wind = f"/actions/{index}", action.category == "wind"
        if action.face_pressure_kn_per_m2 and not is_wind:
            raise Refusal(f"{pointer}/face_pressure_kn_per_m2", "out_of_scope", "Only wind acts on the face.")
        if action.case and not is_wind:
            raise Refusal(f"{pointer}/case", "out_of_scope", "Only wind has cases. Leave case out.")
        if action.case and action.overturning_loads:
            raise Refusal(
                f"{pointer}/overturning_loads",
                "conflicting_fields",
                "A named case acts one way. Give the forces from above as point_loads, with their true signs.",
            )
        grouped.setdefault((action.category, action.case), []).append((pointer, action))
    if has_cases and (unnamed := grouped.get(("wind", None))):
        raise Refusal(f"{unnamed[0][0]}/case", "missing", "Other wind entries name a case. Name one here too.")
    return grouped


def _refuse_horizontal_forces(actions: Sequence[Action], design_loads: DesignLoads | None) -> None:
    entries: list[tuple[str, AnyLoads]] = [(f"/actions/{i}", action) for i, action in enumerate(actions)]
    if design_loads:
        entries.append(("/design_loads", design_loads))
    for pointer, loads in entries:
        for name in ("horizontal_kn", "braced_vertical_kn", "quasi_permanent_horizontal_kn"):
            if getattr(loads, name, None):
                raise Refusal(
                    f"{pointer}/{name}",
                    "conflicting_fields",
                    "A wall that does not brace takes no horizontal force. Leave this out, or set bracing to true.",
                )


def _refuse_alternatives(entries: Entries) -> None:
    """Added up, pressure in one entry would cancel uplift in another."""
    signs: set[bool] = set()
    for pointer, action in entries:
        forces = action.line_load_kn_per_m, *(force for _, force in _in_newtons(action.point_loads))
        own = {force > 0 for force in forces if force}
        if own and signs and own != signs:
            raise Refusal(
                pointer,
                "conflicting_fields",
                "Entries of one category act together, but these press down and lift. Put loads that act together "
                "into one entry. Name alternatives of wind with case, and send others as separate requests.",
            )
        signs |= own
