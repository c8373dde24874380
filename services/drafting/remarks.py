"""The repairs, guesses and gaps of a draft, in English and German."""

from schemas.ifc import DraftNoteKind
from services.drafting.journal import Remark
from services.proof.text import Text


def _remark(kind: DraftNoteKind, code: str, english: str, german: str) -> Remark:
    return Remark(kind, code, Text(english, german))


NO_SITE = _remark(
    "missing",
    "site",
    "The project has no site, so the draft has no wind, snow or base height.",
    "Das Projekt nennt keinen Standort; dem Entwurf fehlen Wind, Schnee und Sockelhöhe.",
)
NO_STOREY = _remark(
    "missing",
    "no_storey",
    "The walls enclose no storey. It takes three walls of 1800 mm or more, around 4 m² of floor.",
    "Die Wände umschließen kein Geschoss. Nötig sind drei Wände ab 1800 mm Höhe um 4 m² Grundfläche.",
)
BEYOND_LIMITS = _remark(
    "missing",
    "beyond_limits",
    "The house is beyond what a request may hold: {cause}",
    "Das Haus überschreitet die Grenzen einer Anfrage: {cause}",
)
UNREAD = _remark(
    "missing",
    "unread",
    "These elements have no shape that can be measured, so the draft lacks them.",
    "Diese Bauteile haben keine messbare Form und fehlen im Entwurf.",
)
BENT = _remark(
    "missing",
    "bent_wall",
    "These walls are curved or bend in plan, so the draft lacks them. Model each straight part as a wall.",
    "Diese Wände sind gekrümmt oder geknickt und fehlen im Entwurf. Bitte jeden geraden Teil als Wand modellieren.",
)
NO_ROOF = _remark(
    "missing",
    "no_roof",
    "The model has no roof over {area:.0f} m² of {storey}. The draft has a flat one there.",
    "Über {area:.0f} m² von {storey} hat das Modell kein Dach. Der Entwurf setzt dort ein Flachdach an.",
)
ROOF_NOT_DRAFTED = _remark(
    "missing",
    "roof_part",
    "These parts of the roof, such as a dormer or a canopy, reach beyond the draft's roofs. Their wind and snow "
    "are lacking.",
    "Diese Dachteile, etwa eine Gaube oder ein Vordach, ragen über die Dächer des Entwurfs hinaus. Ihr Wind und "
    "Schnee fehlen.",
)
WALL_NOT_DRAFTED = _remark(
    "missing",
    "wall_part",
    "These walls stand outside the draft's storeys and roofs, or rise above them. Their wind and weight are lacking.",
    "Diese Wände stehen außerhalb der Geschosse und Dächer des Entwurfs oder überragen sie. Ihr Wind und Gewicht "
    "fehlen.",
)
SLAB_NOT_DRAFTED = _remark(
    "missing",
    "slab_part",
    "These slabs lie between the draft's floors or beside them, like a split level. Their loads are lacking.",
    "Diese Platten liegen zwischen oder neben den Decken des Entwurfs, etwa als Halbgeschoss. Ihre Lasten fehlen.",
)
STILTS = _remark(
    "missing",
    "stilts",
    "The house stands on these columns, under its base at {level:.0f} mm. The draft lacks their bracing and their "
    "height. If they are proved elsewhere, give base_level_mm and the site's base_height_mm.",
    "Das Haus steht auf diesen Stützen, unter seiner Basis bei {level:.0f} mm. Ihre Aussteifung und Höhe fehlen im "
    "Entwurf. Sind sie anderswo nachgewiesen, bitte base_level_mm und base_height_mm des Standorts angeben.",
)
BALCONY = _remark(
    "missing",
    "balcony",
    "These slabs form {area:.0f} m² of balcony or terrace over {storey}, which has only the loads of the floor. Give "
    "the project's loads for a balcony.",
    "Diese Platten bilden {area:.0f} m² Balkon oder Terrasse über {storey}, die nur die Lasten der Decke erhalten. "
    "Bitte im Projekt die Lasten für balcony angeben.",
)
OBJECT_NOT_DRAFTED = _remark(
    "missing",
    "object",
    "These elements rise above the roof, and are larger than a chimney. Their wind, snow and weight are lacking.",
    "Diese Bauteile ragen über das Dach und sind größer als ein Schornstein. Ihr Wind, Schnee und Gewicht fehlen.",
)
HANGING_OBJECT = _remark(
    "missing",
    "object",
    "These elements hang on the house like a balcony or a canopy. Their loads are lacking.",
    "Diese Bauteile hängen am Haus wie ein Balkon oder ein Vordach. Ihre Lasten fehlen.",
)
ATTIC_OPENING = _remark(
    "missing",
    "attic_opening",
    "These walls of the attic have openings that the draft's roof cannot hold: in a knee wall, or in a gable's tip.",
    "Diese Wände des Dachraums haben Öffnungen, die das Dach des Entwurfs nicht abbildet: im Kniestock oder in "
    "der Giebelspitze.",
)
SHELTERED_WITHOUT_SITE = _remark(
    "missing",
    "face_wind",
    "These outer walls stand back from the outline. Without a site, the draft has no face_pressure_kn_per_m2 for them.",
    "Diese Außenwände stehen hinter dem Umriss zurück. Ohne Standort fehlt ihnen im Entwurf face_pressure_kn_per_m2.",
)
TOO_WIDE = _remark(
    "missing",
    "beyond_limits",
    "The house is over 300 m wide, which no request may be.",
    "Das Haus ist über 300 m breit; das lässt keine Anfrage zu.",
)
HOLE_IN_ROOF = _remark(
    "missing",
    "roof_opening",
    "These slopes have openings of 2 m² or more, which the draft's slopes lack.",
    "Diese Dachflächen haben Öffnungen ab 2 m², die den Dachflächen des Entwurfs fehlen.",
)

