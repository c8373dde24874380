"""What the sizing of a house says, in English and German."""

from services.proof.findings import Notice
from services.proof.text import Text

NOT_THE_BEST = Notice(
    "search",
    "The house is the cheapest of {count} that were proved. It is a good one, and not proven to be the best.",
    "Das Haus ist das günstigste von {count} nachgewiesenen. Es ist gut, aber nicht nachweislich das beste.",
)
NEAREST = Notice(
    "search",
    "None of the {count} houses that were tried passes. Proofs and results are those of the nearest.",
    "Keines der {count} untersuchten Häuser genügt. Nachweise und Ergebnisse gehören zu dem, das am nächsten kommt.",
)
PLACEHOLDERS = Notice(
    "placeholder_stock",
    "These parts of the stock are placeholders, in their products, values and prices: {names}. Give your own.",
    "Diese Teile des Bestands sind Platzhalter, in Produkten, Werten und Preisen: {names}. Bitte eigene angeben.",
)
NO_LINTEL = Notice(
    "no_lintel_fits",
    "No lintel in stock fits these places: {ids}. They are handed over with their forces, and are not in the cost.",
    "Kein Sturz aus dem Bestand passt an diese Stellen: {ids}. Sie werden mit ihren Kräften übergeben und fehlen in "
    "den Kosten.",
)
LINTEL_IN_PLATE = Notice(
    "lintel_in_top_plate",
    "These lintels reach into the top plate: {ids}. Splice the plate to them, or lower the openings.",
    "Diese Stürze reichen in das Rähm: {ids}. Bitte das Rähm an sie anschließen oder die Öffnungen niedriger machen.",
)

OVER_TARGET = Text(
    "{proof} at {location}: η = {eta:.2f} against {target:g}.",
    "{proof} bei {location}: η = {eta:.2f} statt {target:g}.",
)
BROKEN_RULE = Text("{rule} at {location} is not met.", "{rule} bei {location} ist nicht eingehalten.")
MEET_RULE = Text(
    "Change the build-up to meet {required:g} {unit}.", "Den Aufbau ändern, bis {required:g} {unit} eingehalten sind."
)
SUPPLY = Text(
    "No choice from the stock cures this. Change the request as it says.",
    "Keine Wahl aus dem Bestand behebt das. Bitte die Anfrage entsprechend ändern.",
)
MORE_WALL = Text(
    "The line of {id} needs about {length:.0f} mm more full-height wall, or a further line of walls beside it.",
    "Die Achse von {id} braucht ca. {length:.0f} mm mehr wandhohe Wand oder eine weitere Wandachse daneben.",
)
HOLD_IT_DOWN = Text(
    "Give the wall more hold-downs, blocking at its openings, or more weight.",
    "Der Wand mehr Zuganker, Riegel an ihren Öffnungen oder mehr Auflast geben.",
)
STRONGER_ANCHOR = Text(
    "Stock a hold-down of {force:.1f} kN, or give the line of {id} about {length:.0f} mm more full-height wall.",
    "Einen Zuganker für {force:.1f} kN aufnehmen oder die Achse von {id} um {length:.0f} mm Wand ergänzen.",
)
LONGER_PIERS = Text(
    "Join the piers of {id} into longer ones, give its line about {length:.0f} mm more full-height wall, or stiffen "
    "the anchors and beams under it.",
    "Die Wandabschnitte von {id} zu längeren verbinden, seiner Achse etwa {length:.0f} mm mehr wandhohe Wand geben "
    "oder Anker und Träger darunter steifer wählen.",
)
MORE_STUD = Text(
    "The stud needs {percent:.0f} % more section: a deeper frame, wider or closer studs, or shorter spans above it.",
    "Die Rippe braucht {percent:.0f} % mehr Querschnitt: tiefere, breitere oder engere Rippen oder kürzere Spannweiten "
    "darüber.",
)
MORE_SECTION = Text(
    "{id} needs {percent:.0f} % more resistance: a larger section or bearing, or a shorter span.",
    "{id} braucht {percent:.0f} % mehr Tragfähigkeit: größerer Querschnitt, größeres Auflager oder kürzere Spannweite.",
)
MORE_FLOOR = Text(
    "{id} needs a deck that carries {percent:.0f} % more, a smaller opening, or a further line of walls under it.",
    "{id} braucht eine um {percent:.0f} % tragfähigere Decke, eine kleinere Öffnung oder eine weitere Wandachse.",
)
