"""Why an element has its role, in English and German."""

from services.proof.text import Text

BY_RULE = Text("A rule of the project says so.", "Eine Regel des Projekts legt es fest.")
GROUP = Text(
    "It only groups slabs that are listed themselves.", "Es fasst nur Platten zusammen, die selbst aufgeführt sind."
)
NO_SHAPE = Text("It has no shape that can be measured.", "Es hat keine Form, die sich messen lässt.")
BENT = Text("It is curved or bends in plan.", "Sie ist im Grundriss gekrümmt oder geknickt.")
DETACHED = Text("It belongs to a structure that does not touch the house.", "Es gehört zu einem freistehenden Bauwerk.")
OUTSIDE = Text(
    "It stands outside the facades, like a garden wall or a pergola.",
    "Es steht außerhalb der Fassaden, wie eine Gartenmauer oder Pergola.",
)
BELOW_BASE = Text(
    "It belongs to the cellar, footings or slab, whose top at {level:.0f} mm is the base.",
    "Es gehört zu Keller, Fundament oder Bodenplatte, deren Oberkante bei {level:.0f} mm die Basis ist.",
)
UNUSED = Text("Nothing in the draft rests on it.", "Im Entwurf liegt nichts darauf auf.")
NO_STOREY = Text("It belongs to no storey of the draft.", "Es gehört zu keinem Geschoss des Entwurfs.")

OUTER = Text("It is an outer wall of full height.", "Sie ist eine geschosshohe Außenwand.")
INNER = Text("It is an inner wall of full height.", "Sie ist eine geschosshohe Innenwand.")
SKEW = Text("It runs along neither axis of the plan.", "Sie verläuft in keiner Achse des Grundrisses.")
NEEDED = Text(
    "The floor above needs it, although no wall is under it.",
    "Die Decke darüber braucht sie, obwohl keine Wand darunter steht.",
)
TOO_LOW = Text("It does not reach the ceiling.", "Sie reicht nicht bis zur Decke.")
GLASS = Text("It is of glass.", "Sie besteht aus Glas.")
TOO_THIN = Text("It is too thin for a bearing frame.", "Sie ist für ein tragendes Ständerwerk zu dünn.")
STUB = Text("It is only a stub.", "Sie ist nur ein Wandstummel.")
ON_JOISTS = Text(
    "No wall or beam is under it, so it stands on the joists.",
    "Darunter ist weder Wand noch Träger; sie steht auf den Balken.",
)
SAID_NOT_TO_BEAR = Text(
    "Its LoadBearing is false, while that of the outer walls is true.",
    "Ihr LoadBearing ist falsch, das der Außenwände dagegen wahr.",
)
LOW_STRIP = Text(
    "It is a strip that is under 600 mm high or hangs from the ceiling; the floor's loads hold its weight.",
    "Sie ist ein Streifen unter 600 mm Höhe oder hängt von der Decke; ihr Gewicht steckt in den Deckenlasten.",
)
LINING = Text("It is a second leaf beside {id}.", "Sie ist eine zweite Schale neben {id}.")
GABLE = Text("It stands under a verge of {id}.", "Sie steht unter einem Ortgang von {id}.")
KNEE_WALL = Text("It stands under an eave of {id}.", "Sie steht unter einer Traufe von {id}.")
IN_ATTIC = Text(
    "It stands in the attic, and its weight is spread over the floor.",
    "Sie steht im Dachraum; ihr Gewicht ist auf die Decke verteilt.",
)
PARAPET = Text("It rises above a flat roof.", "Sie ragt über ein Flachdach hinaus.")
GLAZING = Text(
    "It closes the facade, and neither carries nor braces.",
    "Sie schließt die Fassade, trägt aber nicht und steift nicht aus.",
)

FLOOR = Text("It is a part of the floor on top of {storey}.", "Sie gehört zur Decke über {storey}.")
COLLAR_FLOOR = Text(
    "It lies in the attic, and its loads are added to {id}.",
    "Sie liegt im Dachraum; ihre Lasten sind {id} zugeschlagen.",
)
LANDING = Text(
    "It is a landing or another small slab between the floors.",
    "Sie ist ein Podest oder eine andere kleine Platte zwischen den Decken.",
)
GALLERY = Text(
    "It lies between the floors, and its loads are added to the floor on top of {storey}.",
    "Sie liegt zwischen den Decken; ihre Lasten sind der Decke über {storey} zugeschlagen.",
)
ROOFTOP = Text(
    "It rises above the roof, and its wind is added to the floor on top of {storey}.",
    "Es ragt über das Dach; sein Wind ist der Decke über {storey} zugeschlagen.",
)
NO_WIND = Text(
    "It lies in the house, beside it or low on its roof. The project's area loads must hold any weight of it.",
    "Es liegt im Haus, daneben oder flach auf dem Dach. Sein Gewicht muss in den Flächenlasten des Projekts stecken.",
)
NOT_MEASURED = Text(
    "It has no shape, or too much detail, or the model has too many of its kind.",
    "Es hat keine Form oder zu viele Einzelheiten, oder das Modell hat zu viele seiner Art.",
)
ROOF = Text("It is a slope of {id}.", "Sie ist eine Dachfläche von {id}.")
ROOF_WITHIN = Text(
    "It is a slope without a roof of its own in the draft.", "Sie ist eine Dachfläche ohne eigenes Dach im Entwurf."
)
BEAM = Text("It spans under the floor on top of {storey}.", "Er spannt unter der Decke über {storey}.")
JOIST = Text(
    "It is one of a row of joists, which are handed over.", "Er gehört zu einer Balkenlage, die übergeben wird."
)
IN_WALL = Text(
    "It lies in a wall or along its top, whose frame stands for it.",
    "Es liegt in oder auf einer Wand, deren Ständerwerk es vertritt.",
)
POST = Text("A beam or post of the draft rests on it.", "Ein Träger oder eine Stütze des Entwurfs liegt darauf auf.")
ROOF_TIMBER = Text(
    "It is a part of the roof's timbers, which are handed over.", "Es gehört zum Dachtragwerk, das übergeben wird."
)

FOR_BEAM = Text("a beam", "einen Träger")
FOR_WALL = Text("a wall with nothing under it", "eine Wand, unter der nichts steht")
FOR_ROOF = Text("an eave or a gable", "eine Traufe oder einen Giebel")
FOR_EDGE = Text("an edge of the floor", "einen Deckenrand")
FOR_OPENING = Text(
    "the floor over an opening with no room for a lintel", "die Decke über einer Öffnung ohne Platz für einen Sturz"
)
