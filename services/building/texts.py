"""What the building calculation says, in English and German."""

from services.proof.findings import Notice
from services.proof.text import Text

WIND_PRESSURE = Text("Wind pressure", "Winddruck")
LEVEL = Text(
    "Wind and sway on level {number}, at {height:g} mm", "Wind und Schiefstellung in Ebene {number} bei {height:g} mm"
)
DISTRIBUTION = Text("Wind on the walls of {storey}", "Windkräfte der Wände in {storey}")

WALL = Text("wall {id}, load along {axis}", "Wand {id}, Last in {axis}")
BAY = Text("floor bay {id}", "Deckenfeld {id}")
OF_WALL = Text("wall {id}", "Wand {id}")
WITHIN = Text("{member}: {location}", "{member}: {location}")
IN_REQUEST_OF = Text("{pointer} in the request for {member}", "Eingabe")
AT = Text("{message} [{where}]", "{message} [{where}]")
AT_MANY = Text("{message} [{where}, … {count} in all]", "{message} [{where}, … insgesamt {count}]")
MORE_ON_WALLS = Text("wall loads beyond the area load", "Wandlasten über die Flächenlast hinaus")
WEIGHT_OF_WALLS = Text("self-weight of the walls", "Eigengewicht der Wände")
FLAT_COEFFICIENTS = Text(
    "the pressure coefficients stay constant below h/d = 0.25", "konstante Druckbeiwerte unter h/d = 0,25"
)

TOO_SHORT = Notice(
    "wall_too_short",
    "Wall {id} has no full-height sheet of h/4 = {least:g} mm. It braces nothing, and its studs are not proved.",
    "Wand {id} hat keine wandhohe Platte von h/4 = {least:g} mm Breite. Sie steift nicht aus; "
    "ihre Rippen sind nicht nachgewiesen.",
)

DISTRIBUTIONS = {
    "simple_spans": Notice(
        "distribution",
        "Each floor is a row of simple spans between wall lines. "
        "Walls within 300 mm of each other form a line and share by resistance.",
        "Jede Decke ist eine Kette von Einfeldträgern zwischen den Wandachsen. "
        "Wände mit höchstens 300 mm Versatz bilden "
        "eine Achse und tragen im Verhältnis ihrer Tragfähigkeit.",
    ),
    "rigid": Notice(
        "distribution",
        "Each floor is rigid in its plane, and the walls share by their stiffness in service.",
        "Jede Decke ist in ihrer Ebene starr; die Wände tragen im Verhältnis ihrer Steifigkeit im Gebrauchszustand.",
    ),
}
GERMAN_WIND = Notice(
    "german_wind",
    "Wind is to the German annex of EN 1991-1-4: the gust pressure at the top acts over the whole height, on zones D "
    "and E in full.",
    "Wind nach DIN EN 1991-1-4/NA: Der Böengeschwindigkeitsdruck der Oberkante wirkt über die ganze Höhe, auf die "
    "Bereiche D und E ohne Abminderung.",
)
LOW_SITE = Notice(
    "altitude", "The site is at most 800 m above sea level.", "Der Standort liegt höchstens 800 m über NN."
)
SWAY = Notice(
    "sway",
    "Sway is spread over the floor's area. It covers the walls' own lean, and takes the partial factors of "
    "the load that causes it.",
    "Die Abtriebskräfte sind über die Deckenfläche verteilt. Sie decken die eigene Schiefstellung der Wände ab "
    "und erhalten die Beiwerte der Last, die sie verursacht.",
)
DIRECTIONS = Notice(
    "load_directions",
    "Wind and sway act along x or along y, with either sign, never along both at once. On a wall, wind, sway and the "
    "overturning from above always add.",
    "Wind und Abtriebskräfte wirken in x oder in y, mit beiden Vorzeichen, nie in beiden Achsen zugleich. "
    "An einer Wand "
    "addieren sich Wind, Abtriebskraft und Kippmoment von oben stets.",
)
FLOOR_LOAD = Notice(
    "floor_bays",
    "A floor bay is the deepest rectangle within the outline, with chords along its edges. "
    "It takes the level's wind and "
    "its whole sway, both factored as wind.",
    "Ein Deckenfeld ist das höchste Rechteck innerhalb des Umrisses, mit Gurten an seinen Rändern. Es erhält den Wind "
    "und die ganze Abtriebskraft der Ebene, beide mit den Beiwerten für Wind.",
)
WALL_LOADS = Notice(
    "wall_loads",
    "A wall carries the vertical loads given for it and the studs of the walls above. Area loads cause sway only; they "
    "are not handed to the walls.",
    "Eine Wand trägt die für sie angegebenen Vertikallasten und die Rippen der Wände darüber. "
    "Flächenlasten erzeugen nur "
    "Abtriebskräfte und werden nicht auf die Wände verteilt.",
)

NO_FLOOR_BUILD_UP = Notice(
    "floor", "The floor on top of {storey}, which has no build_up.", "Die Decke über {storey}; es fehlt build_up."
)
NO_STRIP = Notice(
    "floor",
    "Floor bay {id}: the outline leaves no rectangle of floor between its wall lines.",
    "Deckenfeld {id}: Der Umriss lässt zwischen den Wandachsen kein Rechteck frei.",
)
TRANSFER = Notice(
    "transfer",
    "Wall {id} does not stand wholly on a shear wall. The floor or a lintel must transfer its shear of {shear:.2f} kN "
    "and the stud forces listed under transfers. Of these, only those over an opening are carried further down.",
    "Wand {id} steht nicht ganz auf einer Wandscheibe. Decke oder Sturz müssen ihre Schubkraft von {shear:.2f} kN und "
    "die aufgeführten Rippenkräfte abfangen. Davon sind nur die über einer Öffnung weiter nach unten verfolgt.",
)
ROOF_WIND = Notice(
    "roof_wind",
    "Wind on the roof, friction and uneven pressure over the width, unless the request adds them.",
    "Wind auf das Dach, Reibung und ungleichmäßiger Druck über die Breite, soweit nicht eingegeben.",
)
COLLECTORS = Notice(
    "collectors",
    "The members that collect a floor's force along a wall line, bearing of the floor between walls, and the "
    "foundation.",
    "Die Bauteile, die die Deckenkraft entlang einer Wandachse sammeln, die Pressung der Decke zwischen den Wänden "
    "und die Gründung.",
)
SECOND_ORDER = Notice(
    "second_order",
    "Second-order effects beyond the sway forces, and the drift that a storey gets from the tilt of those below.",
    "Theorie II. Ordnung über die Abtriebskräfte hinaus und die Verschiebung aus der Verdrehung tieferer Geschosse.",
)
SPLICES = Notice(
    "chord_splices",
    "Chord splices, where a floor build-up gives no resistance for them. Each bay lists its splice force.",
    "Gurtstöße, soweit der Deckenaufbau keine Tragfähigkeit dafür angibt. Die Stoßkraft steht bei jedem Deckenfeld.",
)
