"""A lighthouse. One laser and one pair of portals must power a bridge, carry it, and then raise a lift."""

import math
from itertools import pairwise

from blender.chambers._optics import BEAM, POOL_BED, SHEET, pool, prompt, target
from blender.chambers._recall import dispenser
from blender.elsewall import kit
from blender.elsewall.mesh import Mesh, arc

TOWER = (0, 18)
GALLERY, LANTERN = 3.3, 8.3
DECK = 3.4  # From the tower's middle to the edge of its eight-sided gallery.
QUAY = 9
BEAM_Y, RECEIVER_X, BRIDGE_X = 4.5, -3, 9.5
TOP = 9.5


def build() -> kit.Chamber:
    hint = (
        "Fetch the cube to keep the bridge lit, and send the bridge to the tower. Once there, "
        "the cube is in the beam's way: look at what it stands on."
    )
    chamber = kit.Chamber(
        "The Lantern", hint=hint, sky="dusk", sun=215, elevation=28, walls="metal_stars", fill=1.7
    )
    hall = chamber.room((-13, 0, 0), (13, 28, TOP), courses=(GALLERY - 0.2,))
    hall.band(0, GALLERY - 0.2, "metal_red")
    pool(chamber, (-13, QUAY), (13, 28))
    _quay(chamber, hall)
    _boathouse(chamber, hall)
    target(hall.west, TOWER[1], GALLERY - 0.1)
    _tower(chamber)
    _lift(chamber)
    _decorate(chamber, hall)
    return chamber


