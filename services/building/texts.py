"""What the building calculation says, in English and German."""

from schemas.building_results import MemberKind
from services.proof.findings import Notice, Rule
from services.proof.text import Text

WIND_PRESSURE = Text("Wind pressure", "Winddruck")
LEVEL = Text(
    "Wind and sway on level {number}, at {height:g} mm", "Wind und Schiefstellung in Ebene {number} bei {height:g} mm"
)
DISTRIBUTION = Text("Wind on the walls of {storey}", "Windkräfte der Wände in {storey}")
FURTHER_CASE = Text("Wind on the walls of {storey}, case {case}", "Windkräfte der Wände in {storey}, Lastfall {case}")
SNOW = Text("Snow", "Schnee")
ROOF = Text("Loads on roof {id}", "Lasten auf Dach {id}")

WALL = Text("wall {id}, load along {axis}", "Wand {id}, Last in {axis}")
BAY = Text("floor bay {id}", "Deckenfeld {id}")
OF_WALL = Text("wall {id}", "Wand {id}")
WITHIN = Text("{member}: {location}", "{member}: {location}")
IN_REQUEST_OF = Text("{pointer} in the request for {member}", "Eingabe")
AT = Text("{message} [{where}]", "{message} [{where}]")
AT_MANY = Text("{message} [{where}, … {count} in all]", "{message} [{where}, … insgesamt {count}]")
FURTHER_ANCHORS = Notice(
    "further_anchor",
    "Studs between the piers' ends lift too, and need hold-downs of their own. They are among those listed.",
    "Auch Rippen zwischen den Enden der Wandabschnitte heben ab und brauchen eigene Zuganker. Sie sind mit aufgeführt.",
)
NARROW_SHEETS = Notice(
    "narrow_sheet",
    "Sheets narrower than h/4 carry nothing, and are not counted.",
    "Platten, die schmaler als h/4 sind, tragen nicht und werden nicht angesetzt.",
)
TILTS = Notice(
    "base_tilt",
    "A wall tilts with what it stands on, which always adds to its drift. It does not slide.",
    "Eine Wand verdreht sich mit ihrer Unterkonstruktion, stets in Richtung der Verschiebung. Sie gleitet nicht.",
)
MORE_ON_WALLS = Text("wall loads beyond the area load", "Wandlasten über die Flächenlast hinaus")
WEIGHT_OF_WALLS = Text("self-weight of walls, beams and posts", "Eigengewicht der Wände, Träger und Stützen")
SNOW_ON_FLOOR = Text("snow on the floor's open part", "Schnee auf dem freien Teil der Decke")
AMONG_WINGS = Text("shared among wings by least shear work", "nach kleinster Schubarbeit auf die Flügel verteilt")
FREE_BODY = Text("free body of the floor", "Schnitt durch die Decke")
IN_CASE = Text("{clause}, case {case}", "{clause}, Lastfall {case}")
AT_CORNER = Text(
    "floor bay {bay}: corner at x = {x:.0f}, y = {y:.0f} mm", "Deckenfeld {bay}: Ecke bei x = {x:.0f}, y = {y:.0f} mm"
)
ALONG_IT = Text("along its line", "in seiner Achse")
MEMBERS: dict[MemberKind, Text] = {
    "lintel": Text("lintel {id}", "Sturz {id}"),
    "beam": Text("beam {id}", "Träger {id}"),
    "post": Text("post {id}", "Stütze {id}"),
    "other_bracing": Text("bracing {id}", "Aussteifung {id}"),
}

