"""What the fastener calculation says, in English and German."""

from services.basis.context import by_duration
from services.proof.findings import Notice, Rule
from services.proof.text import Text

CAPACITY = Text("Fastener capacity", "Tragfähigkeit des Verbindungsmittels")
STIFFNESS = Text("Slip modulus and creep", "Verschiebungsmodul und Kriechen")
DETAILING = Text("Limits of construction", "Konstruktive Grenzwerte")
HEAD_SIDE = Text("head side", "Kopfseite")
POINT_SIDE = Text("point side", "Spitzenseite")
SHEAR_PLANE = Text("shear plane", "Scherfuge")
DESIGN_LOAD = by_duration("design load as given ({duration})", "Bemessungslast laut Eingabe (KLED {duration})")
DECLARED_SOURCE = Text("declared: request {pointer}/declared_f_v_rk_n", "deklarierter Wert laut Eingabe")

SHEAR = Rule("fastener_shear", "Fastener in shear", "Verbindungsmittel auf Abscheren", "EN 1995-1-1 8.2")
MIN_PENETRATION = Rule("min_penetration", "Penetration", "Eindringtiefe", "EN 1995-1-1 8.3.1.2")
MIN_SPACING = Rule("min_spacing", "Least fastener spacing", "Mindestabstand untereinander", "EN 1995-1-1 Tab. 8.2")
MAX_SPACING = Rule("max_spacing", "Largest fastener spacing", "Größtabstand untereinander", "EN 1995-1-1 10.8")
MIN_EDGE = Rule("min_edge_distance", "Edge distance", "Randabstand", "EN 1995-1-1 Tab. 8.2")
MIN_SHEET_EDGE = Rule(
    "min_sheet_edge_distance", "Distance to the sheet's edge", "Abstand zum Plattenrand", "EN 1995-1-1 8.3.1.3"
)
MIN_END = Rule("min_end_distance", "End distance", "Abstand zum Hirnholz", "EN 1995-1-1 Tab. 8.2")
MIN_CROWN = Rule("min_crown_width", "Width of the staple's crown", "Breite des Klammerrückens", "EN 1995-1-1 8.4(3)")
MIN_HEAD = Rule("min_head_diameter", "Head diameter", "Kopfdurchmesser", "EN 1995-1-1 8.3.1.3")
MIN_THICKNESS = Rule(
    "min_member_thickness", "Timber thickness without predrilling", "Holzdicke ohne Vorbohren", "EN 1995-1-1 (8.18)"
)
DURATION_BARRED = Rule(
    "duration_without_k_mod",
    "Force of a duration for which the board has no k_mod",
    "Kraft mit einer Lasteinwirkungsdauer, für die die Platte kein k_mod hat",
    "EN 1995-1-1 3.1.3",
)
PREDRILL_DIAMETER = Rule(
    "max_diameter_undrilled", "Diameter without predrilling", "Durchmesser ohne Vorbohren", "EN 1995-1-1 8.3.1.1(2)"
)
PREDRILL_DENSITY = Rule(
    "max_density_undrilled", "Timber density without predrilling", "Rohdichte ohne Vorbohren", "EN 1995-1-1 8.3.1.1(2)"
)

GYPSUM_EMBEDMENT = Text(
    "the embedment strength of gypsum boards, taken from the Dutch annex",
    "Lochleibungsfestigkeit von Gipsplatten nach dem niederländischen Anhang",
)
GYPSUM_EDGE = Text("edge distances in gypsum boards", "Randabstände in Gipsplatten")
ROPE_ON_STEEL = Text("the rope effect with a steel plate", "Einhängeeffekt bei Stahlblechen")
ROPE_SIMPLIFIED = Text(
    "the rope effect in the simplified method, which presumes a fastener of withdrawal class 3",
    "Einhängeeffekt im vereinfachten Verfahren, der die Tragfähigkeitsklasse 3 voraussetzt",
)
AXIAL_CAPACITY = Text(
    "withdrawal and head pull-through, which limit the rope effect",
    "Herausziehen und Kopfdurchziehen als Grenze des Einhängeeffekts",
)
TIGHT_HOLES = Text(
    "a steel plate clamps the fastener only if the hole clearance is below 0.1 d, which is assumed",
    "Einspannung im Stahlblech nur bei einem Lochspiel unter 0,1 d, das hier angenommen ist",
)
SIMPLIFIED_STEEL = Text(
    "the simplified method's factors for steel plates", "Faktoren des vereinfachten Verfahrens für Stahlbleche"
)
SIMPLIFIED_PANEL = Text(
    "the simplified method's factor A and least thickness for panels other than OSB",
    "Faktor A und Mindestdicke des vereinfachten Verfahrens für andere Platten als OSB",
)
SIMPLIFIED_POINT = Text("the reduction for a penetration below 9 d", "Abminderung bei einer Eindringtiefe unter 9 d")
SIMPLIFIED_THICKNESS = Text(
    "the required thicknesses (NA.110) and (NA.111), and the reduction below them",
    "Mindestdicken (NA.110) und (NA.111) und die Abminderung darunter",
)
CROWN_FACTOR = Text(
    "the factor 0.7 for a crown near the grain direction applies to the capacity of both legs",
    "Faktor 0,7 bei flachem Winkel des Klammerrückens, angewandt auf beide Schäfte",
)
ROW_EFFECT = Text("the effective number of fasteners in a row", "wirksame Anzahl in einer Reihe")
SPACING_OF_20_D = Text("a least spacing of 20 d", "Mindestabstand von 20 d")

