"""What the diaphragm calculation says, in English and German."""

from services.basis.context import by_duration
from services.diaphragm.formulas import GERMAN_FLOORS
from services.proof.findings import Notice, Rule
from services.proof.text import Text

LOAD = Text("Design load", "Bemessungslast")
FORCES = Text("Forces", "Schnittgrößen")
FORCES_AT_OPENING = Text("Forces in the strip beside the opening", "Schnittgrößen im Streifen neben der Öffnung")
STIFFNESS = Text("Shear stiffness", "Schubsteifigkeit")
RESISTANCE = by_duration("Resistance to shear flow ({duration})", "Schubflusstragfähigkeit (KLED {duration})")
CHORDS = Text("Chords", "Gurte")
DEFLECTION_STEPS = Text("Deflection", "Durchbiegung")

WHOLE = Text("whole diaphragm", "ganze Scheibe")
MAIN_PART = Text("main part-diaphragm", "tragende Teilscheibe")
BRIDGE = Text("strip beside the opening", "Streifen neben der Öffnung")
CHORDS_OF = Text("chords, {part}", "Gurte, {part}")
AT_SUPPORTS = Text("over the supports", "über den Auflagern")
AT_OPENING = Text("beside the opening", "neben der Öffnung")
MIDSPAN = Text("midspan", "Feldmitte")
CANTILEVER_TIP = Text("tip of the cantilever", "Kragarmende")

OUTER_CHORD = Text("Chord along the outer edge", "Gurt am Außenrand")
INNER_CHORD = Text("Further chord in line with the opening's edge", "Zusätzlicher Gurt in der Flucht des Öffnungsrands")
SUPPORT_RIB = Text("Edge rib over the supporting wall", "Randrippe über der Auflagerwand")
TRIMMER = Text(
    "Rib beside the opening, running on through the main part-diaphragm",
    "Rippe neben der Öffnung, als Verteiler durch die tragende Teilscheibe geführt",
)

HAND_SPLICE = Text(
    "Any splice of this chord, for 1.5 times the chord force", "Jeder Stoß dieses Gurts, für die 1,5-fache Gurtkraft"
)
HAND_SUPPORT = Text(
    "Connection of the edge rib to the wall below, along the rib and either way",
    "Anschluss der Randrippe an die Wand darunter, längs der Rippe in beiden Richtungen",
)
HAND_LOAD = Text(
    "Connections and any blocking that bring in the load of {load:.2f} kN/m, as pressure or suction",
    "Anschlüsse und etwaige Verteilerrippen zur Einleitung der Last von {load:.2f} kN/m, als Druck oder Sog",
)
HAND_TRIMMER = Text(
    "Rib beside the opening, with its splices and its connections to the members that bridge the opening",
    "Rippe neben der Öffnung mit ihren Stößen und den Anschlüssen der Bauteile, die die Öffnung überbrücken",
)
HAND_EDGE_BEAM = Text(
    "Edge beam beside the opening, bent in the floor's plane; the force is its whole load",
    "Randträger an der Öffnung, in Deckenebene gebogen; die Kraft ist seine gesamte Last",
)
HAND_JOISTS = Text(
    "Joists and sheets under vertical load. A chord or rib that also spans as a joist takes up to this axial force too",
    "Balken und Platten unter Vertikallast. Gurte und Rippen, die zugleich als Balken tragen, erhalten dazu höchstens "
    "diese Normalkraft",
)

SHEAR_FLOW = Rule(
    "shear_flow", "Shear flow in fasteners and sheets", "Schubfluss in der Beplankung", "EN 1995-1-1 9.2.3.2"
)
CHORD_TENSION = Rule("chord_tension", "Chord in tension", "Gurt auf Zug", "EN 1995-1-1 6.1.2")
CHORD_COMPRESSION = Rule("chord_compression", "Chord in compression", "Gurt auf Druck", "EN 1995-1-1 6.1.4")
EDGE_RIB = Rule(
    "edge_rib", "Edge rib in tension and compression", "Randrippe auf Zug und Druck", "EN 1995-1-1 6.1.2, 6.1.4"
)
SPLICE = Rule("chord_splice", "Chord splice", "Gurtstoß", GERMAN_FLOORS)
DEFLECTION = Rule("deflection", "Deflection", "Durchbiegung", GERMAN_FLOORS)

