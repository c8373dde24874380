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
UNHELD_STUD = Text("Stud unheld in the wall's plane", "Rippe ohne Halterung in Wandebene")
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
PIERS = Rule("piers", "Shear in the piers' sheets", "Schub in den Platten der Wandabschnitte", "EN 1995-1-1 (9.21)")
BEARING = Rule("sole_plate_bearing", "Sole-plate bearing", "Schwellenpressung", "EN 1995-1-1 6.1.5")
BUCKLING = Rule("stud_buckling", "Stud buckling out of plane", "Knicken der Rippe aus der Ebene", "EN 1995-1-1 6.3.2")
POST_BUCKLING = Rule(
    "post_buckling",
    "Unsheathed post, buckling in plane",
    "Knicken des unbeplankten Pfostens in der Ebene",
    "EN 1995-1-1 6.3.2",
)
UNHELD_BUCKLING = Rule(
    "stud_buckling_in_plane",
    "Unheld stud, buckling in plane",
    "Knicken der ungehaltenen Rippe in der Ebene",
    "EN 1995-1-1 6.3.2",
)
TENSION = Rule("stud_tension", "Stud in tension", "Rippe auf Zug", "EN 1995-1-1 6.1.2")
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
NARROW_JOINTED_SHEETS = Text(
    "a sheet narrower than h/2 with a horizontal joint carries 5/6",
    "Abminderung auf 5/6 für Platten unter h/2 Breite mit horizontalem Stoß",
)
SMALL_HOLE = Text(
    "a single hole below 200 × 200 mm is ignored, here that at x = {x:g} mm",
    "Vernachlässigung einer einzelnen Öffnung unter 200 × 200 mm, hier bei x = {x:g} mm",
)

