"""Times the example wall in the `ourocode` package. Runs in that package's own environment, and prints seconds."""

from statistics import median
from time import process_time
from timeit import repeat

from ourocode.eurocode.ec5.assemblage import Pointe
from ourocode.eurocode.ec5.cvt import MOB
from ourocode.eurocode.ec5.element_droit import Barre


def wall() -> object:
    """From the members to the racking utilisation; it writes its derivation as LaTeX on the way."""
    member = {"section": "Rectangulaire", "cs": 1, "effet_systeme": False}
    sheet, stud = Barre(b=20, h=1250, classe="OSB/3 19-25 mm", **member), Barre(b=120, h=60, classe="C24", **member)
    nail = Pointe(
        d=2.7,
        dh=6,
        l=60,
        qualite="6.8",
        type_organe="Pointe circulaire lisse",
        percage=False,
        beam_1=sheet,
        beam_2=stud,
        nCis=1,
    )
    building = MOB(connecteurs_int=nail, connecteurs_ext=nail, h_bat=2.75, d_bat=5, b_bat=5, alpha_toit=0)
    system = building.add_sys_wall(2.75, 2.5, 2.5, "RDC", Fv_Ed_ELS=8, Fv_Ed_ELU=12.2)
    name = building.add_wall_to_sys(system, 0, 2.5, 100, 200, 100, 200)
    for side in MOB.POSITION_PANEL:
        building.add_panel_to_wall(name, 2500, 1250, number=2, position_panel=side)
    return building.taux_walls()


if __name__ == "__main__":
    print(median(repeat(wall, timer=process_time, number=1, repeat=40)[5:]))