def _quay(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.entrance(hall.south, 1.5, 0)
    # Wherever the cube stands in the beam, a portal fits under it.
    hall.floor_panel(-4.2, BEAM_Y, (17.6, 6))
    plinth = chamber.block((5.2, BEAM_Y - 0.6, 0), (6, BEAM_Y + 0.6, 0.9), "metal_red")
    plinth.west.mount("laser", BEAM_Y, BEAM)
    target(hall.west, BEAM_Y, 0)
    target(hall.south, RECEIVER_X, 0)
    stand = chamber.block((RECEIVER_X - 0.6, 8.4, 0), (RECEIVER_X + 0.6, 8.8, 1.05), "metal_red")
    stand.south.mount("receiver bridge", RECEIVER_X, 0.5)
    wire = [(RECEIVER_X + 0.6, 8.6, 0), (13, 8.6, 0), (13, 8.6, 1), (13, 28, 1), (BRIDGE_X + 1.5, 28, 1)]
    kit.trail(chamber, "bridge", wire)
    target(hall.south, BRIDGE_X, 0)
    hall.south.panel(5.7, 0, 3.2, 3.2)
    for x in (-11.8, 6.6):
        kit.lamp_post(chamber, (x, 8.1, 0))


def _boathouse(chamber: kit.Chamber, hall: kit.Space) -> None:
    """The field puts the bridge out behind whoever crosses it. The grate is the cube's way home."""
    house = chamber.room((1, 29, 0), (12, 33, 4.2), "metal_red")
    chamber.block((BRIDGE_X - 2, 26.4, POOL_BED), (BRIDGE_X + 2, 28, 0), "metal_green")
    chamber.room((BRIDGE_X - 1.4, 28, 0), (BRIDGE_X + 1.4, 29, 3.6), "metal_plain", trim=False)
    chamber.element("field", (BRIDGE_X, 28.5, 0), box=(2.8, 0.1, 3.6))
    house.north.mount("bridge bridge", BRIDGE_X, SHEET)
    kit.archway(hall.north, 6, 0.5, 2.2, 3.1)
    kit.partition(chamber, (4.9, 28.5, 0.5), (7.1, 28.5, 3.6), "grate", pane=3)
    house.south.panel(2.8, 0, 3, 3.4)  # It faces away from the hall.
    chamber.block((6.9, 31.6, 0), (7.9, 32.6, 0.8), "metal_green")
    dispenser(chamber, "cube", (7.4, 32.1, 2.1), house.high[2], (5.4, 32.6, 0), 180, prop="prism")
    kit.trail(chamber, "recall_cube", [(5.6, 32.5, 0), (6.9, 32.5, 0)])
    prompt(chamber, (5.4, 32.2, 0), (2, 1.6), "{use} on the switch calls the cube home.")
    kit.sconce(house.north, (3, 6), 2.9, 4)
    kit.sconce(hall.north, 11.8, 3.4, 3)


def _tower(chamber: kit.Chamber) -> None:
    solid = chamber.solid
    with chamber.placed((*TOWER, 0)):
        solid.lathe([(3.2, POOL_BED), (2.9, -0.2), (2.3, 0.2)], "metal_floor", 16)
        heights = kit.spaced(0.2, LANTERN - 0.5, 1.25)
        for stripe, ends in enumerate(pairwise(heights)):
            profile = [(2.3 - 0.11 * z, z) for z in ends]
            solid.lathe(profile, "metal_brass" if stripe % 2 else "metal_red", 16)
        _deck(solid, DECK, GALLERY, 2)
        _deck(solid, 2.4, LANTERN, 1.4)
        for x, y in arc(1.75, 22.5, 382.5, 8)[:-1]:
            solid.beam((x, y, LANTERN), (x, y, LANTERN + 3), 0.1, 0.1, "metal_brass", caps=False)
        eaves = LANTERN + 3
        solid.lathe([(0, eaves), (1.5, eaves)], "metal_lamp", 8, False)
        solid.lathe([(1.5, eaves), (2.2, eaves), (2.2, eaves + 0.2)], "metal_brass", 8, False)
        solid.lathe([(2.2, eaves + 0.2), (1.2, eaves + 1), (0.25, eaves + 1.4)], "metal_red", 8, False)
        solid.lathe([(0.25, eaves + 1.4), (0, eaves + 2.6)], "metal_brass", 8)
    x, y = TOWER
    rail = arc(DECK / math.cos(math.pi / 8) - 0.15, -22.5, 157.5, 4)
    kit.railing(chamber, [(x + a, y + b, GALLERY) for a, b in rail])
    chamber.element("exit", (x, y - 0.5, LANTERN))
    chamber.light((x, y - 1, LANTERN + 2.3), 14)
    chamber.light((x, y - 5, 6), 10)


def _deck(mesh: Mesh, reach: float, z: float, stem: float) -> None:
    radius = reach / math.cos(math.pi / 8)
    mesh.lathe([(stem, z - 0.9), (radius, z - 0.25)], "metal_plain", 8, False)
    mesh.lathe([(radius, z - 0.25), (radius, z), (radius - 0.15, z)], "metal_brass", 8, False)
    mesh.lathe([(radius - 0.15, z), (0, z)], "metal_floor", 8, False)


def _lift(chamber: kit.Chamber) -> None:
    x, y = TOWER
    chamber.element("receiver lift", (x - 1.95, y, GALLERY + 0.48), 90)
    corner = (DECK + 1.28) / math.sqrt(2)
    chamber.element("platform lift", (x + corner, y - corner, GALLERY), 45, rise=LANTERN - GALLERY, speed=1.5)
    with chamber.placed((x, y, 0), 45):
        chamber.solid.box((-1, -DECK, LANTERN - 0.2), (1, -2.4, LANTERN), "metal_floor", ["+y"])
        for side in (-1.35, 1.35):
            guide = [(side, -DECK - 1.28, z) for z in (POOL_BED, LANTERN + 0.6)]
            chamber.decor.tube(guide, 0.06, "metal_brass", 6)
    wire = arc(2.75, 180, 315, 3)
    kit.trail(chamber, "lift", [(x + a, y + b, GALLERY) for a, b in [*wire, arc(DECK, 315, 360)[0]]])


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.dome(hall, 9.3, "metal_green", at=TOWER, rise=7.5, oculus=0.55, slit=215)
    kit.skylight(hall, (-8, 0, 8), 4, (6, 5))
    kit.window(hall.south, (-9, -3, 7), 4, 4, 4.6)
    kit.window(hall.west, (4.5, 11.5, 24), 4, 3.4, 4.6)
    kit.window(hall.east, (4.5, 12, 18, 24), 4, 3.4, 4.6)
    kit.window(hall.north, (-9, -3), 3.6, 3.6, 5)
    kit.round_window(hall.north, (3.5, 9.5), 6.7, 1.6)
    kit.pilaster(hall.west, (8, 15, 21), material="metal_red")
    kit.sconce(hall.west, (15, 21), 5, 3, out=0.22)
    kit.pilaster(hall.east, (15, 21), bottom=1.3, material="metal_red")
    kit.pilaster(hall.north, (-6, 0), material="metal_red")
