"""Rules of construction for a wall, and what its layout leaves to say."""

from itertools import pairwise

from services.wall import texts
from services.wall.model import WallModel
from services.wall.openings import single_small_hole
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
            under_joints.append(layout.widths.joint)
        undersize = max([round(sheet.width - sheet.net, 6) for sheets in face.sheets for sheet in sheets])
        face.side.check_detailing(narrowest, min(under_joints, default=None), undersize=undersize)
        if undersize:
            findings.assume(texts.AS_SOLD.fill(gap=undersize))
        for sheet in [sheet for sheets in face.sheets for sheet in sheets if not (sheet.counts or model.by_fields)]:
            findings.warn(texts.NARROW_SHEET.fill(x=sheet.x, width=sheet.net, least=round(sheet.height / 4, 1)))
        if joints:
            findings.assume(texts.HORIZONTAL_JOINT)
            if not model.basis.code.requires_ultimate_drift:
                findings.warn(texts.JOINT_IS_GERMAN)
        elif wall.height_mm > _LONGEST_USUAL_SHEET:
            findings.assume(texts.UNJOINTED.fill(height=wall.height_mm))
    if (gap := model.h_storey["value"] - wall.height_mm) > _DEEPEST_FLOOR and wall.bracing:
        findings.lack(texts.SHORT_OF_STOREY.fill(gap=gap))
    if wall.bracing and not model.by_fields:
        findings.assume(texts.FULL_HEIGHT)
    if wall.layout == "per_pier":
        findings.assume(texts.PER_PIER)
    if layout.crowded:
        findings.assume(texts.CROWDED_STUD)
    _note_openings(model)


def _note_openings(model: WallModel) -> None:
    wall, layout, findings = model.wall, model.layout, model.findings
    if layout.ignored_hole is not None:
        findings.unconfirmed(texts.SMALL_HOLE.fill(x=wall.openings[layout.ignored_hole].x_mm))
    elif model.basis.code.ignores_small_hole and (hole := single_small_hole(wall)) is not None:
        findings.warn(texts.HOLE_CUTS_TIMBER.fill(x=wall.openings[hole].x_mm))
    if layout.bays and wall.frame.jamb_stud_width_mm is None:
        findings.assume(texts.JAMB_WIDTH.fill(width=layout.widths.jamb))
    for bay in layout.bays:
        openings = [wall.openings[number] for number in bay.numbers]
        if len(openings) > 1:
            findings.assume(texts.STACKED_OPENINGS.fill(start=bay.start, end=bay.end))
        if bay.start == 0 or bay.end == wall.length_mm:
            findings.assume(texts.END_STUD_AS_JAMB)
        for o in openings:
            if o.sill_mm + o.height_mm > layout.top.lowest(o.x_mm, o.x_mm + o.width_mm) - model.t_plate["value"]:
                findings.warn(texts.NO_ROOM_FOR_LINTEL.fill(x=o.x_mm))
    for left, right in pairwise(layout.bays):
        if left.end == right.start:
            post = layout.studs[layout.positions.index(left.end)]
            findings.assume(texts.SHARED_POST.fill(x=post.x, width=post.width))
