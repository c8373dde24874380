"""What lintels, beams and posts have to say, in English and German."""

from services.proof.findings import Notice, Rule
from services.proof.text import Text

BENDING = Rule("beam_bending", "Beam or lintel in bending", "Träger oder Sturz auf Biegung", "EN 1995-1-1 6.1.6")
SHEAR = Rule("beam_shear", "Beam or lintel in shear", "Träger oder Sturz auf Schub", "EN 1995-1-1 6.1.7")
BEARING = Rule(
    "beam_bearing", "Bearing of a beam or lintel", "Auflagerpressung, Träger oder Sturz", "EN 1995-1-1 6.1.5"
)
POST_BUCKLING = Rule("free_post_buckling", "Free post, buckling", "Knicken der Stütze", "EN 1995-1-1 6.3.2")
POST_BEARING = Rule("post_bearing", "Bearing under a post", "Pressung unter der Stütze", "EN 1995-1-1 6.1.5")

FROM_LOAD_PATH = Text("load path", "Lastabtrag")
AT = Text("{x:.0f} mm from its start", "{x:.0f} mm vom Anfang")
ENDS = (Text("first support", "erstes Auflager"), Text("second support", "zweites Auflager"))
WHOLE_POST = Text("about its weaker axis", "um die schwache Achse")
FOOT = Text("foot", "Fußpunkt")
CRACKS = Text(
    "the crack factor k_cr of beams and lintels, and their tipping under uplift",
    "Rissfaktor k_cr von Trägern und Stürzen sowie ihr Kippen bei abhebender Last",
)
HELD = Notice(
    "beams_held",
    "Beams and lintels are simple spans without notches, clear of any wall that ends beside them. "
    "The floor holds their top edge against tipping, and their "
    "ends cannot twist.",
    "Träger und Stürze sind Einfeldträger ohne Ausklinkung und liegen auf seitlich endenden Wänden nicht auf. "
    "Die Decke hält ihren Obergurt gegen Kippen; ihre Enden "
    "sind gabelgelagert.",
)
PINNED = Notice(
    "posts_pinned",
    "Posts are pinned at top and foot, with the storey's height as their buckling length, and take no wind or impact.",
    "Stützen sind oben und unten gelenkig gehalten; die Knicklänge ist die Geschosshöhe. Wind und Anprall wirken "
    "nicht auf sie.",
)
SERVICE = Notice(
    "beam_deflection",
    "Deflection limits and vibration of beams, lintels and floors. A beam's deflection does count in the drift above.",
    "Durchbiegungsgrenzen und Schwingungen von Trägern, Stürzen und Decken. In der Verschiebung der Wand darüber ist "
    "die Durchbiegung enthalten.",
)
