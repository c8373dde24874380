"""What each symbol means. A symbol is looked up without as many of its last indices as it takes."""

import re

from services.proof.text import Text

# symbols | English | German
_JOINT = """
d | Diameter | Durchmesser
d_1 | Core diameter | Kerndurchmesser
d_ef | Effective diameter | Wirksamer Durchmesser
d_h | Head diameter | Kopfdurchmesser
d_h_min | Least head diameter | Mindestkopfdurchmesser
l_f | Length | Länge
l_g t_pen | Profiled length | Profilierte Länge
t_1 | Thickness under the head | Dicke der Kopfseite
t_p t_r | Timber depth | Holztiefe
t_2 | Penetration | Eindringtiefe
t_1_req t_2_req | Thickness for two hinges | Dicke für zwei Fließgelenke
t_2_min | Least penetration | Mindesteindringtiefe
t_p_min t_1_min | Least timber thickness | Mindestholzdicke
s | Spacing | Abstand
s_i_max | Largest spacing on inner ribs | Größtabstand auf Innenrippen
a_1_min | Least spacing | Mindestabstand
a_2_min | Distance between two rows | Abstand zweier Reihen
b_gap | Gap between sheets | Fugenbreite
n_a4 | Edge distance in diameters | Randabstand in Durchmessern
a_2_t_min | Least spacing across the grain | Mindestabstand quer zur Faser
a_fh b_fh c_fh | Term of the declared embedment strength | Beiwert der deklarierten Lochleibungsfestigkeit
n_r | Fasteners in the row | Verbindungsmittel in der Reihe
k_ef | Exponent of the effective number | Exponent der wirksamen Anzahl
k_n | Effective share of the row | Wirksamer Anteil der Reihe
a_3 | Least end distance | Mindestabstand zum Hirnholz
a_4 | Least edge distance | Mindestrandabstand
b_min | Least width under a joint | Mindestbreite am Stoß
b_crown_min | Least crown width | Mindestbreite des Rückens
rho_k rho_head | Density | Rohdichte
rho_m | Mean density | Mittlere Rohdichte
f_u | Wire strength | Zugfestigkeit des Drahts
f_h_1_k | Embedment, head side | Lochleibung, Kopfseite
f_h_2_k | Embedment, point side | Lochleibung, Spitzenseite
M_y_Rk | Yield moment | Fließmoment
beta | Ratio of embedment strengths | Verhältnis der Lochleibungen
r | Ratio of thicknesses | Verhältnis der Dicken
F_a F_b F_c F_d F_e F_f | Failure mode | Versagensart
F_a_R F_b_R F_c_R F_d_R F_e_R F_f_R | With rope effect | Mit Einhängeeffekt
F_0 | Capacity with two hinges | Tragfähigkeit mit zwei Fließgelenken
F_t | Reduced for thin members | Abgemindert für dünne Bauteile
F_thin | Thin plate | Dünnes Blech
F_thick | Thick plate | Dickes Blech
F_leg | Capacity of one leg | Tragfähigkeit eines Schafts
F_v_Rk | Characteristic capacity | Charakteristische Tragfähigkeit
F_v_Rd_f | Design capacity of a fastener | Tragfähigkeit je Verbindungsmittel
F_v_Ed | Design force | Bemessungskraft
F_ax | Axial capacity | Tragfähigkeit in Schaftrichtung
f_ax | Withdrawal parameter | Ausziehparameter
f_head | Pull-through parameter | Kopfdurchziehparameter
p | Cap of the rope effect | Grenze des Einhängeeffekts
A | Factor | Faktor
k_theta | Factor for the crown angle | Faktor für den Rückenwinkel
k_mod | Modification factor | Modifikationsbeiwert
k_def | Creep factor | Verformungsbeiwert
gamma_M gamma_G gamma_Q | Partial factor | Teilsicherheitsbeiwert
psi | Combination factor | Kombinationsbeiwert
K_ser K_u | Slip modulus | Verschiebungsmodul
n_K | Divisor | Teiler
s_f_Rd | Shear flow, fasteners | Schubfluss, Verbindungsmittel
"""
_SHEATHING = """
n_s | Sides | Seiten
n_h | Rows of sheets | Plattenreihen
b_r | Rib spacing | Rippenabstand
k_sr | Factor on edge fasteners | Erhöhungsfaktor
k_v1 | Factor for free edges | Beiwert für freie Ränder
k_v2 | Factor on sheet shear | Beiwert für Plattenschub
k_sb | Shear buckling | Schubbeulen
lambda_p | Slenderness of the sheet | Schlankheit der Platte
f_v | Shear strength | Schubfestigkeit
f_t | Tension strength | Zugfestigkeit
f_c | Compression strength | Druckfestigkeit
f_m | Bending strength | Biegefestigkeit
s_p_Rd | Shear flow, sheet | Schubfluss, Platte
s_Rd | Shear flow of one side | Schubflusstragfähigkeit je Seite
r_K | Ratio of stiffnesses | Verhältnis der Steifigkeiten
k_2 | Share of the weaker side | Anteil der schwächeren Seite
s_ch s_er s_lvl | Size exponent | Streuungsparameter
G_1 | Shear modulus | Schubmodul
E | Modulus | Elastizitätsmodul
b_n | Distance between fastener rows | Abstand der Verbindungsmittelreihen
K_G | Spring: sheet in shear | Feder: Plattenschub
K_N | Spring: fastener slip | Feder: Verbindungsmittel
K_sheet | Spring of one sheet | Feder einer Platte
n_w | Divisor | Teiler
w_lim | Limit | Grenzwert
"""
_WALL = """
l | Length | Länge
L | Overall length | Gesamtlänge
h | Height | Höhe
h_st | Storey height | Geschosshöhe
h_m | Mean height | Mittlere Höhe
h_max | Greatest height | Größte Höhe
h_r h_R h_g | Height at the stud | Höhe an der Rippe
h_w | Height for the drift limit | Bezugshöhe der Verformung
L_top | Length of the top plate | Länge des Rähms
G_h | Self-weight above the mean | Eigengewicht über dem Mittel
l_s | Stud length | Rippenlänge
t_pl | Plate thickness | Schwellendicke
b_inner b_end b_jamb b_joint b_post b_a b_b | Stud width | Rippenbreite
b_sum | Width of all studs | Breite aller Rippen
b b_ph | Sheet width | Plattenbreite
n | Number | Anzahl
c | Factor for narrow sheets | Beiwert für schmale Platten
b_ef | Effective length | Wirksame Länge
F_side | Resistance of a side | Tragfähigkeit einer Seite
F_v_Rd | Racking resistance | Scheibentragfähigkeit
F_v_Ed F_u_Ed F_base_Ed | Horizontal design force | Horizontalkraft, Bemessungswert
alpha | Share of the force | Kraftanteil
A_o | Openings | Öffnungen
A_studs A_plates A_p | Area in elevation | Ansichtsfläche
G g_wall | Self-weight | Eigengewicht
g_k q | Line load | Streckenlast
P | Point load | Einzellast
P_sum | Sum of point loads | Summe der Einzellasten
V | Vertical load | Vertikallast
V_b | Braced load | Auszusteifende Last
H F F_ser H_ser | Horizontal force | Horizontalkraft
H_own H_b H_sway | Sway force | Abtriebskraft
n_phi | Sway ratio | Schiefstellung
w w_W w_d w_Ed | Wind on the face | Wind senkrecht zur Wand
a | Tributary width | Einzugsbreite
N_V | Stud force, vertical load | Rippenkraft aus Vertikallast
N_H | Stud force, overturning | Rippenkraft aus Kippmoment
N_O | Stud force from above | Rippenkraft von oben
N_d N_c_d | Design compression | Druckkraft, Bemessungswert
N_t_d | Design uplift | Zugkraft, Bemessungswert
F_t_Ed | Force of a hold-down or strap | Kraft in Zuganker oder Zugband
F_t_Rd | Resistance of the hold-down | Tragfähigkeit des Zugankers
e_l e_r | Spread | Lastausbreitung
l_c | Contact length | Kontaktlänge
A_ef A_c | Contact area | Wirksame Kontaktfläche
A_st A_R | Section of the stud | Rippenquerschnitt
sigma_c_90 | Bearing stress | Schwellenpressung
f_c_90 | Bearing strength | Querdruckfestigkeit
k_c_90 | Bearing factor | Querdruckbeiwert
k_pl | Increase for sole plates | Erhöhung für Schwellen
lambda_rel | Relative slenderness | Bezogener Schlankheitsgrad
lambda_rel_m | Relative slenderness in bending | Bezogener Kippschlankheitsgrad
beta_c | Imperfection factor | Imperfektionsbeiwert
k_y | Auxiliary value | Hilfswert
k_c | Buckling factor | Knickbeiwert
sigma_c_0 | Compressive stress | Druckspannung
f_k_d | Buckling strength | Knickfestigkeit
M_d | Bending moment | Biegemoment
sigma_m | Bending stress | Biegespannung
eta_cm | Compression with bending | Druck mit Biegung
eta_tm | Tension with bending | Zug mit Biegung
sigma_t_0 | Tensile stress | Zugspannung
l_ef | Buckling length | Knicklänge
k_crit | Factor for lateral buckling | Kippbeiwert
k_h | Size factor | Höhenbeiwert
h_sec | Size of the section | Querschnittsmaß
k_sys | System factor | Systembeiwert
k_hj | Factor for the horizontal joint | Beiwert für den Horizontalstoß
eta_max | Limit | Grenzwert
K_sheets | Spring of all sheets | Feder aller Platten
K_B | Spring: sheathing in bending | Feder: Biegung der Beplankung
K_side K_face | Spring of one side | Feder einer Seite
K_S | Spring of the sheathing | Feder der Beplankung
k_A K_A | Spring: hold-down | Feder: Zuganker
k_D K_D | Spring: sole plate | Feder: Schwelle
k_R K_R | Spring: end stud | Feder: Randrippe
K | Stiffness | Steifigkeit
delta | Flexibility | Nachgiebigkeit
delta_B w_B | Sheathing in bending | Biegung der Beplankung
delta_G w_G | Sheathing in shear | Schub der Beplankung
delta_N w_N | Fastener slip | Schlupf der Verbindungsmittel
delta_A w_A | Hold-down | Zuganker
delta_D w_D | Sole plate | Eindrückung der Schwelle
delta_R w_R | End studs | Dehnung der Randrippen
delta_u | Ultimate flexibility | Nachgiebigkeit im GZT
delta_cr delta_u_cr | Flexibility from creep | Nachgiebigkeit aus Kriechen
k_u | Ratio of slip moduli | Verhältnis der Verschiebungsmoduln
k_O | Factor for force from above | Faktor für Kraft von oben
F_O | Equivalent force from above | Ersatzkraft von oben
F_qp | Quasi-permanent force | Quasi-ständige Kraft
phi_A | Tilt of the base, anchors | Fußverdrehung aus Ankern
phi_T | Tilt of the base, timber | Fußverdrehung aus Holz
w_tilt | Drift from the base's tilt | Verschiebung aus Fußverdrehung
P_c | Load for compression only | Last nur für Drucknachweise
F_x_Ed | Design force towards +x | Bemessungskraft in +x
w_sway | Drift from sway | Verschiebung aus Schiefstellung
w_inst | Instantaneous drift | Anfangsverformung
w_creep | Creep | Kriechverformung
w_fin | Final drift | Endverformung
f_f_Rd | Shear flow of the fields | Schubflusstragfähigkeit der Felder
F_f_max F_f_Rd | Resistance of the fields | Tragfähigkeit der Schubfelder
q_f | Shear flow of a cell | Schubfluss eines Felds
q_top | Force fed into the top plate | Einleitung in das Rähm
a_f | Height of a cell | Feldhöhe
b_f | Width of a bay | Feldbreite
P_f | Least load on a stud | Kleinste Last einer Rippe
C_f | Bearing force of a stud | Auflagerkraft einer Rippe
Z_f | Hold-down force | Zugankerkraft
N_h | Force of a rail at a stud | Riegelkraft an einer Rippe
r_v | Closing sum of a stud | Schlussfehler einer Rippe
r_h | Closing sum of a rail | Schlussfehler eines Riegels
N_f | Stud force from the fields | Rippenkraft aus den Feldern
D | Pressure in a butt joint | Druck im Stoß
sigma_0 | Axial stress | Normalspannung
f_0 | Lesser axial strength | Kleinere Längsfestigkeit
w_u w_uls | Ultimate drift | Verformung im GZT
"""
_DIAPHRAGM = """
l l_o | Span | Stützweite
h h_o | Depth | Scheibenhöhe
h_ef | Effective depth | Wirksame Höhe
c | Cantilever | Kragarm
q | Line load | Streckenlast
R | Reaction | Auflagerkraft
V | Shear force | Querkraft
M | Moment | Moment
x_0 | Point of zero shear | Querkraftnullpunkt
s_v_d | Shear flow | Schubfluss
s_t_d | Shear flow with the chord's anchorage | Schubfluss mit Gurtverankerung
f_v_0_d | Resistance to shear flow | Schubflusstragfähigkeit
N_d | Chord force | Gurtkraft
F_splice | Splice force | Stoßkraft
F_splice_Rd | Resistance of a splice | Tragfähigkeit des Stoßes
b_j b_ch b_er | Width | Breite
h_ch h_er | Depth | Höhe
b_p l_p | Side of a sheet | Plattenseite
A_ch A_er | Section | Querschnitt
sigma | Axial stress | Normalspannung
f_er_d | Governing strength | Maßgebende Festigkeit
l_t | Length in tension | Länge des Zugstabs
k_l | Length factor | Längenbeiwert
GA | Shear stiffness | Schubsteifigkeit
EI | Bending stiffness | Biegesteifigkeit
w | Deflection | Durchbiegung
"""
_LOG_WALL = """
n | Leaves | Schalen
n_v | Corner joints | Verkämmungen
b | Log width | Balkenbreite
h | Log height | Balkenhöhe
l | Length | Wandlänge
H | Height | Wandhöhe
H_o | Lintel height | Sturzhöhe
A_o | Openings | Öffnungen
l_o | Length over the openings | Länge über die Öffnungen
l_m l_i | Middle pier | Mittelpfeiler
l_s | Length of the pier | Pfeilerlänge
x_c | Centre | Mitte
gamma | Unit weight | Wichte
sigma_perm | Permissible bearing stress | Zulässige Querdruckspannung
E | Modulus | Elastizitätsmodul
G_mean | Shear modulus | Schubmodul
G | Self-weight | Eigengewicht
F | Horizontal load | Horizontallast
k_3 | Reduction | Abminderung
P | Vertical load that counts | Angesetzte Vertikallast
P_max | Largest vertical load | Größte Vertikallast
P_min | Smallest vertical load | Kleinste Vertikallast
S_min | Moment about x = 0 | Moment um x = 0
P_G | Part from torsion | Anteil aus Torsion
P_E | Part from bending | Anteil aus Biegung
P_i | Part from the middle pier | Anteil des Mittelpfeilers
k_o | Factor for openings | Faktor für Öffnungen
P_perm | Permissible vertical load | Zulässige Vertikallast
k | Ratio of the log's sides | Seitenverhältnis des Balkens
mu | Friction in the joint | Reibung in der Verkämmung
H_v | One corner joint | Eine Verkämmung
H_v_perm | Permissible horizontal load | Zulässige Horizontallast
e_o | Eccentricity at the top | Ausmitte am Kopf
e_u | Eccentricity at the foot | Ausmitte am Fuß
e_perm | Permissible eccentricity | Zulässige Ausmitte
M | Overturning moment | Kippmoment
Z | Anchor force | Verankerungskraft
Z_perm | Capacity of the anchor | Zulässige Ankerkraft
"""
_MEMBER = """
b | Width | Breite
h | Depth | Höhe
l | Span | Stützweite
A | Section | Querschnitt
M | Bending moment | Biegemoment
V | Shear force | Querkraft
R | Reaction | Auflagerkraft
N | Axial force | Normalkraft
F | Horizontal force | Horizontalkraft
F_Rd | Resistance | Tragfähigkeit
f_cr | Shear strength with cracks | Schubfestigkeit mit Rissen
k_cr | Crack factor | Rissfaktor
tau | Shear stress | Schubspannung
l_a | Bearing length | Auflagerlänge
l_ef | Effective length | Wirksame Länge
sigma_c_90 | Bearing stress | Auflagerpressung
lambda_m | Slenderness in bending | Bezogener Kippschlankheitsgrad
phi | Tilt of the base | Fußverdrehung
"""
_BUILDING = """
s_k | Snow on the ground | Schneelast auf dem Boden
k_s s_min a_s b_s | Value of the snow zone | Wert der Schneelastzone
A_s | Altitude | Geländehöhe
mu | Shape factor | Formbeiwert
s_roof | Snow on the roof | Schneelast auf dem Dach
S_floor | Snow on the open floor | Schnee auf der freien Decke
alpha | Pitch | Dachneigung
t_alpha | Slope | Steigung
A_s_R | Silhouette of the roof | Ansichtsfläche des Dachs
A_R | Plan area of the roof | Grundfläche des Dachs
A_alpha | Area of the slopes | Dachfläche
b | Width across the wind | Breite quer zum Wind
h | Height | Höhe
e | Size of the zones | Bezugsmaß der Bereiche
v_b | Basic velocity | Basiswindgeschwindigkeit
z_0 | Roughness length | Rauigkeitslänge
k_r | Terrain factor | Geländefaktor
L_z | Logarithmic profile | Logarithmisches Profil
z_e | Reference height | Bezugshöhe
H_s | Altitude | Geländehöhe
q_b | Basic pressure | Basisgeschwindigkeitsdruck
k_q alpha_q k_alt | Factor | Faktor
q_p | Gust pressure | Böengeschwindigkeitsdruck
d | Depth of the building | Gebäudetiefe
c_pe | Pressure coefficient | Außendruckbeiwert
w | Wind pressure | Winddruck
dz | Loaded height | Einzugshöhe
q | Wind per metre | Windlast je Meter
B | Width of the facade | Fassadenbreite
W | Wind force | Windkraft
A | Area | Fläche
p | Area load | Flächenlast
G_walls dN | Further load | Weitere Last
N_k_R | Weight of the roof | Gesamtlast des Dachs
N_k | Vertical load above | Vertikallast darüber
n_sway | Sway ratio | Schiefstellung
H_k | Sway force | Abtriebskraft
F_Rd | Racking resistance | Scheibentragfähigkeit
u v | Shift of the floor | Verschiebung der Decke
u_x_a u_y_a | Wall line | Wandachse
R | Force on a wall line | Kraft einer Wandachse
F | Force on a wall | Wandkraft
alpha_x alpha_y | Share of the line's force | Anteil an der Achskraft
r_S | Lever arm about the centre | Hebelarm um den Mittelpunkt
K_xr K_yr | Static moment of the stiffness | Statisches Moment der Steifigkeit
K | Stiffness | Steifigkeit
c s | Direction | Richtung
r | Lever arm | Hebelarm
D | Determinant | Determinante
x_S y_S | Centre of stiffness | Steifigkeitsmittelpunkt
J | Torsional stiffness | Drehsteifigkeit
V | Storey shear | Geschossquerkraft
S | Moment about the origin | Moment um den Ursprung
T | Torsion | Torsionsmoment
theta | Turn of the floor | Verdrehung der Decke
"""


def _entries(*tables: str) -> dict[str, Text]:
    rows = [line.split(" | ") for table in tables for line in table.strip().splitlines()]
    return {symbol: Text(english, german) for symbols, english, german in rows for symbol in symbols.split()}


GLOSSARIES = {
    "fastener": _entries(_JOINT),
    "wall": _entries(_JOINT, _SHEATHING, _WALL),
    "diaphragm": _entries(_JOINT, _SHEATHING, _DIAPHRAGM),
    "member": _entries(_JOINT, _SHEATHING, _WALL, _MEMBER),
    "logwall": _entries(_LOG_WALL),
    "building": _entries(_BUILDING),
}


def describe(subject: str, symbol: str) -> str:
    """Empty for a symbol that the glossary lacks."""
    entries = GLOSSARIES[subject]
    while symbol:
        # A numbered index, as in a1 or w12, is looked up without its number too.
        if found := entries.get(symbol) or entries.get(re.sub(r"(?<=_[a-zR])\d+$", "", symbol)):
            return found
        symbol = symbol.rpartition("_")[0]
    return ""