FREE_EDGES_IN_EN = Rule(
    "free_edges_allowed",
    "Free sheet edges: EN 1995-1-1 requires battens or blocking",
    "Freie Plattenränder: EN 1995-1-1 fordert Stoßhölzer",
    "EN 1995-1-1 10.8.1",
)
FREE_STAGGER = Rule(
    "free_edges_stagger", "Free edges: offset of the sheets", "Freie Ränder: Plattenversatz", GERMAN_FLOORS
)
FREE_JOIST_SPACING = Rule(
    "free_edges_joist_spacing", "Free edges: joist spacing", "Freie Ränder: Balkenabstand", GERMAN_FLOORS
)
FREE_FASTENING = Rule(
    "free_edges_fastening",
    "Free edges: fastener spacing on every joist",
    "Freie Ränder: Abstand auf allen Balken",
    GERMAN_FLOORS,
)
FREE_SPAN = Rule("free_edges_span", "Free edges: span", "Freie Ränder: Stützweite", GERMAN_FLOORS)
FREE_ROWS = Rule(
    "free_edges_span",
    "Free edges: rows of sheets, for a span over 12.5 m",
    "Freie Ränder: Plattenreihen bei Stützweite über 12,5 m",
    GERMAN_FLOORS,
)
FREE_DEPTH = Rule("free_edges_depth", "Free edges: depth", "Freie Ränder: Scheibenhöhe", GERMAN_FLOORS)
FREE_LOAD = Rule("free_edges_load", "Free edges: design load", "Freie Ränder: Bemessungslast", GERMAN_FLOORS)

WAIVER_DEPTH = Rule("waiver_depth", "Depth", "Scheibenhöhe", GERMAN_FLOORS)
WAIVER_SHEET = Rule("waiver_sheet_size", "Shorter side of a sheet", "Kürzere Plattenseite", GERMAN_FLOORS)
WAIVER_FASTENING = Rule(
    "waiver_fastening",
    "Spacing on all supported sheet edges",
    "Abstand an allen unterstützten Plattenrändern",
    GERMAN_FLOORS,
)
WAIVER_INCREASE = Rule(
    "waiver_no_increase", "Factor on edge fasteners", "Erhöhungsfaktor der Verbindungsmittel", GERMAN_FLOORS
)

FREE_EDGE_RULES = Text(
    "the conditions for free sheet edges on offset, joist spacing, fastening, rows and load",
    "Bedingungen für freie Plattenränder zu Versatz, Balkenabstand, Befestigung, Plattenreihen und Last",
)
WAIVER_RULES = Text(
    "the conditions for leaving out the deflection proof", "Bedingungen für den Verzicht auf den Durchbiegungsnachweis"
)
DEFLECTION_LIMIT = Text("the deflection limit of l/500", "Durchbiegungsgrenze l/500")

