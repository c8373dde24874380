"""What wind and snow have to say, in English and German."""

from services.proof.findings import Notice
from services.proof.text import Text

FLAT_COEFFICIENTS = Text(
    "the pressure coefficients stay constant below h/d = 0.25", "konstante Druckbeiwerte unter h/d = 0,25"
)
LOG_PROFILE = Text("ln({z:g} mm / z_0), EN 1991-1-4 (4.4)", "ln({z:g} mm / z_0), EN 1991-1-4 (4.4)")
GERMAN_WIND = Notice(
    "german_wind",
    "Wind is to the German annex of EN 1991-1-4: the gust pressure at the top acts over the whole height, on zones D "
    "and E in full.",
    "Wind nach DIN EN 1991-1-4/NA: Der Böengeschwindigkeitsdruck der Oberkante wirkt über die ganze Höhe, auf die "
    "Bereiche D und E ohne Abminderung.",
)
OTHER_WIND = Notice(
    "gust_pressure",
    "The gust pressure at the top acts over the whole height, on zones D and E in full.",
    "Der Böengeschwindigkeitsdruck der Oberkante wirkt über die ganze Höhe, auf die Bereiche D und E ohne Abminderung.",
)
FLAT_GROUND = Notice(
    "flat_ground",
    "The gust profile is the one that EN 1991-1-4 recommends, for flat ground. Some national annexes replace it.",
    "Das Böenprofil ist das empfohlene der EN 1991-1-4 für ebenes Gelände. Manche nationale Anhänge ersetzen es.",
)
LOW_SITE = Notice(
    "altitude", "The site is at most 800 m above sea level.", "Der Standort liegt höchstens 800 m über NN."
)
LOW_SITE_FOR_SNOW = Notice(
    "snow_altitude",
    "Snow is combined as for a site up to 1000 m above sea level.",
    "Schnee ist wie für einen Standort bis 1000 m über NN kombiniert.",
)
EXCEPTIONAL_SNOW = Notice(
    "exceptional_snow",
    "The accidental snow load of the North German lowland, and higher values that an authority sets.",
    "Die außergewöhnliche Schneelast im Norddeutschen Tiefland und höhere behördlich festgelegte Werte.",
)