TIMBER_FRAMES = _remark(
    "guess",
    "timber_frames",
    "These walls are drafted as timber frames on their centre lines, whatever material the model names.",
    "Diese Wände sind als Holztafeln in ihrer Mittellinie angesetzt, gleich welchen Baustoff das Modell nennt.",
)
CELLAR = _remark(
    "guess",
    "cellar",
    "The storey under {level:.0f} mm is taken as a massive cellar, and is not proved. Else give base_level_mm.",
    "Das Geschoss unter {level:.0f} mm gilt als massiver Keller und wird nicht nachgewiesen. Sonst bitte "
    "base_level_mm angeben.",
)
DETACHED = _remark(
    "guess",
    "detached",
    "These elements form a structure of their own, which is not proved. To check it, leave the house out by a rule.",
    "Diese Bauteile bilden ein eigenes Bauwerk, das nicht nachgewiesen wird. Für seinen Nachweis das Haus per "
    "Regel weglassen.",
)
STANDS_ALONE = _remark(
    "guess",
    "outside",
    "These elements stand outside the facades, and are taken to put no load on the house.",
    "Diese Bauteile stehen außerhalb der Fassaden; es ist angenommen, dass sie das Haus nicht belasten.",
)
STICKS_OUT = _remark(
    "guess",
    "sticks_out",
    "These walls run on beyond the facade. That part is taken to put no load on the house.",
    "Diese Wände laufen über die Fassade hinaus. Es ist angenommen, dass dieser Teil das Haus nicht belastet.",
)
LEFT_OUT_BY_RULE = _remark(
    "guess",
    "left_out",
    "A rule of the project leaves these elements out, with their weight and their wind.",
    "Eine Regel des Projekts lässt diese Bauteile weg, samt Gewicht und Wind.",
)
OPEN_RING = _remark(
    "guess",
    "outline",
    "The walls of {storey} form no ring. Its outline follows the beams, the roof or the shortest way between walls.",
    "Die Wände von {storey} bilden keinen Ring. Der Umriss folgt den Trägern, dem Dach oder dem kürzesten Weg "
    "zwischen Wänden.",
)
NO_SLAB = _remark(
    "guess",
    "ceiling",
    "The model has no slab over {area:.0f} m² of {storey}. The draft has a sheathed ceiling there, at "
    "{level:.0f} mm, which must be built.",
    "Über {area:.0f} m² von {storey} hat das Modell keine Decke. Der Entwurf setzt dort bei {level:.0f} mm eine "
    "Deckenscheibe an, die gebaut werden muss.",
)
STAIR_WELL = _remark(
    "guess",
    "stair_well",
    "An opening of {area:.1f} m² over {storey} is taken as a stair well, which weighs like the floor.",
    "Eine Öffnung von {area:.1f} m² über {storey} gilt als Treppenloch, das so viel wiegt wie die Decke.",
)
VOID = _remark(
    "guess",
    "void",
    "An opening of {area:.1f} m² over {storey} is taken as a void without load.",
    "Eine Öffnung von {area:.1f} m² über {storey} gilt als Luftraum ohne Last.",
)
JOISTS = _remark(
    "guess",
    "joists",
    "The joists over {storey} run along {axis}, as simple spans of up to {span:.0f} mm.",
    "Die Balken über {storey} verlaufen in {axis}, als Einfeldträger bis {span:.0f} mm.",
)
FLOOR_LOADS = _remark(
    "guess",
    "floor_loads",
    "The whole floor over {storey} has the project's loads for: {names}.",
    "Die ganze Decke über {storey} erhält die Lasten des Projekts für: {names}.",
)
PARTITION = _remark("guess", "partition", "These walls only weigh. {reason}", "Diese Wände tragen nicht. {reason}")
SKEW = _remark(
    "guess",
    "skew_wall",
    "These walls run along neither axis of the plan. They carry, but do not brace.",
    "Diese Wände verlaufen in keiner Achse des Grundrisses. Sie tragen, steifen aber nicht aus.",
)
RIGID = _remark(
    "guess",
    "rigid_floor",
    "The floors are taken as rigid, since a facade is skew or a storey lacks two lines of walls each way.",
    "Die Decken gelten als starr, da eine Fassade schräg steht oder einem Geschoss zwei Wandachsen je Richtung fehlen.",
)
LINING = _remark(
    "guess",
    "lining",
    "These walls are second leaves. One under 80 mm is taken as a part of its wall's weight; a thicker one only "
    "weighs.",
    "Diese Wände sind zweite Schalen. Unter 80 mm zählen sie zum Gewicht ihrer Wand; dickere wirken nur als Last.",
)
FRAME_TOO_DEEP = _remark(
    "guess",
    "frame_depth",
    "These walls are drawn thinner than their frame {frame}.",
    "Diese Wände sind dünner gezeichnet als ihr Ständerwerk {frame}.",
)
SHELTERED = _remark(
    "guess",
    "face_wind",
    "These outer walls stand back under a balcony or an upper storey. They get the wind of the worst zone.",
    "Diese Außenwände stehen unter einem Balkon oder Obergeschoss zurück. Sie erhalten den Wind des "
    "ungünstigsten Bereichs.",
)
GUESSED_BEAM = _remark(
    "guess",
    "beam",
    "{id}, {width:.0f} × {depth:.0f} mm over {span:.0f} mm, is not in the model. It carries {purpose}, and must "
    "be built.",
    "{id}, {width:.0f} × {depth:.0f} mm über {span:.0f} mm, fehlt im Modell. Er trägt {purpose} und muss gebaut "
    "werden.",
)
GUESSED_POST = _remark(
    "guess",
    "post",
    "{id}, {width:.0f} × {depth:.0f} mm, is not in the model. It carries a beam or a post, and must be built.",
    "{id}, {width:.0f} × {depth:.0f} mm, fehlt im Modell. Sie trägt einen Träger oder eine Stütze und muss gebaut "
    "werden.",
)
TIMBER_OF_BARS = _remark(
    "guess",
    "timber",
    "These beams and columns keep their sections, as simple spans and pinned posts of {material}.",
    "Diese Träger und Stützen behalten ihre Querschnitte, als Einfeldträger und Pendelstützen aus {material}.",
)
TIMBER_IN_PLACE = _remark(
    "guess",
    "timber",
    "These beams and columns are of steel or concrete. The draft has {material} of a guessed section in their place.",
    "Diese Träger und Stützen sind aus Stahl oder Beton. Der Entwurf ersetzt sie durch {material} mit "
    "geschätztem Querschnitt.",
)
RAFTERS = _remark(
    "guess",
    "rafters",
    "The rafters of {id} span from eave to eave. Purlins and posts in the attic put no load on the floor or the "
    "gables.",
    "Die Sparren von {id} spannen von Traufe zu Traufe. Pfetten und Stiele im Dachraum belasten weder Decke noch "
    "Giebel.",
)
ROOF_ENVELOPE = _remark(
    "guess",
    "roof_shape",
    "These slopes differ from the plain shape that the draft lays over them, with the higher eaves and the "
    "steeper pitch.",
    "Diese Dachflächen weichen von der einfachen Form ab, die der Entwurf mit der höheren Traufe und der "
    "steileren Neigung darüberlegt.",
)
GUESSED_GABLE = _remark(
    "guess",
    "gable",
    "The model has no whole wall under a verge of {id}. The draft has a gable there, which must be built.",
    "Unter einem Ortgang von {id} hat das Modell keine ganze Wand. Der Entwurf setzt dort einen Giebel an, der gebaut "
    "werden muss.",
)
ROOFTOP = _remark(
    "guess",
    "rooftop",
    "These elements rise above the roof. Their wind is spread over the floor on top of {storey}. They are taken to "
    "stand on footings of their own, like a chimney, and are not proved.",
    "Diese Bauteile ragen über das Dach. Ihr Wind ist auf die Decke über {storey} verteilt. Sie gelten wie ein "
    "Schornstein als eigenständig gegründet und werden nicht nachgewiesen.",
)
OBJECTS_UNREAD = _remark(
    "guess",
    "objects",
    "These chimneys and proxies were not measured, and are taken to put no load on the house.",
    "Diese Schornsteine und Platzhalter wurden nicht vermessen; es ist angenommen, dass sie das Haus nicht belasten.",
)
ROOF_WINDOW = _remark(
    "guess",
    "roof_window",
    "These slopes have holes of under 2 m², such as roof windows. They are taken as framed to carry like the "
    "sheathing.",
    "Diese Dachflächen haben Öffnungen unter 2 m², etwa Dachfenster. Sie gelten als so ausgewechselt, dass sie "
    "wie die Beplankung tragen.",
)

