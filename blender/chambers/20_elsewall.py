"""The finale. Send a ray through the telescope, climb as a giant, then follow the ray yourself."""

import math

from blender.chambers._impossible import WELL, wall_gate, well
from blender.elsewall import kit
from blender.elsewall.materials import plain

HALF, HEIGHT = 16, 18
STEP, STEPS = 1.8, 6  # Only a giant can climb one.
LANDING = STEP * STEPS
RAY_PANEL = (1.7, 2.7)  # So near a portal's size that a ray through two of them keeps its line.
PORCH = 2.6
LENS = 3.4
EYEPIECE = (0.0, -12.0, 6.2)
PITCH, TUBE = 21, 19
TUBE_FOOT = (0, -9.5, 6.2)
NAVE_END, DAIS_Y, DAIS = 54, 30, 6


def build() -> kit.Chamber:
    hint = (
        "Whatever leaves the plaster behind the eyepiece is fired from the telescope: first a ray, then you. "
        "In between, a giant can leave a portal where you could never climb."
    )
    chamber = kit.Chamber("Elsewall", hint=hint, sky="dawn", sun=60, elevation=27, fill=1.3)
    hall = chamber.room((-HALF, -HALF, 0), (HALF, HALF, HEIGHT), "metal_green", courses=(9,))
    hall.band(9, HEIGHT, "metal_stars")
    _nave(chamber, hall)
    _telescope(chamber)
    _light(chamber, hall)
    _climb(chamber, hall)
    _drop(chamber)
    _decorate(chamber, hall)
    _porch(chamber, hall)
    return chamber


def _porch(chamber: kit.Chamber, hall: kit.Space) -> None:
    """Raised, so that the first view runs past the telescope to the trophy."""
    chamber.block((5.2, -HALF, 0), (9.6, -14.4, PORCH), "metal_red")
    kit.stairs(chamber, (7.4, -10, 0), (7.4, -14.4, PORCH), 4.4, "metal_red")
    kit.archway(hall.south, 7.4, PORCH, 3.2, 4.4, 1.5, "metal_red")
    chamber.element("spawn", (7.4, -15.4, PORCH), 13)


def _on_axis(metres: float) -> tuple[float, float, float]:
    """That far along the telescope's line, from the foot of its tube."""
    pitch = math.radians(PITCH)
    return 0, TUBE_FOOT[1] + metres * math.cos(pitch), TUBE_FOOT[2] + metres * math.sin(pitch)


def _nave(chamber: kit.Chamber, hall: kit.Space) -> None:
    nave = chamber.room((-7, 17, -2), (7, NAVE_END, 20), "metal_red", courses=(DAIS,))
    nave.band(DAIS, 20, "metal_stars")
    chamber.element("liquid", (0, (17 + DAIS_Y) / 2, -0.8), box=(14, DAIS_Y - 17, 1.2))
    dais = chamber.block((-7, DAIS_Y, -2), (7, NAVE_END, DAIS), "metal_green")
    dais.floor_panel(0, 42, (5, 24), "metal_red")
    kit.medallion(dais.south, 0, 2.7, 2.4)
    chamber.element("checkpoint", (0, 42, DAIS), box=(14, 20, 2.5))
    chamber.element("exit", (0, 50, DAIS), 180)
    kit.inlay(chamber, (0, 50, DAIS), 2.2)
    with chamber.placed((0, 50.6, DAIS + 2.4), pitch=90):
        chamber.decor.ring(2.4, 0.25, 0.25, "metal_lamp")
    kit.archway(hall.north, 0, 0, 12, 17.2)
    _rose_window(chamber, nave.north)
    kit.vault(nave, 5, "metal_stars", bay=12.3, glazed=10)
    for wall in (nave.west, nave.east):
        kit.pilaster(wall, (29.3, 41.6))
        kit.sconce(wall, 41.6, DAIS + 3, 5, out=0.22)
        kit.round_window(wall, (23.2, 35.5, 47.8), 13.5, 3.6)
    for x in (-4.4, 4.4):
        kit.planter(chamber, (x, 52, DAIS), 2)
    chamber.light((0, 48, DAIS + 4), 24)


