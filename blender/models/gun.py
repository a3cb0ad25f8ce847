"""The portal gun, a spyglass with a captive light, and the gloved hand that holds it.

The barrel runs along +Y through the origin. The player sees it from behind, above and to the left.
"""

from blender.models.finishes import BRASS, CLOTH, ENAMEL, IRON, LAMP, LEATHER, LENS, STEEL, TEAL, WALNUT
from blender.models.parts import part
from blender.models.shapes import SOFT, Shape, band, dome, flat, join, lathe, rectangle, sphere, star, tube

CAGE = 0.035  # Along the barrel, to the middle of the light.
PALM = (0.0, -0.1, -0.085)


def _breech() -> Shape:
    """A teal drum, with a lens in its end that shows the light."""
    eyepiece = [
        (0.017, -0.158),
        (0.02, -0.163),
        (0.025, -0.163),
        (0.027, -0.156, IRON),
        (0.036, -0.15, BRASS),
    ]
    shoulder = [(0.039, -0.152), (0.044, -0.146), (0.046, -0.134, TEAL), (0.044, -0.133), (0.048, -0.1)]
    front = [(0.048, -0.052, BRASS), (0.052, -0.05), (0.052, -0.04, ENAMEL), (0.052, -0.026, BRASS)]
    drum = lathe(
        [*eyepiece, *shoulder, *front, (0.054, -0.025), (0.05, -0.018, IRON), (0, -0.018)], BRASS, 24
    )
    lens = dome(0.0175, 0.005, LAMP, 12).turned(x=180).at(z=-0.158)
    scale = flat(rectangle(0.0012, 0.008), IRON).forward().at(y=0.0523, z=-0.032).around(24)
    stars = star(4, 0.017, 0.005, 0.003, BRASS).forward().at(y=0.0475, z=-0.088).turned(z=30).around(6)
    return drum + lens + scale + stars


def _muzzle() -> Shape:
    """Two draw tubes, and a hood round the object glass."""
    bell = [(0, 0.088), (0.042, 0.088, BRASS), (0.047, 0.092), (0.047, 0.102), (0.038, 0.108, ENAMEL)]
    draws = [(0.035, 0.165, BRASS), (0.038, 0.166), (0.038, 0.174), (0.03, 0.177), (0.03, 0.215, LAMP)]
    hood = [(0.037, 0.228, BRASS), (0.043, 0.23), (0.045, 0.262), (0.04, 0.262, IRON), (0.035, 0.248, LAMP)]
    glass = dome(0.026, 0.008, LENS, 12).at(z=0.247)
    return lathe([*bell, *draws, *hood, (0.025, 0.248)], IRON, 24) + glass


def _cage() -> Shape:
    """Three bowed ribs, round a crystal."""
    bow = [(0.044, -0.022), (0.056, 0.002), (0.06, CAGE), (0.054, 0.068), (0.04, 0.092)]
    rib = tube([(0, -out, along) for out, along in bow], 0.0035, BRASS, 6)
    crystal = lathe([(0, -0.042), (0.019, -0.014), (0.019, 0.014), (0, 0.042)], LAMP, 6, crease=0)
    socket = lathe([(0.018, -0.054), (0.008, -0.044), (0.009, -0.032)], STEEL, 8).paired("z")
    return rib.around(3) + (crystal + socket).at(z=CAGE)


def _sights() -> Shape:
    """A little finder scope on two legs, and a ring to look through."""
    profile = [(0.006, -0.121, BRASS), (0.01, -0.124), (0.01, -0.112), (0.0075, -0.11), (0.0075, -0.06, IRON)]
    finder = lathe([(0, -0.121), *profile, (0.011, -0.052), (0.011, -0.036), (0, -0.036)], LENS, 12)
    legs = join(*(tube([(0, -0.02, z), (0, 0, z)], 0.003, BRASS, 6) for z in (-0.1, -0.068)))
    ring = band(0.011, 0.002, 0.003, BRASS, 12) + tube([(0, -0.024, 0), (0, -0.01, 0)], 0.002, BRASS, 5)
    return (finder + legs).at(y=0.064) + ring.at(y=0.064, z=0.245)