HOLE_CUTS_TIMBER = Notice(
    "hole_cuts_timber",
    "The small hole at x = {x:g} mm would cut a stud, plate or nogging, so it is framed like any other opening. Clear "
    "of the timber, it would be ignored.",
    "Die kleine Öffnung bei x = {x:g} mm träfe Rippe, Schwelle, Rähm oder Riegel und ist daher wie jede andere "
    "ausgewechselt. Frei im Gefach bliebe sie unberücksichtigt.",
)
NO_ROOM_FOR_LINTEL = Notice(
    "opening_cuts_top_plate",
    "The opening at x = {x:g} mm reaches into the top plate. A member above the wall must take the forces that are "
    "handed over for its lintel and for the transfer along the plate.",
    "Die Öffnung bei x = {x:g} mm reicht in das Rähm. Ein Bauteil über der Wand muss die Kräfte aufnehmen, die für den "
    "Sturz und die Weiterleitung im Rähm übergeben sind.",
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
K_C90_WIDE_STUD = Notice(
    "k_c90_not_used",
    "The governing stud is wider than 400 mm, so k_c,90 is 1.5.",
    "Die maßgebende Rippe ist breiter als 400 mm; daher gilt k_c,90 = 1,5.",
)
K_C90_DISCRETE = Notice(
    "k_c90_needs_discrete_support",
    "k_c,90 is limited to {limit:g}, as for a plate that lies on a slab. A higher value needs discrete_supports.",
    "k_c,90 ist wie für eine vollflächig aufliegende Schwelle auf {limit:g} begrenzt. Ein höherer Wert setzt "
    "discrete_supports voraus.",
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
    "What bridges the {gap:g} mm between the wall and the top of its storey: it adds to the drift and must hold the "
    "wall's top. Correct height_mm or storey_height_mm, or enter it as a wall of its own.",
    "Das Bauteil über die {gap:g} mm zwischen Wand und Oberkante Geschoss: Es vergrößert die Verschiebung und muss den "
    "Wandkopf halten. Bitte height_mm oder storey_height_mm berichtigen oder es als eigene Wand eingeben.",
)
NOT_RESTRAINED = Notice(
    "studs_not_restrained",
    "Buckling in the wall's plane of the {where}. The sheathing does not count as holding it, and unheld it reaches "
    "η = {eta:.2f} under {label}. Give more rows in frame.nogging_heights_mm, wider studs, or sheets of at least "
    "{t:g} mm, on both sides if the stud is more than four times as deep as wide.",
    "Knicken in Wandebene: {where}. Die Beplankung gilt nicht als Halterung; ungehalten ist η = {eta:.2f} unter "
    "{label}. Nötig sind weitere Riegel in frame.nogging_heights_mm, breitere Rippen oder Platten von mindestens "
    "{t:g} mm, beidseitig bei Rippen, die mehr als viermal so tief wie breit sind.",
)

RESTRAINED = Notice(
    "studs_restrained",
    "The sheathing holds a stud in the wall's plane where its bays are at most 50 t wide and, if only one side does "
    "so, the stud is at most 4 b deep. No publication at hand confirms this German rule.",
    "Die Beplankung hält eine Rippe in Wandebene, wenn deren Felder höchstens 50 t breit sind und sie bei nur einer "
    "solchen Seite höchstens 4 b tief ist. Keine vorliegende Veröffentlichung bestätigt diese deutsche Regel.",
)
NOGGINGS = Notice(
    "noggings",
    "The noggings fill every sheathed bay, and are fastened to the studs and the sheets.",
    "Die Riegel liegen in jedem beplankten Feld und sind an Rippen und Platten befestigt.",
)
LEVER_ARM = Notice(
    "lever_arm",
    "The horizontal force acts at the top of the wall. If it acts higher, as through a floor, give storey_height_mm.",
    "Die Horizontalkraft greift am Wandkopf an. Greift sie höher an, etwa über eine Decke, ist storey_height_mm "
    "anzugeben.",
)
MEAN_LEVER_ARM = Notice(
    "lever_arm",
    "The horizontal force acts at the mean height of the wall, or at that of a segment which is higher.",
    "Die Horizontalkraft greift in der mittleren Höhe der Wand an, bei einem höheren Wandabschnitt in dessen "
    "mittlerer Höhe.",
)
SLOPING_TOP = Notice(
    "sloping_top",
    "Under the sloping top, each sheet counts with its greatest height and each stud with the height at its axis. The "
    "top plate is held across the wall along its whole length.",
    "Unter dem geneigten Wandkopf zählt jede Platte mit ihrer größten Höhe und jede Rippe mit der Höhe in ihrer Achse. "
    "Das Rähm ist auf ganzer Länge quer zur Wand gehalten.",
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
    "The studs are pinned at top and bottom, with the wall's height at each as its buckling length.",
    "Die Rippen sind oben und unten gelenkig gehalten; die Knicklänge ist die Wandhöhe an der Rippe.",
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
    "The horizontal joint is fastened like every other sheet edge. It lowers the stiffness, and the resistance of "
    "sheets narrower than h/2.",
    "Der horizontale Stoß ist wie jeder Plattenrand befestigt. Er mindert die Steifigkeit und die Tragfähigkeit "
    "von Platten unter h/2 Breite.",
)
UNJOINTED = Notice(
    "unjointed_sheets",
    "Where no horizontal joint is given, the sheets are {height:g} mm tall in one piece.",
    "Wo kein horizontaler Stoß angegeben ist, sind die Platten in einem Stück {height:g} mm hoch.",
)
CROWDED_STUD = Notice(
    "crowded_stud",
    "A stud that would overlap an end or jamb stud is fastened tight against it. That stud alone is proved for the "
    "load of both.",
    "Eine Rippe, die eine Rand- oder Leibungsrippe überschneiden würde, ist dicht an dieser befestigt. Diese allein "
    "ist für die Last beider nachgewiesen.",
)
FULL_HEIGHT = Notice(
    "full_height_sheets",
    "The sheets are taken as full height, from sole plate to top plate. Those above and below openings do not count.",
    "Die Platten sind wandhoch von der Schwelle bis zum Rähm angesetzt. Platten über und unter Öffnungen tragen nicht.",
)
AS_SOLD = Notice(
    "sheets_as_sold",
    "Sheets up to {gap:g} mm narrower than their bays lie centred on them, and count with their own width.",
    "Platten, die bis zu {gap:g} mm schmaler als ihre Felder sind, liegen mittig und zählen mit ihrer eigenen Breite.",
)
PER_PIER = Notice(
    "per_pier",
    "Each pier is laid out on its own. The proofs hold only for studs and sheets built as listed and drawn.",
    "Jeder Wandabschnitt ist für sich eingeteilt. Die Nachweise gelten nur für Rippen und Platten wie aufgeführt und "
    "gezeichnet.",
)
GRID_KEPT = Notice(
    "grid_kept",
    "Studs and sheets stay on the grid from the left: in this wall it carries more than per_pier.",
    "Rippen und Platten bleiben im Raster von links: In dieser Wand trägt es mehr als per_pier.",
)
STACKED_OPENINGS = Notice(
    "stacked_openings",
    "The openings from x = {start:g} to {end:g} mm share two jambs and one lintel, with no stud between them.",
    "Die Öffnungen von x = {start:g} bis {end:g} mm haben gemeinsame Leibungsrippen und einen Sturz, ohne Rippe "
    "dazwischen.",
)
END_STUD_AS_JAMB = Notice(
    "end_stud_as_jamb",
    "Where an opening leaves no room for a jamb at the wall's end, the end stud alone carries its lintel.",
    "Lässt eine Öffnung am Wandende keinen Platz für eine Leibungsrippe, trägt die Randrippe allein den Sturz.",
)
SHARED_POST = Notice(
    "shared_post",
    "The openings on both sides of x = {x:g} mm share a post of one piece, {width:g} mm wide.",
    "Zwischen den Öffnungen steht bei x = {x:g} mm ein einteiliger Pfosten, {width:g} mm breit.",
)
SYSTEM_FACTOR = Notice(
    "system_factor",
    "Plates and sheets can pass load from one inner stud to its neighbours, as k_sys requires.",
    "Rähm und Platten können Last von einer Innenrippe auf ihre Nachbarn verteilen, wie es k_sys voraussetzt.",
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