def _rose_window(chamber: kit.Chamber, wall: kit.Wall) -> None:
    """With a ring of roundels in the two portals' colours."""
    kit.round_window(wall, 0, 13.5, 5.4)
    panes = {"metal_pane_azure": (0.05, 0.45, 1.3), "metal_pane_amber": (1.6, 0.6, 0.06)}
    for index, (name, glow) in enumerate([*panes.items()] * 6):
        plain(name, (0.1, 0.1, 0.1), glow=glow)
        with wall.frame(0, 13.5), chamber.placed((0, 0, -0.3), 15 + 30 * index), chamber.placed((4.2, 0, 0)):
            chamber.decor.lathe([(1.05, 0), (0.88, 0.08)], "metal_brass", 14)
            chamber.decor.lathe([(0.88, 0.08), (0, 0.08)], name, 14)


def _telescope(chamber: kit.Chamber) -> None:
    """Its two ends are a pair of gates, so the tube has no length inside."""
    solid, decor = chamber.solid, chamber.decor
    _, y, z = EYEPIECE
    box = chamber.block(
        (-2.1, y, z - 2.1), (2.1, y + 3, z + 2.1), "metal_stars", "metal_stars", "metal_stars"
    )
    wall_gate(box.south, "lens", 0, z - LENS / 2, (LENS, LENS))
    chamber.element("gate lens", _on_axis(TUBE), pitch=PITCH, box=(LENS, 0.1, LENS))
    with chamber.placed(TUBE_FOOT, pitch=PITCH - 90):
        solid.lathe([(0, 0), (1.7, 0), (2, 3)], "metal_brass", 20)
        solid.lathe([(2, 3), (2.3, 9), (2.4, TUBE - 3)], "metal_red", 20)
        solid.lathe([(2.4, TUBE - 3), (2.8, TUBE - 2.6), (2.9, TUBE), (2.7, TUBE)], "metal_brass", 20)
        solid.lathe([(2.7, TUBE), (2.7, TUBE - 0.1), (0, TUBE - 0.1)], "metal_stars", 20, smooth=False)
        for along, radius in ((3, 2), (7, 2.2), (11, 2.33), (14, 2.38)):
            decor.lathe(
                [(radius - 0.05, along - 0.3), (radius + 0.15, along), (radius - 0.05, along + 0.3)],
                "metal_brass",
                20,
            )
        decor.tube([(2, -2.2, 3), (2, -2.2, 11)], 0.35, "metal_brass")
    _, y, z = _on_axis(9)
    with chamber.placed((0, y, 0)):
        solid.lathe([(3.4, 0), (3.4, 0.3), (2.2, 0.6), (1.6, 4.4)], "metal_plain", 8, smooth=False)
        solid.lathe([(1.35, 4.15), (3.4, 5), (3.4, 5.4), (0, 5.4)], "metal_brass", 20)
        for side in (-1, 1):
            with chamber.placed((side * 2.7, 0, 0), 90, 90):
                solid.prism(
                    [(-1.6, 5.4), (1.6, 5.4), (0.7, z + 0.6), (-0.7, z + 0.6)], -0.25, 0.25, "metal_green"
                )
                with chamber.placed((0, z, side * 0.45)):
                    decor.ring(2.3, 0.3, 0.2, "metal_brass")
                    for turn in (0, 60, 120):
                        with chamber.placed((0, 0, 0), turn):
                            decor.beam((-2.2, 0, 0), (2.2, 0, 0), 0.14, 0.14, "metal_brass", caps=False)


def _light(chamber: kit.Chamber, hall: kit.Space) -> None:
    """Step one: light the star that the telescope points at, which opens the gates."""
    stand = chamber.block((4, 2.4, 0), (5, 3.6, 2), "metal_red")
    stand.east.mount("laser", 3, 1.35)
    hall.east.panel(3, 0, *RAY_PANEL)
    kit.light_strip(hall.east, 3, 3, 1.7)
    hall.south.panel(0, EYEPIECE[2] - RAY_PANEL[1] / 2, *RAY_PANEL)
    kit.light_strip(hall.south, 0, 7.9, 1.7)
    star = _on_axis(37)
    chamber.element("receiver star", star, 180, -PITCH)
    chamber.decor.tube([star, (0, star[1], 25)], 0.06, "metal_brass", 4)
    with chamber.placed(star, pitch=90 + PITCH):
        for point in range(8):
            with chamber.placed((0, 0, 0), 45 * point):
                chamber.decor.prism(
                    [(-0.3, 0.4), (0.3, 0.4), (0, 1.3 if point % 2 else 2)], -0.1, 0, "metal_brass"
                )
    chamber.element("latch lit", star, inputs="star")
    wall_gate(hall.north, "double", 8.1, signal="lit")
    wall_gate(hall.north, "double", -8.1, size=(3, 5))
    for side in (-1, 1):
        kit.trail(
            chamber,
            "lit",
            [(side * 0.3, 17, 0), (side * 0.3, 14, 0), (side * 8.1, 14, 0), (side * 8.1, HALF, 0)],
        )
    hall.east.mount("sign", -0.2, 1.9, scale=1.4, text="I. Show the telescope a light.")


