"""What the sizing says, in English and German."""

from services.proof.findings import Notice
from services.proof.text import Text

MEASURE = Text(
    "Mass of the sheets at mean density plus that of the fasteners' shanks, for this wall",
    "Masse der Platten mit mittlerer Rohdichte zuzüglich der Schäfte der Verbindungsmittel, für diese Wand",
)
PROOF_IN_THE_WAY = Text(
    "No build-up in stock passes. The nearest is stopped by this proof: "
    "{proof}, with η = {eta:.2f} against {target:g}.",
    "Kein Aufbau aus dem Bestand genügt. Der beste scheitert an diesem Nachweis: "
    "{proof}, mit η = {eta:.2f} statt {target:g}.",
)
RULE_IN_THE_WAY = Text(
    "Every build-up in stock breaks a rule of construction. The nearest breaks this one: {rule}.",
    "Jeder Aufbau aus dem Bestand verletzt eine konstruktive Regel. Der beste verletzt diese: {rule}.",
)
NOT_PROVABLE = Text(
    "No build-up in stock can be proved in full. This is left open: {what}",
    "Kein Aufbau aus dem Bestand lässt sich vollständig nachweisen. Offen bleibt: {what}",
)

UNSUITED = Notice(
    "sheet_unsuited",
    "A sheet in stock was not tried, because its joints miss the studs or its service class differs: {pointer}.",
    "Eine Platte des Bestands ist nicht untersucht, weil ihre Stöße die Rippen verfehlen oder die Nutzungsklasse "
    "nicht passt: {pointer}.",
)
SHOWN_PROPOSAL = Notice(
    "shown_build_up",
    "Proofs and steps are those of the first proposal's request. Every proposal passes the drift proofs too.",
    "Nachweise und Rechenschritte gehören zum ersten Vorschlag. Jeder Vorschlag erfüllt auch die Verformungsnachweise.",
)
SHOWN_NEAREST = Notice(
    "shown_build_up",
    "Proofs and steps are those of the build-up that comes nearest.",
    "Nachweise und Rechenschritte gehören zum Aufbau, der dem Ziel am nächsten kommt.",
)
LIKE_SIDES = Notice(
    "candidates",
    "The frame stays as given. Tried are one sheathed side, or two alike.",
    "Die Rippen bleiben wie eingegeben. Untersucht sind eine beplankte Seite oder zwei gleiche.",
)
ANCHOR_STIFFNESS = Notice(
    "hold_down_stiffness",
    "The hold-downs must have a stiffness of at least {stiffness:g} N/mm.",
    "Die Zuganker müssen eine Steifigkeit von mindestens {stiffness:g} N/mm haben.",
)
ANCHOR_SIZED = Notice(
    "hold_down_resistance",
    "The hold-down resistance in each request is the one needed. Choose an anchor that has it.",
    "Die angesetzte Tragfähigkeit der Zuganker ist die erforderliche. Ein Anker mit diesem Wert ist zu wählen.",
)
DEFAULT_STAPLES = Notice(
    "crown_angle",
    "Staples are driven with their crown at 45° to the grain.",
    "Klammern werden mit dem Rücken unter 45° zur Faser gesetzt.",
)
