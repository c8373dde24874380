"""What the shear fields say, in English and German."""

from services.proof.findings import Notice, Rule
from services.proof.text import Text

_MODELS = "EN 1995-1-1 9.2.4.1"

OWN_RULE = Text("shear fields", "Schubfeldmodell")
CHOSEN = Text("least energy", "Energieminimum")
GREATEST = Text("greatest force in equilibrium", "größte Kraft im Gleichgewicht")
STUD_LOAD = Text("least factor × load on the stud", "kleinster Beiwert × Last der Rippe")
VIRTUAL_WORK = Text("virtual work of the elastic state", "Arbeitssatz, elastischer Zustand")
FROM_STATE = Text("state {id}, as a characteristic value", "Zustand {id}, als charakteristischer Wert")
FROM_OVERTURNING = Text("F·h/l, for want of a state", "F·h/l, mangels Gleichgewichtszustand")
FIELDS = Text("Shear fields", "Schubfelder")
ELASTIC_STATE = Text("State z{n}, elastic: {label}", "Zustand z{n}, elastisch: {label}")
YIELDING_STATE = Text("State z{n}, with yielding fasteners: {label}", "Zustand z{n}, mit Fließen: {label}")
TOWARDS = Text("{combination}, towards {sign}x", "{combination}, in {sign}x")
LEAST_LOAD = Text("{combination}, towards {sign}x, least vertical load", "{combination}, in {sign}x, kleinste Auflast")
NODE = Text("x = {x:g} mm, at a height of {y:g} mm", "x = {x:g} mm, in {y:g} mm Höhe")

RACKING = Rule("racking", "Racking of the shear fields", "Tragfähigkeit der Schubfelder", _MODELS)
STRAP = Rule("strap", "Strap over a butt joint", "Zugband über dem Riegelstoß", _MODELS)
BUTT = Rule("butt_joint", "Blocking across a stud's grain", "Querdruck des Riegels auf die Rippe", "EN 1995-1-1 6.1.5")
RAIL = Rule("horizontal_rib", "Top plate and rails, axial", "Normalkraft in Rähm und Riegeln", "EN 1995-1-1 6.1.2")
CLOSING = Rule("field_closing_sum", "Largest closing sum of a rib", "Größter Schlussfehler einer Rippe", _MODELS)
FLOW = Rule("field_flow", "Largest flow of the states", "Größter Schubfluss der Zustände", _MODELS)
UNCARRIED = Rule("field_equilibrium", "Situations without equilibrium", "Situationen ohne Gleichgewicht", _MODELS)
OVERSTRENGTH = Rule(
    "sheet_overstrength", "Sheet's resistance over its fasteners'", "Tragfähigkeit Platte zu Verbindung", _MODELS
)

