"""What a building's handovers say, in English and German."""

from services.proof.text import Text

SHEAR_ANCHORS = Text("Shear connection at the wall's head and at its foot", "Schubanschluss am Wandkopf und am Wandfuß")
HOLD_DOWNS = Text(
    "Fixing of the hold-downs and the studs' net section; the largest tension",
    "Anschluss der Zuganker und Nettoquerschnitt der Rippen; größte Zugkraft",
)
FACE = Text("Wind on the face, at the head and again at the foot", "Wind auf die Wand, am Kopf und ebenso am Fuß")
UNPROVED_FACE = Text(
    "The wall itself under wind on its face, and this force at its head and again at its foot",
    "Die Wand selbst unter Wind auf ihre Fläche sowie diese Kraft am Kopf und ebenso am Fuß",
)
LINTEL = Text("Lintel as a simple span under this total load", "Sturz als Einfeldträger unter dieser Gesamtlast")
LINTEL_UPLIFT = Text("Each end of the lintel, against this uplift", "Jedes Ende des Sturzes gegen dieses Abheben")
TOP_PLATE = Text(
    "Top plate under the largest load between two studs", "Rähm unter der größten Last zwischen zwei Rippen"
)
CORE = Text(
    "The member itself, under this vertical load with shear and moment",
    "Das Bauteil selbst unter dieser Vertikallast mit Querkraft und Moment",
)
FOUNDATION = Text(
    "Slab or cellar under this vertical load; the uplift is that of one anchor",
    "Bodenplatte oder Keller unter dieser Vertikallast; die Zugkraft ist die eines Ankers",
)
BEAM_ENDS = Text("Supports of the beam; the larger reaction", "Auflager des Trägers; größere Auflagerkraft")
POST_ENDS = Text("Head and foot of the post", "Kopf und Fuß der Stütze")
FLOOR_BEARING = Text(
    "Bearing of the floor under the wall; the largest stud force",
    "Pressung der Decke unter der Wand; größte Rippenkraft",
)
PARTITION = Text("Joists under the wall's weight", "Balken unter dem Gewicht der Wand")
REST = Text(
    "Floor load that the walls do not take, carried by: {carrier}",
    "Deckenlast, die die Wände nicht erhalten, getragen von: {carrier}",
)
TRIMMER = Text(
    "Trimmer at the opening under this total load, and the joists that carry its ends",
    "Wechsel an der Öffnung unter dieser Gesamtlast sowie die Balken unter seinen Enden",
)
JOISTS = Text(
    "Joists and their fixing; the whole load on one joist of the longest span",
    "Deckenbalken und ihr Anschluss; Gesamtlast eines Balkens der größten Stützweite",
)
WHOLE_FLOOR = Text(
    "Joists and their fixing, under the floor's whole load",
    "Deckenbalken und ihr Anschluss unter der ganzen Deckenlast",
)
BARE_FACADE = Text(
    "Facade with no framed wall behind it, which brings this wind to the floors above and below",
    "Fassade ohne Rahmenwand, die diesen Wind in die Decken darüber und darunter leitet",
)
COLLECTOR = Text(
    "Collector along the wall line, in tension and compression, with its splices",
    "Sammler entlang der Wandachse auf Zug und Druck, mit seinen Stößen",
)
TIE = Text(
    "The chord goes on from the re-entrant corner at least this far, fastened like a sheet's edge. The shear is that "
    "of the ribs across its ends, if it runs as far as it can",
    "Der Gurt läuft von der einspringenden Ecke mindestens so weit durch, befestigt wie ein Plattenrand. Die Querkraft "
    "gilt für die Rippen quer zu seinen Enden, wenn er so weit wie möglich durchläuft",
)
CHORDS = Text(
    "Any splice of the bay's chords, for 1.5 times the chord force",
    "Jeder Gurtstoß des Feldes für die 1,5-fache Gurtkraft",
)
EDGE_BEAM = Text(
    "Edge beam beside the opening, bent in the floor's plane by this total load",
    "Randträger an der Öffnung, in Deckenebene gebogen durch diese Gesamtlast",
)
RAFTERS = Text(
    "Rafters and purlins under the roof's whole load, with the ties that take their thrust",
    "Sparren und Pfetten unter der ganzen Dachlast, mit den Zugbändern für ihren Schub",
)
SEAT = Text(
    "Seat and fixing of the rafters; the whole load along this line",
    "Auflager und Verankerung der Sparren; Gesamtlast entlang dieser Linie",
)
ROOF_BRACING = Text(
    "Slopes, gables and knee walls, which others brace for this force along {axis} and fix to the floor",
    "Dachflächen, Giebel und Kniestock, von anderen für diese Kraft in {axis} ausgesteift und angeschlossen",
)
ROOF_JOINTS = Text(
    "Joints of the slopes at ridge, eaves and verges, for this force along {axis}",
    "Anschlüsse der Dachflächen an First, Traufe und Ortgang für diese Kraft in {axis}",
)