NO_INCREASE = Notice(
    "edge_fastener_increase_not_used",
    "The factor 1.2 needs all sheet edges fastened, so it is not used.",
    "Der Faktor 1,2 setzt allseitig befestigte Plattenränder voraus und ist nicht angesetzt.",
)
SHEETS_CUT = Notice(
    "sheets_cut",
    "The sheets must be cut to {length:g} mm, so that their cross joints sit on joists.",
    "Die Platten sind auf {length:g} mm zu kürzen, damit die Querstöße auf Balken liegen.",
)
PROPORTIONS = Notice(
    "proportions",
    "The span is only {ratio:.2f} times the depth; EN 1995-1-1 9.2.3.2 describes the beam model from 2 times (not "
    "confirmed by a publication at hand). The forces are those of a shear field between its chords and ribs.",
    "Die Stützweite beträgt nur das {ratio:.2f}-Fache der Höhe; EN 1995-1-1 9.2.3.2 beschreibt das Balkenmodell ab dem "
    "2-Fachen (durch keine vorliegende Veröffentlichung bestätigt). Die Kräfte sind die eines Schubfelds zwischen "
    "Gurten und Rippen.",
)
TOO_SLENDER = Notice(
    "proportions",
    "A span of {ratio:.2f} times the depth: the beam model of EN 1995-1-1 9.2.3.2 ends at 6 times. Add a supporting "
    "wall, or make the diaphragm {depth:.0f} mm deep.",
    "Eine Stützweite vom {ratio:.2f}-Fachen der Höhe: Das Balkenmodell nach EN 1995-1-1 9.2.3.2 endet beim 6-Fachen. "
    "Nötig ist eine weitere Auflagerwand oder eine Scheibenhöhe von {depth:.0f} mm.",
)
GYPSUM_DECK = Notice(
    "gypsum_diaphragm",
    "{name} as a diaphragm. EN 1995-1-1 9.2.3 covers wood-based panels only; set gypsum_approved if the board's "
    "approval covers this use.",
    "{name} als Deckenscheibe. EN 1995-1-1 9.2.3 gilt nur für Holzwerkstoffplatten; deckt die Zulassung der Platte "
    "diese Verwendung ab, ist gypsum_approved zu setzen.",
)
GYPSUM_NOT_COUNTED = Notice(
    "gypsum_diaphragm",
    "{name} does not count, and the other side is proved alone. A gypsum board counts only with gypsum_approved.",
    "{name} ist nicht angesetzt; die andere Seite ist allein nachgewiesen. Gipsplatten zählen nur mit gypsum_approved.",
)
GYPSUM_APPROVED = Notice(
    "gypsum_diaphragm",
    "The approval of {name} covers its use in a diaphragm.",
    "Die Zulassung von {name} deckt die Verwendung als Deckenscheibe ab.",
)
CANTILEVER_AS_SPAN = Notice(
    "cantilever",
    "In the conditions and the deflection limit, a cantilever counts as a span of twice its length. "
    "The load covers span and cantilever alike.",
    "In den Bedingungen und der Durchbiegungsgrenze zählt ein Kragarm wie ein Feld doppelter Länge. "
    "Die Last steht auf Feld und Kragarm zugleich.",
)
WAIVED_BUT_LARGE = Notice(
    "large_deflection",
    "The conditions for leaving out the deflection proof hold, but {value:.1f} mm exceed the limit of {limit:.1f} mm. "
    "So the proof is listed.",
    "Die Bedingungen für den Verzicht auf den Durchbiegungsnachweis sind erfüllt, aber {value:.1f} mm überschreiten "
    "den Grenzwert von {limit:.1f} mm. Der Nachweis ist daher geführt.",
)

