"""What the wall calculations say, in English and German."""

from services.basis.context import by_duration
from services.proof.findings import Notice, Rule
from services.proof.text import Text

GEOMETRY = Text("Geometry", "Geometrie")
LOADS = Text("Loads and sway", "Lasten und Schiefstellung")
RESISTANCE = by_duration("Racking resistance ({duration})", "Scheibentragfähigkeit (KLED {duration})")
BASE_SHEAR = Text("Shear on the sole plate's anchors", "Schubverankerung der Schwelle")
HOLD_DOWN_FORCE = Text("Hold-down force", "Zugankerkraft")
SHEATHING_STIFFNESS = Text("Stiffness of the sheathing", "Steifigkeit der Beplankung")
WALL_STIFFNESS = Text("Stiffness of the wall", "Steifigkeit der Wand")
FLEXIBILITY = Text("Drift per unit force, by cause", "Verschiebung je Krafteinheit, nach Anteilen")
DRIFT = Text("Drift", "Kopfverschiebung")

WHOLE_WALL = Text("whole wall", "ganze Wand")
TOP_OF_STOREY = Text("top of the storey", "Oberkante Geschoss")
STUD = Text("{role} at x = {x:g} mm", "{role} bei x = {x:g} mm")
STUD_WITH_DIRECTION = Text("{role} at x = {x:g} mm, force towards {sign}x", "{role} bei x = {x:g} mm, Kraft in {sign}x")
STUD_WITH_SWAY = Text(
    "{role} at x = {x:g} mm, forces other than wind towards {sign}x",
    "{role} bei x = {x:g} mm, Kräfte außer Wind in {sign}x",
)
STUD_ROLES = {
    "end": Text("end stud", "Randrippe"),
    "jamb": Text("jamb stud", "Leibungsrippe"),
    "inner": Text("inner stud", "Innenrippe"),
}

RACKING = Rule("racking", "Racking of fasteners and sheets", "Schubfluss in der Beplankung", "EN 1995-1-1 9.2.4.2")
BEARING = Rule("sole_plate_bearing", "Sole-plate bearing", "Schwellenpressung", "EN 1995-1-1 6.1.5")
BUCKLING = Rule("stud_buckling", "Stud buckling out of plane", "Knicken der Rippe aus der Ebene", "EN 1995-1-1 6.3.2")
POST_BUCKLING = Rule(
    "post_buckling",
    "Unsheathed post, buckling in plane",
    "Knicken des unbeplankten Pfostens in der Ebene",
    "EN 1995-1-1 6.3.2",
)
HOLD_DOWN = Rule("hold_down", "Hold-down", "Zugverankerung", "EN 1995-1-1 9.2.4.2(9)")
DRIFT_INST = Rule("drift_inst", "Instantaneous drift", "Anfangsverformung", "EN 1995-1-1 7.2")
DRIFT_FIN = Rule("drift_fin", "Final drift", "Endverformung", "EN 1995-1-1 7.2")
DRIFT_ULS = Rule("drift_uls", "Ultimate drift", "Verformung im GZT", "DIN EN 1995-1-1/NA (NA.17)")

DRIFT_WAIVER = Text(
    "the ultimate drift needs no proof for a wall at least h/3 long, with sheets at least h/4 wide, on a stiff "
    "support and without the factor 1.2",
    "Verzicht auf den Verformungsnachweis bei Wandlänge ≥ h/3, Plattenbreite ≥ h/4, steifer Unterkonstruktion und "
    "ohne den Faktor 1,2",
)

NARROW_SHEET = Notice(
    "narrow_sheet",
    "The sheet at x = {x:g} mm is {width:g} mm wide and carries nothing; it takes h/4 = {least:g} mm to count.",
    "Die Platte bei x = {x:g} mm ist {width:g} mm breit und trägt nicht; nötig sind h/4 = {least:g} mm.",
)
K_C90_DROPPED = Notice(
    "k_c90_not_used",
    "The governing stud stands closer to its neighbour than twice the plate's thickness, so k_c,90 is 1.",
    "Die maßgebende Rippe steht näher als die doppelte Schwellendicke an der nächsten; daher gilt k_c,90 = 1.",
)
K_C90_DISCRETE = Notice(
    "k_c90_needs_discrete_support",
    "A k_c,90 above {limit:g} holds only for a plate on discrete supports, not for one that lies on a slab.",
    "Ein k_c,90 über {limit:g} gilt nur bei Auflagerdruck, nicht für eine vollflächig aufliegende Schwelle.",
)
FURTHER_ANCHOR = Notice(
    "further_anchor",
    "The stud at x = {x:g} mm lifts with {force:.2f} kN and needs a hold-down of its own.",
    "Die Rippe bei x = {x:g} mm hebt mit {force:.2f} kN ab und braucht einen eigenen Zuganker.",
)
JOINT_IS_GERMAN = Notice(
    "horizontal_joint",
    "EN 1995-1-1 has no rule for a horizontal sheet joint; it is accepted here as in the German annex.",
    "EN 1995-1-1 regelt keinen horizontalen Plattenstoß; er ist hier wie im deutschen Anhang zugelassen.",
)
SHORT_OF_STOREY = Notice(
    "wall_short_of_storey",
    "The wall ends {gap:g} mm below the top of its storey. Check the heights; what brings the force down over that "
    "distance is not proved.",
    "Die Wand endet {gap:g} mm unter der Oberkante des Geschosses. Bitte die Höhen prüfen; die Weiterleitung der Kraft "
    "über diese Strecke ist nicht nachgewiesen.",
)
NOT_RESTRAINED = Notice(
    "studs_not_restrained",
    "The sheathing may not hold the studs in the wall's plane (spacing over 50 t, or one side only on studs deeper "
    "than 4 b; a rule that no publication at hand confirms). Buckling in the plane needs a separate proof.",
    "Die Beplankung hält die Rippen in Wandebene möglicherweise nicht (Abstand über 50 t oder einseitig bei h > 4 b; "
    "Regel durch keine vorliegende Veröffentlichung bestätigt). Knicken in der Ebene ist gesondert nachzuweisen.",
)

