"""What the project says about an element."""

from collections.abc import Iterator, Sequence

from schemas.ifc_project import AssignedRole, IfcProject, ProjectRule
from schemas.problem import Fault
from schemas.wall import Frame
from services.design.house.stock import shelf_of
from services.drafting.solids import Solid
from services.proof.refusal import Refusal


class Rules:
    def __init__(self, project: IfcProject, solids: Sequence[Solid]) -> None:
        self.frames: dict[str, Frame] = {sized.name: sized.frame for sized in project.frames}
        self.frames |= {fixed.name: fixed.frame for fixed in project.wall_build_ups}
        # Of the widest jambs that a wall may get.
        self.jambs = {name: frame.jamb_stud_width_mm or frame.stud_width_mm for name, frame in self.frames.items()}
        widest = max(shelf_of(project.stock).widths)
        self.jambs |= {sized.name: max(self.jambs[sized.name], widest) for sized in project.frames}
        if faults := list(self._faults(project, solids)):
            raise Refusal.of(faults)
        self._roles: dict[str, AssignedRole] = {}
        self._frames: dict[str, str] = {}
        for rule in project.rules:
            for solid in (solid for solid in solids if _applies(rule, solid)):
                if rule.role and (solid.kind == "wall" or rule.role == "left_out"):
                    self._roles[solid.id] = rule.role
                if rule.frame:
                    self._frames[solid.id] = rule.frame

    def role(self, id: str) -> AssignedRole | None:
        return self._roles.get(id)

    def frame(self, id: str, thickness: float, choices: Sequence[str]) -> str:
        """The one that a rule names; else the deepest that fits, or the shallowest."""
        by_depth = sorted(choices, key=lambda name: self.frames[name].depth_mm)
        fitting = [name for name in by_depth if self.frames[name].depth_mm <= thickness + 1]
        return self._frames.get(id) or (fitting[-1] if fitting else by_depth[0])

    def _faults(self, project: IfcProject, solids: Sequence[Solid]) -> Iterator[Fault]:
        lists: dict[str, list[str]] = dict(project.default_frames)
        names = {f"default_frames/{key}/{n}": name for key, listed in lists.items() for n, name in enumerate(listed)}
        names |= {f"rules/{n}/frame": rule.frame for n, rule in enumerate(project.rules) if rule.frame}
        for place, name in names.items():
            if name not in self.frames:
                message = f"There is no frame '{name}'. Defined are: {', '.join(self.frames)}."
                yield {"pointer": f"/project/{place}", "code": "unknown_build_up", "message": message}
        if len(self.frames) < len(project.frames) + len(project.wall_build_ups):
            message = "Two frames or wall build-ups have one name. Rename one."
            yield {"pointer": "/project/frames", "code": "duplicate_name", "message": message}
        ids = {solid.id for solid in solids}
        for index, rule in enumerate(project.rules):
            pointer = f"/project/rules/{index}"
            has_condition = rule.global_id or rule.type_name or rule.property
            if not has_condition or not (rule.role or rule.frame) or (rule.value and not rule.property):
                message = "Give global_id, type_name or property (with any value), and role or frame."
                yield {"pointer": pointer, "code": "missing", "message": message}
            elif rule.global_id and rule.global_id not in ids:
                message = f"The model has no listed element '{rule.global_id}'."
                yield {"pointer": f"{pointer}/global_id", "code": "unknown_id", "message": message}


def _applies(rule: ProjectRule, solid: Solid) -> bool:
    stated = solid.stated(rule.property) if rule.property else ""
    return (
        rule.global_id in (None, solid.id)
        and any((rule.type_name or "").casefold() in name.casefold() for name in (solid.type_name, solid.name))
        and stated is not None
        and (rule.value is None or rule.value.casefold() == stated.casefold())
    )