DEPTH_RULES = {
    "effective": Notice(
        "depth_rule",
        "No ribs spread the load over the depth, so only an effective depth carries.",
        "Keine Verteilerrippen leiten die Last über die Höhe ein; daher trägt nur eine wirksame Höhe.",
    ),
    "resultant": Notice(
        "depth_rule",
        "The whole depth carries, and the fasteners on the loaded chord also bring in the load.",
        "Die ganze Höhe trägt; die Verbindungsmittel am belasteten Gurt leiten zusätzlich die Last ein.",
    ),
    "full": Notice(
        "depth_rule",
        "Blocking over the full depth spreads the load. It must be built.",
        "Verteilerrippen über die ganze Höhe leiten die Last ein. Sie müssen ausgeführt werden.",
    ),
    "along_load": Notice(
        "depth_rule",
        "The joists run along the load and spread it over the full depth, whatever depth_rule says.",
        "Die Balken verlaufen in Lastrichtung und leiten die Last über die ganze Höhe ein, unabhängig von depth_rule.",
    ),
}
PART_DIAPHRAGM = Notice(
    "part_diaphragm",
    "The deeper strip beside the opening carries the whole load as a part-diaphragm. The rest of the floor passes its "
    "load on to it. The listed chords and ribs must be built.",
    "Der höhere Streifen neben der Öffnung trägt als Teilscheibe die ganze Last. "
    "Die übrige Decke gibt ihre Last an ihn "
    "ab. Die aufgeführten Gurte und Rippen müssen ausgeführt werden.",
)
DESIGN_LOAD = Notice(
    "design_load",
    "The design load is taken as it is, for the deflection too.",
    "Die Bemessungslast ist unverändert übernommen, auch für die Durchbiegung.",
)
ANALYSED_COMPLETE = Notice(
    "analysed_forces",
    "The analysed forces are the largest in this span, and no edge rib takes more than their shear force. "
    "The given load is all the load that acts on the span itself.",
    "Die übernommenen Schnittgrößen sind die größten dieses Feldes; keine Randrippe erhält mehr als ihre Querkraft. "
    "Die angegebene Last ist die ganze Last, die im Feld selbst angreift.",
)
STAGGER_ASSUMED = Notice(
    "stagger",
    "The rows of sheets are laid with an offset of at least one joist spacing.",
    "Die Plattenreihen werden um mindestens einen Balkenabstand versetzt verlegt.",
)
FASTENING_ASSUMED = Notice(
    "inner_spacing",
    "The sheets are fastened at the edge spacing on every joist.",
    "Die Platten werden auf allen Balken im selben Abstand wie am Rand befestigt.",
)
FREE_EDGES_SOFTEN = Notice(
    "free_edge_stiffness",
    "Free edges lower the fasteners' stiffness by the same factor as their resistance. This is an estimate.",
    "Freie Ränder mindern die Steifigkeit des Verbunds mit demselben Faktor wie die Tragfähigkeit. "
    "Das ist eine Näherung.",
)
BLOCKED = Notice(
    "blocking",
    "Every sheet edge is fastened to a joist or to blocking as wide as a joist.",
    "Jeder Plattenrand ist auf einem Balken oder einem ebenso breiten Stoßholz befestigt.",
)
EDGE_RIB_LIKE_CHORD = Notice("edge_rib", "The edge ribs are like the chords.", "Die Randrippen entsprechen den Gurten.")
CHORDS_HELD = Notice(
    "chords_held",
    "Chords and edge ribs lie on walls or beams, so that they do not bend. They are held against buckling, and their "
    "full section carries.",
    "Gurte und Randrippen liegen auf Wänden oder Trägern und erhalten keine Biegung. Sie sind gegen Knicken gehalten "
    "und tragen mit dem vollen Querschnitt.",
)
RIGID_SPLICES = Notice(
    "rigid_splices",
    "The deflection is measured from the supports. Chord splices count as rigid, for which they are sized for 1.5 "
    "times their force.",
    "Die Durchbiegung ist auf die Auflager bezogen. Gurtstöße gelten als starr und sind dafür auf die 1,5-fache Kraft "
    "bemessen.",
)

WAIVED = Notice(
    "deflection",
    "The deflection: all conditions for leaving out its proof hold, and it is within the limit.",
    "Die Durchbiegung: Sie liegt unter dem Grenzwert, und alle Bedingungen für den Verzicht sind erfüllt.",
)
SPLICES = Notice(
    "chord_splices",
    "Chord splices, each of which must resist {force:.2f} kN.",
    "Gurtstöße; jeder muss {force:.2f} kN übertragen.",
)
EDGE_BEAM = Notice(
    "edge_beam",
    "The edge beam beside the opening, which spans {width:g} mm under {load:.2f} kN/m.",
    "Der Randträger an der Öffnung mit {width:g} mm Stützweite unter {load:.2f} kN/m.",
)
CONNECTIONS = Notice(
    "connections",
    "The connections that bring the load in and pass the reactions on to the walls.",
    "Die Anschlüsse zur Lasteinleitung und zur Weiterleitung der Auflagerkräfte in die Wände.",
)
VERTICAL_LOADS = Notice(
    "vertical_loads",
    "Joists, chords and sheets under vertical load, alone or together with these forces.",
    "Balken, Gurte und Platten unter Vertikallast, allein und zusammen mit diesen Kräften.",
)