RESTRAINED = Notice(
    "studs_restrained",
    "The sheathing holds the studs behind it in the wall's plane. Spacing and slenderness meet the German rule for "
    "that, which no publication at hand confirms.",
    "Die Beplankung hält die beplankten Rippen in Wandebene. "
    "Abstand und Querschnitt erfüllen die deutsche Regel dafür, "
    "die durch keine vorliegende Veröffentlichung bestätigt ist.",
)
LEVER_ARM = Notice(
    "lever_arm", "The horizontal force acts at the top of the wall.", "Die Horizontalkraft greift am Wandkopf an."
)
BOTH_WAYS = Notice(
    "both_directions",
    "All horizontal forces act together, in either direction along the wall.",
    "Alle Horizontalkräfte wirken gemeinsam, in beiden Richtungen der Wand.",
)
WIND_CASES = Notice(
    "wind_cases",
    "One wind case acts at a time, with its signs as given. Sway and other horizontal forces act in either direction.",
    "Es wirkt jeweils ein Windlastfall, mit den angegebenen Vorzeichen. Abtriebskräfte und andere Horizontalkräfte "
    "wirken in beiden Richtungen.",
)
NOT_BRACING = Notice(
    "not_bracing",
    "The wall does not brace: it has no racking or drift proof. Other walls hold its top and take its sway.",
    "Die Wand steift nicht aus; Schubfluss und Verformung werden nicht nachgewiesen. Andere Wände halten den Wandkopf "
    "und übernehmen die Abtriebskraft.",
)
COMBINATIONS = Notice(
    "combinations",
    "Actions are combined to EN 1990 (6.10) with K_FI = 1. Weight and the sway that it causes take one factor, γ_G or "
    "γ_G,stb; a permanent push or uplift takes its own.",
    "Die Einwirkungen sind nach EN 1990 (6.10) mit K_FI = 1 kombiniert. Eigenlast und ihre Abtriebskraft erhalten "
    "denselben Beiwert γ_G oder γ_G,stb; ständige Horizontal- und Zuglasten ihren eigenen.",
)
SAME_CATEGORY = Notice(
    "same_category", "Entries of the same category act together.", "Einträge derselben Kategorie wirken gemeinsam."
)
NOTHING_BRACED = Notice(
    "nothing_braced",
    "No braced_vertical_kn is given, so no sway force from other members is added.",
    "Ohne Angabe von braced_vertical_kn ist keine Abtriebskraft aus anderen Bauteilen angesetzt.",
)
DESIGN_LOADS = Notice(
    "design_loads",
    "The design loads are taken as they are: no self-weight, sway or other combination is added.",
    "Die Bemessungslasten sind unverändert übernommen: ohne Eigengewicht, Schiefstellung und weitere Kombinationen.",
)
NO_RELIEF = Notice(
    "no_stabilising_load",
    "No vertical load relieves the hold-downs, since none is declared as stabilising.",
    "Keine Auflast entlastet die Zuganker, da keine als stabilisierend angegeben ist.",
)
SELF_WEIGHT = Notice(
    "self_weight",
    "The self-weight is that of frame and sheets at mean density, without linings and insulation.",
    "Das Eigengewicht umfasst Rippen und Beplankung mit mittlerer Rohdichte, ohne Bekleidung und Dämmung.",
)
K_C90 = Notice("k_c90", "k_c,90 = 1, as for a load near a support.", "k_c,90 = 1 wie für eine auflagernahe Last.")
BUCKLING_LENGTH = Notice(
    "buckling_length",
    "The studs are pinned at top and bottom, with the wall's height as their buckling length.",
    "Die Rippen sind oben und unten gelenkig gehalten; die Knicklänge ist die Wandhöhe.",
)
HOLD_DOWNS = Notice(
    "hold_downs",
    "Every stud that lifts has a hold-down, whose resistance holds for each load duration that lifts it.",
    "Jede abhebende Rippe hat einen Zuganker, dessen Tragfähigkeit für jede auftretende Lastdauer gilt.",
)
NO_UPLIFT = Notice(
    "no_uplift",
    "No stud lifts in any combination, so no hold-down is proved.",
    "In keiner Kombination hebt eine Rippe ab; ein Zuganker ist daher nicht nachgewiesen.",
)
RIGID_ANCHOR = Notice(
    "rigid_anchor",
    "No stud lifts, so no anchor adds to the drift.",
    "Keine Rippe hebt ab; die Verankerung verformt sich nicht.",
)
RIGID_SUPPORT = Notice(
    "rigid_support",
    "The drift is the wall's own: what it stands on neither yields nor slides.",
    "Die Verschiebung ist die der Wand allein: Die Unterkonstruktion gibt nicht nach und gleitet nicht.",
)
TILTED_SUPPORT = Notice(
    "base_tilt",
    "What the wall stands on tilts as given in base_tilt, always adding to the drift. It does not slide.",
    "Die Unterkonstruktion verdreht sich wie in base_tilt angegeben, stets in Richtung der Verschiebung. Sie gleitet "
    "nicht.",
)
ALL_CREEPS = Notice(
    "creep_load",
    "The whole horizontal design force causes creep.",
    "Die ganze horizontale Bemessungskraft erzeugt Kriechen.",
)
NOTHING_CREEPS = Notice(
    "creep_load",
    "The horizontal design force is too brief to cause creep.",
    "Die horizontale Bemessungskraft wirkt zu kurz, um Kriechen zu erzeugen.",
)
DESIGN_LOADS_FOR_SERVICE = Notice(
    "design_loads_for_serviceability",
    "Without characteristic actions, the serviceability drifts use the design force, which overstates them.",
    "Ohne charakteristische Einwirkungen sind die Gebrauchsverformungen mit der Bemessungskraft und damit zu groß "
    "berechnet.",
)
HORIZONTAL_JOINT = Notice(
    "horizontal_joint",
    "The horizontal joint is fastened like every other sheet edge. It lowers the stiffness, not the resistance.",
    "Der horizontale Stoß ist wie jeder Plattenrand befestigt. Er mindert die Steifigkeit, nicht die Tragfähigkeit.",
)
UNJOINTED = Notice(
    "unjointed_sheets",
    "Where no horizontal joint is given, the sheets are {height:g} mm tall in one piece.",
    "Wo kein horizontaler Stoß angegeben ist, sind die Platten in einem Stück {height:g} mm hoch.",
)
CROWDED_STUD = Notice(
    "crowded_stud",
    "A stud that would overlap an end or jamb stud stands tight against it and takes no load of its own.",
    "Eine Rippe, die eine Rand- oder Leibungsrippe überschneiden würde, steht dicht daneben und erhält keine eigene "
    "Last.",
)
JAMB_WIDTH = Notice(
    "jamb_width", "The studs beside openings are {width:g} mm wide.", "Die Leibungsrippen sind {width:g} mm breit."
)