FIELD_IGNORED = Notice(
    "field_ignored",
    "{field} does not apply to this type of fastener and has no effect.",
    "{field} gilt für diese Art von Verbindungsmittel nicht und bleibt ohne Wirkung.",
)
WIDE_SPACING = Notice(
    "wide_spacing",
    "The spacing of {spacing:g} mm exceeds {multiple} d = {limit:.0f} mm, a German limit that no publication at hand "
    "confirms.",
    "Der Abstand von {spacing:g} mm überschreitet {multiple} d = {limit:.0f} mm; diese deutsche Grenze ist durch keine "
    "vorliegende Veröffentlichung bestätigt.",
)
ROPE_NEVER = Notice(
    "rope_effect_not_counted",
    "The rope effect does not count for staples or in gypsum boards.",
    "Der Einhängeeffekt wird bei Klammern und in Gipsplatten nicht angesetzt.",
)
ROPE_NEEDS_PROFILE = Notice(
    "rope_effect_not_counted",
    "In predrilled holes and with the simplified method, the rope effect counts only for ringed nails and screws.",
    "In vorgebohrten Löchern und im vereinfachten Verfahren zählt der Einhängeeffekt nur bei profilierten Nägeln und "
    "Schrauben.",
)
ROPE_UNKNOWN = Notice(
    "rope_effect_not_counted",
    "The rope effect is not counted: give declared_f_ax_rk_n, or f_ax_k_mpa from the fastener's declaration.",
    "Der Einhängeeffekt ist nicht angesetzt: Es fehlt declared_f_ax_rk_n oder f_ax_k_mpa aus der Leistungserklärung.",
)
BELOW_4_D = Notice(
    "no_capacity",
    "Below a penetration of 4 d the German rules count no capacity at all. The value shown is only scaled down.",
    "Unter einer Eindringtiefe von 4 d setzen die deutschen Regeln keine Tragfähigkeit an. "
    "Der gezeigte Wert ist nur abgemindert.",
)
NO_K_MOD = Notice(
    "no_k_mod",
    "{name} has no k_mod for {duration} load in its service class, and carries none of it.",
    "{name} hat in seiner Nutzungsklasse kein k_mod für die KLED {duration} und trägt solche Lasten nicht.",
)
MEAN_DURATION = Notice(
    "mean_load_duration",
    "The mean of short-term and instantaneous k_mod is a rule of the German annex. This code takes wind as short-term.",
    "Der Mittelwert von k_mod für kurz und sehr kurz ist eine Regel des deutschen Anhangs. "
    "Diese Norm stuft Wind als kurz ein.",
)
DRY_TIMBER = Notice("dry_timber", "The timber is installed dry.", "Das Holz wird trocken eingebaut.")
CORE_DIAMETER = Notice("core_diameter", "The screw's core is 0.6 d.", "Der Kerndurchmesser der Schraube beträgt 0,6 d.")
HEAD_DIAMETER = Notice("head_diameter", "The head is at least 2 d wide.", "Der Kopfdurchmesser beträgt mindestens 2 d.")
SMOOTH_SHANK = Notice("smooth_shank", "The nail is smooth and round.", "Der Nagel ist glattschaftig und rund.")
NAIL_WIRE = Notice("wire_strength", "The nail's wire has f_u = 600 N/mm².", "Der Nageldraht hat f_u = 600 N/mm².")
SCREW_WIRE = Notice(
    "wire_strength", "The screw's steel has f_u = 400 N/mm².", "Der Schraubenstahl hat f_u = 400 N/mm²."
)
STAPLE_WIRE = Notice("wire_strength", "The staple's wire has f_u ≥ 800 N/mm².", "Der Klammerdraht hat f_u ≥ 800 N/mm².")
CROWN_ALONG_GRAIN = Notice(
    "crown_angle",
    "No crown angle is given, so the crown runs along the grain (factor 0.7).",
    "Ohne Angabe verläuft der Klammerrücken in Faserrichtung (Faktor 0,7).",
)
DECLARED = Notice(
    "declared_capacity",
    "F_v,Rk = {value:g} N is declared, not computed. "
    "It must hold for these members and for γ_M = {gamma_m:g}, with any "
    "rope effect and crown angle included.",
    "F_v,Rk = {value:g} N ist deklariert, nicht berechnet. Der Wert muss für diese Bauteile und für γ_M = {gamma_m:g} "
    "gelten, einschließlich Einhängeeffekt und Winkel des Klammerrückens.",
)
MEAN_PANEL_DENSITY = Notice(
    "mean_panel_density", "The panel's mean density is 1.1 ρ_k.", "Die mittlere Rohdichte der Platte beträgt 1,1 ρ_k."
)
SLIP_FROM_RHO_K = Notice(
    "slip_modulus",
    "The slip modulus is that of EN 1995-1-1 with ρ_k in place of ρ_m.",
    "Der Verschiebungsmodul folgt EN 1995-1-1 mit ρ_k anstelle von ρ_m.",
)
GYPSUM_FASTENERS = Notice(
    "gypsum_fasteners",
    "The fasteners are approved for the gypsum board.",
    "Die Verbindungsmittel sind für die Gipsplatte zugelassen.",
)
LOADED_EDGES = Notice(
    "loaded_edges",
    "Edges and ends count as loaded, at the worst angle of force.",
    "Ränder und Hirnholzenden gelten als beansprucht, beim ungünstigsten Kraftwinkel.",
)
LVL_EDGE = Notice(
    "lvl_edge",
    "LVL that is fastened in its edge face has all veneers along the grain, as Kerto-S has. The edge face of LVL with "
    "cross veneers needs declared_f_v_rk_n.",
    "Furnierschichtholz mit Verbindungsmitteln in der Schmalfläche hat nur Längslagen, wie Kerto-S. Mit Querlagen ist "
    "dort declared_f_v_rk_n anzugeben.",
)
RESISTS_SPLITTING = Notice(
    "species",
    "The timber is of a species that does not split easily, such as pine. Spruce and fir are not.",
    "Das Holz ist von einer wenig spaltempfindlichen Art wie Kiefer. Fichte und Tanne zählen nicht dazu.",
)
DISTANCE_NOT_GIVEN = Notice(
    "distances_not_given",
    "{what}, {where}: not given. It must be at least {least:.1f} mm.",
    "{what}, {where}: nicht angegeben. Erforderlich sind mindestens {least:.1f} mm.",
)
NO_SPACING = Notice("spacing_not_given", "Fastener spacing: not given.", "Abstand untereinander: nicht angegeben.")
NO_LOAD = Notice(
    "no_load",
    "No design load is given, so the verdict covers the detailing alone.",
    "Ohne Bemessungslast gilt das Ergebnis nur für die konstruktiven Regeln.",
)
NO_ROW = Notice(
    "no_row",
    "The fastener stands alone along the grain, or at least 14 d from the next.",
    "Das Verbindungsmittel steht in Faserrichtung allein oder mindestens 14 d vom nächsten entfernt.",
)
ROW_UNKNOWN = Notice(
    "row_not_given",
    "The effective number of fasteners. Closer than 14 d, each of a row carries less: give {field}.",
    "Die wirksame Anzahl. Bei weniger als 14 d Abstand trägt jedes Verbindungsmittel einer Reihe weniger: "
    "Es fehlt {field}.",
)
GROUP_EFFECTS = Notice(
    "group_effects",
    "The members: net section, block shear and tension across the grain. The fastener takes no axial load.",
    "Die Bauteile: Nettoquerschnitt, Blockscheren und Querzug. Das Verbindungsmittel erhält keine Last in "
    "Schaftrichtung.",
)
STEEL_PLATE = Notice("steel_plate", "The steel plate itself.", "Das Stahlblech selbst.")