WIND_TOWARDS = Text("Wind towards {direction}", "Wind in Richtung {direction}")
SPREADS = {
    ("even", 0): Text("even", "gleichmäßig"),
    ("friction", 0): Text("even, with friction", "gleichmäßig, mit Reibung"),
    ("uneven", 1): Text("pressure rising across the width", "Druck über die Breite ansteigend"),
    ("uneven", -1): Text("pressure falling across the width", "Druck über die Breite abfallend"),
    ("offset", 1): Text("off centre to one side", "ausmittig zur einen Seite"),
    ("offset", -1): Text("off centre to the other side", "ausmittig zur anderen Seite"),
}
LARGER = {False: Text("smaller", "kleinere"), True: Text("larger", "größere")}
ROOF_CASE = Text(
    "roof: {windward} c_pe to windward, {leeward} to leeward, c_pi = {internal:+g}",
    "Dach: {windward} c_pe luvseitig, {leeward} leeseitig, c_pi = {internal:+g}",
)
THROUGH_WALLS = Text("through gables and knee walls", "über Giebel und Kniestock")
STILL_ELASTIC = Text("shear fields above still elastic", "Schubfelder darüber noch elastisch")

CHORD_ANCHORAGE = Rule(
    "chord_anchorage",
    "Chord anchored at a re-entrant corner",
    "Gurtverankerung an der einspringenden Ecke",
    "EN 1995-1-1 9.2.3.2",
)
OTHER_BRACING = Rule("other_bracing", "Other bracing", "Sonstige Aussteifung", "EN 1990 (6.8)")
BRACING_DRIFT = Rule(
    "other_bracing_drift", "Drift of other bracing", "Verschiebung sonstiger Aussteifung", "EN 1990 (6.13)"
)

UNEVEN_WIND = Text(
    "the uneven wind, whose pressure falls to nothing across the width while the suction stays",
    "ungleichmäßiger Wind, dessen Druck über die Breite auf null abfällt, während der Sog bleibt",
)
FRICTION = Text(
    "friction counts only where the surfaces along the wind exceed four times those across it",
    "Reibung nur, wenn die windparallelen Flächen das Vierfache der Luv- und Leeflächen übersteigen",
)
HIP_ZONES = Text("the zones of a hipped roof", "Einteilung der Bereiche eines Walmdachs")
DRIFTS = Text("snow drifts at a step in height and in a valley", "Schneeanhäufung an Höhensprüngen und in Kehlen")

TOO_SHORT = Notice(
    "wall_too_short",
    "Wall {id} has no full-height sheet of h/4 = {least:g} mm. It braces nothing, and is proved for what it carries.",
    "Wand {id} hat keine wandhohe Platte von h/4 = {least:g} mm Breite. Sie steift nicht aus und ist für ihre "
    "Auflast nachgewiesen.",
)
NO_SNOW = Notice(
    "no_snow",
    "A roof has no snow: the request gives neither `snow` nor a snow load on it.",
    "Ein Dach hat keine Schneelast: Die Anfrage nennt weder `snow` noch eine Schneelast darauf.",
)

