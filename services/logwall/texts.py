"""What the log-wall calculation says, in English and German."""

from services.logwall.formulas import SOURCE
from services.proof.findings import Notice, Rule
from services.proof.text import Text

LOADS = Text("Self-weight and horizontal load", "Eigengewicht und Horizontallast")
PIER_FORCE = Text("Horizontal force on each end pier", "Horizontalkraft je Randpfeiler")
OVERTURNING_OF = Text("Overturning moment and anchor force, {pier}", "Kippmoment und Verankerungskraft, {pier}")

WHOLE_WALL = Text("whole wall", "ganze Wand")
BETWEEN_JOINTS = Text("within l − 8b", "im Bereich l − 8b")
ALL_JOINTS = Text("all corner joints", "alle Verkämmungen")
PIERS = {
    "whole": WHOLE_WALL,
    "left": Text("left pier", "linker Pfeiler"),
    "middle": Text("middle pier", "Mittelpfeiler"),
    "right": Text("right pier", "rechter Pfeiler"),
}
WITH_WIND = Text("{pier}, wind towards {sign}x", "{pier}, Wind in {sign}x")
LARGEST_VERTICAL = Text("largest vertical load", "größte Vertikallast")
LARGEST_HORIZONTAL = Text("largest horizontal load", "größte Horizontallast")
SMALLEST_VERTICAL = Text(
    "largest horizontal and 0.9 × smallest vertical load", "größte Horizontal- und 0,9 × kleinste Vertikallast"
)

HAND_ANCHOR = Text("Anchor in tension, unfactored: {where}", "Anker auf Zug, ohne Sicherheitsbeiwert: {where}")
HAND_SLIDING = Text(
    "Connection of the lowest log against sliding, either way; unfactored",
    "Anschluss des untersten Balkens gegen Gleiten, in beiden Richtungen; ohne Sicherheitsbeiwert",
)
HAND_BASE = Text(
    "Base under the wall: largest vertical load with self-weight, and the largest moment about its middle; unfactored",
    "Auflager der Wand: größte Vertikallast mit Eigengewicht und größtes Moment um die Mitte; ohne Sicherheitsbeiwert",
)
HAND_LINTEL = Text(
    "Lintel in bending under the load above the opening and its own weight, and the frames beside it; unfactored",
    "Sturz auf Biegung unter der Last über der Öffnung und Eigengewicht, dazu die Zargen; ohne Sicherheitsbeiwert",
)
HAND_BEARING = Text(
    "Bearing across the grain under a point load; unfactored",
    "Querdruck unter einer Einzellast; ohne Sicherheitsbeiwert",
)

VERTICAL = Rule("vertical_stability", "Stability under vertical load", "Stabilität unter Vertikallast", SOURCE)
JOINTS = Rule("corner_joints", "Corner joints", "Verkämmung", SOURCE)
OVERTURNING = Rule("overturning", "Overturning", "Kippen", SOURCE)

POINT_LOAD = Notice(
    "point_load_away_from_joint",
    "The point load at x = {x:g} mm is more than four log widths from a corner joint. "
    "Better carry it on a post or at a joint.",
    "Die Einzellast bei x = {x:g} mm liegt mehr als vier Balkenbreiten von einer Verkämmung entfernt. Sie sollte über "
    "eine Stütze oder an einer Verkämmung abgetragen werden.",
)
ANCHOR_MOVED = Notice(
    "anchor_moved",
    "{pier}: at a sixth of the length from the joint line, the anchor's lever arm would be too short. It sits at the "
    "centre, x = {x:.0f} mm.",
    "{pier}: Im Sechstelspunkt ab der Verkämmungslinie wäre der Hebelarm des Ankers zu kurz. Er sitzt in der Mitte bei "
    "x = {x:.0f} mm.",
)
LARGEST_LOAD_TIPS = Notice(
    "largest_load_tips",
    "{pier}: the largest vertical load acts so far off centre that it would need an anchor for {force:.2f} kN. The "
    "method checks the smallest load only.",
    "{pier}: Die größte Vertikallast greift so ausmittig an, dass sie einen Anker für {force:.2f} kN erfordern würde. "
    "Das Verfahren prüft nur die kleinste Last.",
)

METHOD = Notice(
    "method",
    "The method comes from the literature on DIN 1052:1988, not from Eurocode 5: "
    "permissible stresses, unfactored loads.",
    "Das Verfahren stammt aus der Literatur zu DIN 1052:1988, nicht aus dem Eurocode 5: zulässige Spannungen, Lasten "
    "ohne Sicherheitsbeiwerte.",
)
NO_FRICTION = Notice(
    "no_friction", "Friction between the logs is not counted.", "Reibung zwischen den Balken ist nicht angesetzt."
)
AT_THE_TOP = Notice(
    "horizontal_load",
    "For overturning, the whole horizontal load acts at the top, in either direction. With openings, the two end piers "
    "share it equally.",
    "Für das Kippen greift die ganze Horizontallast in beiden Richtungen am Wandkopf an. "
    "Bei Öffnungen tragen die beiden "
    "Randpfeiler je die Hälfte.",
)
NET_OF_UPLIFT = Notice(
    "net_of_uplift",
    "The smallest vertical loads are what is left after wind suction on the roof. A roof that lifts is tied to the "
    "base past this wall and its anchors.",
    "Die kleinsten Vertikallasten sind um den Windsog auf das Dach vermindert. Ein abhebendes Dach ist ohne diese Wand "
    "und ihre Anker im Unterbau verankert.",
)
THREE_JOINTS = Notice(
    "three_joints",
    "With three corner joints and two openings the permissible horizontal load is 10 % lower; proof and anchor forces "
    "allow for that.",
    "Bei drei Verkämmungen und zwei Öffnungen ist die zulässige Horizontallast um 10 % gemindert; Nachweis und "
    "Verankerungskräfte berücksichtigen das.",
)
VALUE_OF_S10 = Notice(
    "log_value",
    "The timber has no {name}; {value:.3g} is used, no more than for S10.",
    "Für das Holz fehlt {name}; angesetzt ist {value:.3g}, höchstens der Wert für S10.",
)
ANCHORS = Notice(
    "anchors",
    "Each listed anchor is built, and stays tight as the logs settle.",
    "Jeder aufgeführte Anker wird ausgeführt und bleibt beim Setzen der Balken kraftschlüssig.",
)

LINTELS = Notice("lintel_bending", "Bending of the lintels.", "Biegung der Stürze.")
BEARING = Notice("point_load_bearing", "Bearing across the grain under point loads.", "Querdruck unter Einzellasten.")
FRAMES = Notice(
    "opening_frames",
    "The frames that the vertical sides of every opening need.",
    "Die Zargen, die an den senkrechten Seiten aller Öffnungen nötig sind.",
)
ACROSS = Notice(
    "loads_across_wall",
    "Loads across the wall; the method allows none but wind.",
    "Lasten rechtwinklig zur Wand; das Verfahren lässt außer Wind keine zu.",
)
ANCHORAGE = Notice(
    "anchorage",
    "The anchors themselves, sliding at the foot and the foundation.",
    "Die Anker selbst, Gleiten am Wandfuß und die Gründung.",
)
