"""Rules of construction for a wall, and what its layout leaves to say."""

from services.wall import texts
from services.wall.model import WallModel
from services.wall.top import TOLERANCE

# Beyond these, a height is more likely mistyped or a joint forgotten than meant.
_DEEPEST_FLOOR, _LONGEST_USUAL_SHEET = 800, 3200


def check_detailing(model: WallModel) -> None:
    wall, layout, findings = model.wall, model.layout, model.findings
    frame = wall.frame
    narrowest = min(frame.plate_thickness_mm, *[stud.width for stud in layout.studs])
    for face in model.faces:
        joints = [joint for joint in face.spec.horizontal_joints if joint.height_mm < wall.height_mm - TOLERANCE]
        under_joints = [joint.blocking_width_mm or frame.stud_width_mm for joint in joints]
        if any(len(sheets) > 1 for sheets in face.sheets):
            under_joints.append(frame.stud_width_mm)
        face.side.check_detailing(narrowest, min(under_joints, default=None))
        for sheet in [sheet for sheets in face.sheets for sheet in sheets if not sheet.counts]:
            findings.warn(texts.NARROW_SHEET.fill(x=sheet.x, width=sheet.width, least=sheet.height / 4))
        if joints:
            findings.assume(texts.HORIZONTAL_JOINT)
            if not model.basis.code.requires_ultimate_drift:
                findings.warn(texts.JOINT_IS_GERMAN)
        elif wall.height_mm > _LONGEST_USUAL_SHEET:
            findings.assume(texts.UNJOINTED.fill(height=wall.height_mm))
    if (gap := model.h_storey["value"] - wall.height_mm) > _DEEPEST_FLOOR and wall.bracing:
        findings.lack(texts.SHORT_OF_STOREY.fill(gap=gap))
    if layout.crowded:
        findings.assume(texts.CROWDED_STUD)
    if wall.openings and frame.jamb_stud_width_mm is None:
        findings.assume(texts.JAMB_WIDTH.fill(width=layout.jamb_width))