def _grip() -> Shape:
    path = [(0, -0.085, -0.035), (0, -0.095, -0.07), (0, -0.112, -0.125), (0, -0.118, -0.145)]
    stock = tube(path, [0.024, 0.019, 0.023, 0.021], WALNUT, 10).scaled(x=0.8)
    guard = [(0, -0.03, -0.045), (0, -0.028, -0.07), (0, -0.048, -0.086), (0, -0.085, -0.082)]
    return stock + sphere(0.023, BRASS, 8).at(*path[-1]) + tube(guard, 0.003, BRASS, 5)


def gun() -> None:
    part("gun", (_breech() + _muzzle() + _cage() + _sights()).forward() + _grip())
    outer = band(0.046, 0.004, 0.007, BRASS, 20).turned(x=24)
    inner = band(0.036, 0.003, 0.006, STEEL, 16).turned(y=-48)
    part("rings", (outer + inner).forward(), (0, CAGE, 0))


def distant_gun() -> Shape:
    """The same outline in a sixth of the triangles, for the player's figure."""
    drum = [
        (0, -0.163),
        (0.022, -0.16, BRASS),
        (0.045, -0.14, TEAL),
        (0.048, -0.05, BRASS),
        (0.054, -0.02, LAMP),
    ]
    light = [(0.02, -0.018), (0.036, CAGE), (0.02, 0.088, BRASS), (0.047, 0.09), (0.038, 0.108, ENAMEL)]
    muzzle = [(0.035, 0.17, BRASS), (0.03, 0.215), (0.045, 0.23), (0.045, 0.262, LAMP), (0, 0.255)]
    ring = band(0.058, 0.008, 0.01, BRASS, 10).at(z=CAGE)
    return (lathe([*drum, *light, *muzzle], LAMP, 10) + ring).forward() + _grip()


def _finger(drop: float, back: float, size: float) -> Shape:
    """Curled from the right of the grip, round its front, to its left."""
    curl = [(0.03, -0.012), (0.027, 0.016), (0.008, 0.033), (-0.015, 0.027), (-0.025, 0.008), (-0.026, 0.001)]
    radii = [size * share for share in (1.15, 1.1, 1.05, 1, 0.85, 0)]
    return tube([(x, y - back, -drop) for x, y in curl], radii, LEATHER)


def hand() -> None:
    """A leather gauntlet, and the sleeve of the coat, long enough to leave the screen."""
    fingers = join(*(_finger(0.008 + 0.019 * i, 0.002 + 0.006 * i, 0.0108 - 0.0006 * i) for i in range(3)))
    trigger = [(0.03, -0.01, 0.014), (0.028, 0.028, 0.02), (0.012, 0.052, 0.02), (-0.008, 0.052, 0.019)]
    index = tube([*trigger, (-0.014, 0.05, 0.019)], [0.012, 0.011, 0.01, 0.009, 0], LEATHER)
    joints = [(0.006, -0.052, -0.008), (-0.018, -0.032, 0.01), (-0.031, -0.004, 0.02), (-0.032, 0.022, 0.018)]
    thumb = tube(
        [*joints, (-0.03, 0.036, 0.014), (-0.029, 0.04, 0.013)],
        [0.022, 0.018, 0.013, 0.012, 0.009, 0],
        LEATHER,
        10,
    )
    palm = sphere(0.03, LEATHER).scaled(0.95, 1.55, 1.6).at(0.016, -0.03, -0.01)
    wrist = [
        (0.036, -0.105),
        (0.046, -0.1, BRASS),
        (0.046, -0.09, LEATHER),
        (0.036, -0.05),
        (0.029, -0.02),
        (0.03, 0.02),
    ]
    sleeve = lathe(
        [(0.065, -0.45), (0.05, -0.17), (0.055, -0.16), (0.05, -0.115), (0.036, -0.1)], CLOTH, 14, crease=SOFT
    )
    arm = (lathe(wrist, LEATHER, 14) + sleeve).forward().turned(x=24, z=14).at(0.016, -0.062, -0.018)
    part("hand", (fingers + index + thumb + palm + arm).at(*PALM))