UNTESTED = Text(
    "shear fields are a lower-bound model that no test on a real wall has confirmed here; the pier rule, the factor "
    "2.5 on the sheets and the 1 kN on straps are this program's own",
    "das Schubfeldmodell liefert eine untere Schranke und ist hier durch keinen Versuch an einer Wand bestätigt; die "
    "Regel für Wandabschnitte, der Faktor 2,5 für Platten und der Zuschlag von 1 kN für Zugbänder sind eigene Regeln",
)
MODEL = Notice(
    "shear_fields",
    "Sheets carry shear alone and ribs axial force alone. The force enters evenly along the top plate. The sole plate "
    "takes no uplift. Above and below openings the studs go on, and all sheet edges are fastened.",
    "Platten tragen nur Schub, Rippen nur Normalkraft. Die Kraft wird gleichmäßig in das Rähm eingeleitet. Die "
    "Schwelle nimmt keinen Zug auf. Über und unter Öffnungen laufen die Rippen weiter, und alle Plattenränder sind "
    "befestigt.",
)
ENVELOPE = Notice(
    "field_situations",
    "Each wind case meets the largest sway and the least load on each stud. Further load goes straight down the studs.",
    "Jeder Windlastfall trifft auf die größte Abtriebskraft und die kleinste Last jeder Rippe. Weitere Last läuft "
    "gerade durch die Rippen.",
)
PLACES = Notice(
    "hold_down_places",
    "Hold-downs stand at x = {places} mm, and nowhere else.",
    "Zuganker stehen bei x = {places} mm und nur dort.",
)
ANCHORS = Notice(
    "hold_downs",
    "The resistance of a hold-down holds for every load duration.",
    "Die Tragfähigkeit eines Zugankers gilt für jede Lastdauer.",
)
HELD_BY_WEIGHT = Notice(
    "held_by_weight",
    "Permanent or stabilising load holds down the shear fields where no hold-down does. It must not be overstated, "
    "and must be there whenever the wind is.",
    "Wo kein Zuganker steht, hält ständige oder stabilisierende Last die Schubfelder nieder. Sie darf nicht zu groß "
    "angesetzt sein und muss bei Wind stets wirken.",
)
BLOCKING = Notice(
    "blocking",
    "Blocking, sills and heads have the inner studs' section, butt tightly against the studs, and are fastened like a "
    "sheet edge.",
    "Riegel, Brüstungs- und Sturzriegel haben den Querschnitt der Innenrippen, stoßen passgenau an die Rippen und sind "
    "wie ein Plattenrand befestigt.",
)
STRAPS = Notice(
    "straps",
    "A strap bridges every butt joint within its blocking and at its ends, with {stiffness:g} N/mm over each. Its "
    "resistance holds for every load duration.",
    "Ein Zugband überbrückt jeden Stoß innerhalb und an den Enden seiner Riegel, mit je {stiffness:g} N/mm. Seine "
    "Tragfähigkeit gilt für jede Lastdauer.",
)
ONE_SIDE = Notice(
    "one_side_counts",
    "Of the two unlike sides, only {side} counts in the shear fields.",
    "Von den beiden ungleichen Seiten trägt in den Schubfeldern nur {side}.",
)
ROUND_CORNER = Notice(
    "sheet_round_corner",
    "A sheet runs round the corner of an opening at x = {x:g} mm, where it may tear. It is calculated as cut at the "
    "jamb: fasten it there like a sheet edge.",
    "Bei x = {x:g} mm läuft eine Platte um die Ecke einer Öffnung und kann dort einreißen. Sie ist als an der Leibung "
    "gestoßen berechnet und dort wie ein Plattenrand zu befestigen.",
)
IDLE_BLOCKING = Notice(
    "blocking_meets_no_opening",
    "The blocking at a height of {y:g} mm meets no sill or head, so no parapet or lintel carries through it.",
    "Die Riegel in {y:g} mm Höhe treffen keinen Brüstungs- oder Sturzriegel; über sie trägt weder Brüstung noch Sturz.",
)
NO_EQUILIBRIUM = Notice(
    "no_equilibrium",
    "The fields find no equilibrium under {label}. Add hold-downs, blocking or fasteners.",
    "Die Schubfelder finden unter {label} kein Gleichgewicht. Nötig sind Zuganker, Riegel oder mehr Verbindungsmittel.",
)
SPLICES = Text(
    "Splices of the top plate, for this axial force and any that it has as a collector or chord",
    "Stöße des Rähms für diese Normalkraft, zusätzlich zu einer etwaigen Kraft als Sammler oder Gurt",
)
BASE_FLOW = Text(
    "The sole plate's anchors, wherever they stand, for this force on each metre",
    "Verankerung der Schwelle an jeder Stelle für diese Kraft je Meter",
)
LIFTED_BY_WEIGHT = Notice(
    "stud_lifted_by_weight",
    "What carries wall '{id}': vertical loads alone lift one of its studs that has no hold-down. Place one there.",
    "Die Unterstützung der Wand „{id}“: Schon Vertikallasten heben eine ihrer Rippen ohne Zuganker ab. Bitte dort "
    "einen anordnen.",
)