NO_HOLD_DOWN = Notice(
    "hold_down",
    "The hold-downs, which must resist {force:.2f} kN. Give hold_down.design_resistance_kn.",
    "Die Zuganker für {force:.2f} kN. Es fehlt hold_down.design_resistance_kn.",
)
NO_ANCHOR_STIFFNESS = Notice(
    "drift",
    "The drift, which needs hold_down.stiffness_n_per_mm. The values shown are for a rigid anchor, and too small.",
    "Die Verformung; dafür fehlt hold_down.stiffness_n_per_mm. "
    "Die gezeigten Werte gelten für starre Anker und sind zu klein.",
)
NO_FACE_WIND = Notice(
    "face_wind", "Wind on the wall's face: none is given.", "Wind senkrecht zur Wand: nicht angegeben."
)
LINTELS = Notice("lintels", "Lintels, sills and their connections.", "Stürze, Brüstungen und ihre Anschlüsse.")
ANCHORAGE = Notice(
    "anchorage",
    "The sole plate's shear anchors, the transfer of the force into the top plate, and whatever is below the wall.",
    "Die Schubverankerung der Schwelle, die Krafteinleitung in das Rähm und die Unterkonstruktion.",
)
MEMBERS = Notice(
    "members",
    "The top plate under loads between studs, and the studs in shear and in tension at their net section.",
    "Das Rähm unter Lasten zwischen den Rippen sowie die Rippen auf Schub und im Nettoquerschnitt auf Zug.",
)
SERVICEABILITY = Notice(
    "serviceability",
    "Drift in service: see /wall/deformation.",
    "Verformung im Gebrauchszustand: siehe /wall/deformation.",
)
STRENGTH = Notice(
    "strength", "The wall's strength: see /wall/racking.", "Die Tragfähigkeit der Wand: siehe /wall/racking."
)
OTHER_SITUATIONS = Notice(
    "other_situations", "Fire, earthquake and accidental actions.", "Brand, Erdbeben und außergewöhnliche Einwirkungen."
)