DISTRIBUTIONS = {
    "simple_spans": Notice(
        "distribution",
        "Each floor is a row of simple spans between wall lines. "
        "Walls within 300 mm of each other form a line, which ends where the floor does, and share by resistance.",
        "Jede Decke ist eine Kette von Einfeldträgern zwischen den Wandachsen. "
        "Wände mit höchstens 300 mm Versatz bilden "
        "eine Achse, die mit der Decke endet, und tragen im Verhältnis ihrer Tragfähigkeit.",
    ),
    "rigid": Notice(
        "distribution",
        "Each floor is rigid in its plane, and the walls share by their stiffness in service.",
        "Jede Decke ist in ihrer Ebene starr; die Wände tragen im Verhältnis ihrer Steifigkeit im Gebrauchszustand.",
    ),
}
SWAY = Notice(
    "sway",
    "Sway is spread over the floor's area. It covers the walls' own lean, and takes the partial factors of "
    "the load that causes it.",
    "Die Abtriebskräfte sind über die Deckenfläche verteilt. Sie decken die eigene Schiefstellung der Wände ab "
    "und erhalten die Beiwerte der Last, die sie verursacht.",
)
DIRECTIONS = Notice(
    "load_directions",
    "Wind and sway act along one of the plan's axes at a time, or square to a long oblique facade, with either sign. "
    "Each wall and floor takes its worst case, whole. The sway forces stand for second-order effects.",
    "Wind und Abtriebskräfte wirken in je einer Achse des Grundrisses oder senkrecht zu einer langen schrägen "
    "Fassade, mit beiden Vorzeichen. Jede Wand und Decke erhält ihren ungünstigsten Lastfall als Ganzes. Die "
    "Abtriebskräfte ersetzen die Theorie II. Ordnung.",
)
FREE_BODIES = Notice(
    "floor_bays",
    "Each cut through a floor carries the loads and wall forces on one side of it, with chords along the outline. "
    "A floor takes the level's wind and its whole sway, both factored as wind. Beside an opening, the deepest strip "
    "carries everything and needs a chord along the opening's edge.",
    "Jeder Schnitt durch eine Decke trägt die Lasten und Wandkräfte einer Seite, mit Gurten entlang des Umrisses. "
    "Eine Decke erhält den Wind und die ganze Abtriebskraft der Ebene, beide mit den Beiwerten für Wind. Neben einer "
    "Öffnung trägt der höchste Streifen alles; er braucht einen Gurt in der Flucht des Öffnungsrands.",
)
BANDS = Notice(
    "pressure_bands",
    "The pressure bands are the whole statement of the wind. They act on the facades, on each outer wall's face and "
    "on a roof's silhouette; no roof suction and no friction is derived from them.",
    "Die Druckstufen beschreiben den Wind vollständig. Sie wirken auf die Fassaden, auf jede Außenwand und auf die "
    "Ansichtsfläche eines Dachs; Dachsog und Reibung sind daraus nicht abgeleitet.",
)
FACE_ZONES = Notice(
    "face_wind",
    "The building is closed. An outer wall without a given pressure takes c_pe,10 of the worst zone that it reaches, "
    "with c_pi = +0.2 or −0.3.",
    "Das Gebäude ist geschlossen. Eine Außenwand ohne eingegebenen Druck erhält c_pe,10 des ungünstigsten Bereichs, "
    "den sie erreicht, mit c_pi = +0,2 oder −0,3.",
)
TAKEN_DOWN = Notice(
    "wall_loads",
    "Area loads go along the joists, as simple spans, to the walls and beams under them. A wall along the joists "
    "takes half a joist spacing on each side. A stair weighs like the floor that it replaces.",
    "Flächenlasten gehen entlang der Balken als Einfeldträger auf die Wände und Träger darunter. Eine Wand längs "
    "der Balken erhält je Seite einen halben Balkenabstand. Eine Treppe wiegt so viel wie die Decke, die sie ersetzt.",
)
GIVEN_LOADS = Notice(
    "wall_loads",
    "In {storey} the walls carry the loads given for them, in place of the floor's area loads.",
    "In {storey} tragen die Wände die für sie angegebenen Lasten anstelle der Flächenlasten der Decke.",
)
FLAT_ROOF = Notice(
    "flat_roof",
    "The floor on top of {storey} is a flat roof where nothing covers it.",
    "Die Decke über {storey} ist ein Flachdach, soweit nichts sie überdeckt.",
)
WEIGHTLESS_WALLS = Notice(
    "attic_wall_weight",
    "The loads of roof {id} hold the weight of its gables and knee walls, since none is given for them.",
    "Die Lasten von Dach {id} enthalten das Gewicht von Giebeln und Kniestock, da dafür keines angegeben ist.",
)
WEIGHTLESS_CORE = Notice(
    "bracing_weight",
    "The floor's area loads hold the weight of this bracing, since none is given for it.",
    "Die Flächenlasten der Decke enthalten das Gewicht dieser Aussteifung, da dafür keines angegeben ist.",
)