def _climb(chamber: kit.Chamber, hall: kit.Space) -> None:
    """Step two: only a giant reaches the loft, whose plaster faces away from the hall."""
    for step in range(STEPS):
        chamber.block((-HALF, -10 + 2 * step, 0), (-12, 4, STEP * (step + 1)), "metal_red")
    chamber.element("sign", (-12, -5, 2.2), -90, scale=1.6, text="II. Take the stairs.")
    loft = chamber.room((-23, -4, LANDING), (-17, 5, LANDING + 6), "metal_red")
    loft.east.panel(-2, LANDING, 3.2, 3.4, "plaster_warm")
    loft.south.panel(-20, LANDING, 4, 3.4, "metal_stars")
    kit.archway(hall.west, 2, LANDING, 3.2, 5)
    kit.round_window(loft.west, 2, LANDING + 2.8, 1.8)
    kit.pendant(chamber, (-20, -1, LANDING + 4.8), LANDING + 6, 12)
    hall.east.panel(-5.5, 0, 6, 3.4, "plaster_warm")
    hall.south.panel(-6, 0, 6, 3.4, "plaster_warm")


def _drop(chamber: kit.Chamber) -> None:
    """Step three: the well, behind a door too low for a giant."""
    x, y = -14, 7.6
    tower = chamber.block((-HALF, 4, 0), (-12, 10, HEIGHT), "metal_stars")
    shaft = well(chamber, (x, y), -12, LANDING + 3)
    near = y - WELL[1] / 2
    kit.doorway(tower.south, x, LANDING, None, near - 4)
    tower.south.mount("sign", x, LANDING + 4.1, scale=1.6, text="III. Follow the light.")
    chamber.element("checkpoint", (x, 5.4, LANDING), box=(2, 1, 2.5))
    # A grate to stand on, and shoot down through.
    kit.partition(chamber, (shaft.low[0], near, LANDING), (shaft.high[0], near + 0.9, LANDING), "grate")
    wall_gate(tower.east, "well", y)
    tower.east.mount("sign", y, 3.3, text="To the foot of the well")
    kit.medallion(tower.east, 7, 13, 2)
    for z in range(-8, 13, 5):
        shaft.band(z, z + 0.2, "metal_brass")
        chamber.light((x, y, z + 1.5), 2)


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.round_off(hall, 6, "metal_red")
    hall.floor_panel(0, 12.5, (5, 7), "metal_red")
    with chamber.placed((0, -1, 0)):
        chamber.decor.lathe([(10, 0.02), (0, 0.02)], "metal_stars", 32, smooth=False)
    for x in (-8.1, 8.1):
        kit.medallion(hall.north, x, 12.5, 1.3)
    kit.dome(hall, rise=12, oculus=0.45, slit=60)
    kit.inlay(chamber, (0, -1, 0.025), 10)
    kit.window(hall.east, (-6, 0, 6), 9.6, 3.6, 7)
    kit.window(hall.south, (-6, 6), 9.6, 3.6, 7)
    kit.window(hall.west, -5.5, 9.8, 3.6, 6.8)
    kit.pilaster(hall.south, (-2.4, 2.4))
    kit.sconce(hall.south, (-2.4, 2.4), 6, 4, out=0.22)
    for at in ((12, 9, 0), (-7, -11.5, 0), (-5, 11, 0)):
        kit.lamp_post(chamber, at, 3.2, 8)
    for at in ((8, -6, 7), (-7, -3, 9), (0, 11, 6), (7, 5, 13)):
        chamber.light(at, 30)