STUD_AXES = _remark(
    "repair",
    "stud_axes",
    "Wall ends are moved to the axis of the wall that they meet, or of their end stud. Openings are widened to "
    "their jambs' axes.",
    "Wandenden sind auf die Achse der anschließenden Wand oder ihrer Randrippe gelegt. Öffnungen reichen bis zu "
    "den Achsen ihrer Randstiele.",
)
STACKED = _remark(
    "repair",
    "stacked",
    "These walls are moved onto the axis below, on which their frames can stand within their thickness.",
    "Diese Wände sind auf die Achse darunter gerückt, auf der ihr Ständerwerk innerhalb der Wanddicke stehen kann.",
)
JOINED = _remark(
    "repair",
    "joined",
    "These walls overlap, or are stubs and bands of their neighbours, and are joined with them.",
    "Diese Wände überlappen sich oder sind Stummel und Streifen ihrer Nachbarn und wurden mit ihnen vereinigt.",
)
TWO_FACES = _remark(
    "repair",
    "two_faces",
    "These sheets are the two faces of one wall, and are joined in pairs.",
    "Diese Platten sind die beiden Seiten einer Wand und wurden paarweise vereinigt.",
)
ONE_FACE = _remark(
    "repair",
    "one_face",
    "These sheets are faces of walls, and are moved to the axis of their posts.",
    "Diese Platten sind Beplankungen und wurden auf die Achse ihrer Stützen gerückt.",
)
PARTED = _remark(
    "repair",
    "parted",
    "These walls are parted in their piers, since they are over 30 m long or have very many openings.",
    "Diese Wände sind in ihren Pfeilern geteilt, da sie über 30 m lang sind oder sehr viele Öffnungen haben.",
)
MERGED_OPENINGS = _remark(
    "repair",
    "openings",
    "Openings in these walls leave no room for a post between them, and are merged.",
    "Öffnungen in diesen Wänden lassen keinen Platz für einen Stiel und wurden zusammengefasst.",
)
SPREAD_WEIGHT = _remark(
    "repair",
    "spread_weight",
    "The weight of these walls is spread over the floor on top of {storey}.",
    "Das Gewicht dieser Wände ist auf die Decke über {storey} verteilt.",
)
COLLAR_FLOOR = _remark(
    "repair",
    "collar_floor",
    "These slabs lie in the attic. Their loads, those of a ceiling, are spread over {id}.",
    "Diese Platten liegen im Dachraum. Ihre Lasten, die einer Unterdecke, sind auf {id} verteilt.",
)
GALLERY = _remark(
    "repair",
    "gallery",
    "These small slabs lie between the floors. Their loads, those of a floor, are spread over the one on top of "
    "{storey}.",
    "Diese kleinen Platten liegen zwischen den Decken. Ihre Lasten, die einer Decke, sind auf die Decke über "
    "{storey} verteilt.",
)
VALLEYS = _remark(
    "repair",
    "valleys",
    "{id} ends at the main roof's facade. It is raised by {height} mm, for the wind on its part between the valleys.",
    "{id} endet an der Fassade des Hauptdachs. Es ist um {height} mm erhöht, für den Wind auf seinen Teil "
    "zwischen den Kehlen.",
)
LEGS = _remark(
    "repair",
    "legs",
    "These walls bend in plan, and are parted into their straight legs.",
    "Diese Wände knicken im Grundriss und sind in ihre geraden Schenkel geteilt.",
)
UNCUT_OPENINGS = _remark(
    "repair",
    "uncut_openings",
    "A window, a door or an opening lies in these walls, whose bodies are whole there. It is cut out.",
    "In diesen Wänden liegt ein Fenster, eine Tür oder eine Öffnung, die ihr Körper nicht zeigt. Sie ist "
    "ausgeschnitten.",
)