NO_FLOOR_BUILD_UP = Notice(
    "floor", "The floor on top of {storey}, which has no build_up.", "Die Decke über {storey}; es fehlt build_up."
)
TRANSFER = Notice(
    "transfer",
    "{id} does not stand wholly on walls, lintels or beams. Put a beam under it, or give the opening below a lintel. "
    "Its shear is {shear:.2f} kN, and its stud forces are listed under transfers.",
    "{id} steht nicht ganz auf Wänden, Stürzen oder Trägern. Nötig ist ein Träger darunter oder ein Sturz über der "
    "Öffnung. Die Schubkraft beträgt {shear:.2f} kN; die Rippenkräfte sind bei den Abfangungen aufgeführt.",
)
UNKNOWN_RIDGE = Notice(
    "ridge_height",
    "The gust pressure at the ridge. Added wind means a roof of unknown height: give roofs, or "
    "wind.reference_height_mm.",
    "Der Böengeschwindigkeitsdruck am First. Zusätzlicher Wind bedeutet ein Dach unbekannter Höhe; es fehlt roofs "
    "oder wind.reference_height_mm.",
)
TOO_MANY_FACADES = Notice(
    "oblique_wind",
    "Wind square to every long oblique facade: only {most} directions are tried. Simplify the outline.",
    "Wind senkrecht zu jeder langen schrägen Fassade: Nur {most} Richtungen sind untersucht. Bitte den Umriss "
    "vereinfachen.",
)
LOADS_FALL_SHORT = Notice(
    "wall_loads",
    "The floor on top of {storey} has {floor:.1f} kN of {category}, and its walls are given {walls:.1f} kN. Give them "
    "the rest, leave their loads out, or set the floor's take_down or rest_carried_by.",
    "Die Decke über {storey} hat {floor:.1f} kN der Kategorie {category}; ihren Wänden sind {walls:.1f} kN gegeben. "
    "Bitte den Rest eingeben, die Wandlasten weglassen oder take_down bzw. rest_carried_by der Decke setzen.",
)
UNLOADED_BEAMS = Notice(
    "wall_loads",
    "The floor's load on the beams of {storey}, since its walls have loads of their own. Leave those out, or set the "
    "floor's take_down.",
    "Die Deckenlast auf den Trägern in {storey}, da seine Wände eigene Lasten haben. Bitte diese weglassen oder "
    "take_down der Decke setzen.",
)
IN_A_VOID = Notice(
    "wall_in_opening",
    "{id} stands within an opening of the floor, which cannot hand it any force. Set its bracing to false.",
    "{id} steht in einer Deckenöffnung und kann von der Decke keine Kraft erhalten. Bitte bracing auf false setzen.",
)
UNSUPPORTED = Notice(
    "unsupported_load",
    "{force:.2f} kN on top of {storey} find no support between x = {x:.0f}, y = {y:.0f} and x = {x_end:.0f}, "
    "y = {y_end:.0f} mm. Add a wall or a beam there, or check joists_along.",
    "{force:.2f} kN über {storey} finden zwischen x = {x:.0f}, y = {y:.0f} und x = {x_end:.0f}, y = {y_end:.0f} mm "
    "kein Auflager. Dort fehlt eine Wand oder ein Träger, oder joists_along stimmt nicht.",
)
NO_JOIST_DIRECTION = Notice(
    "unsupported_load",
    "{force:.2f} kN on top of {storey} cannot be taken down without the floor's joists_along.",
    "{force:.2f} kN über {storey} lassen sich ohne joists_along der Decke nicht abtragen.",
)
UNBRACED_ROOF = Notice(
    "roof",
    "The slopes, gables and knee walls of roof {id}. Give slope_build_up and wall_build_up, or set bracing_by_others.",
    "Dachflächen, Giebel und Kniestock von Dach {id}. Es fehlen slope_build_up und wall_build_up oder "
    "bracing_by_others.",
)
IDLE_ATTIC_WALL = Notice(
    "roof",
    "{id} has no sheet wide enough to count, so it cannot brace the attic. Change its openings, or set "
    "bracing_by_others.",
    "{id} hat keine ausreichend breite Platte und kann das Dach nicht aussteifen. Bitte die Öffnungen ändern oder "
    "bracing_by_others setzen.",
)
OUT_OF_BALANCE = Notice(
    "balance",
    "Of {applied_kn:.2f} kN of {id}, {at_base_kn:.2f} kN reach the base.",
    "Von {applied_kn:.2f} kN ({id}) erreichen {at_base_kn:.2f} kN die Gründung.",
)
