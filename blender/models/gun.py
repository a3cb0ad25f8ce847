"""The portal gun, a spyglass with a captive light, and the gloved hand that holds it.

The barrel runs along +Y through the origin. The player sees it from behind, above and to the left.
"""

from collections.abc import Sequence

from blender.elsewall.mesh import Point
from blender.models.finishes import (
    BRASS,
    CLOTH,
    ENAMEL,
    GLASS,
    GLOVE,
    IRON,
    LAMP,
    LEATHER,
    LENS,
    STEEL,
    TEAL,
    WALNUT,
)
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
    return (drum + lens + scale + stars).scaled(0.86, 0.86)


def _muzzle() -> Shape:
    """Two draw tubes, and a hood round the object glass."""
    bell = [(0, 0.088), (0.044, 0.088, BRASS), (0.047, 0.092), (0.047, 0.102), (0.038, 0.108, TEAL)]
    draws = [(0.035, 0.165, BRASS), (0.038, 0.166), (0.038, 0.174), (0.03, 0.177), (0.03, 0.2, IRON)]
    hood = [
        (0.032, 0.215, LAMP),
        (0.039, 0.228, IRON),
        (0.044, 0.231, BRASS),
        (0.045, 0.262),
        (0.04, 0.262, IRON),
        (0.035, 0.248, LAMP),
    ]
    glass = dome(0.026, 0.008, LENS, 12).at(z=0.247)
    return lathe([*bell, *draws, *hood, (0.025, 0.248)], IRON, 24) + glass


def _cage() -> Shape:
    """A crystal in a glass bulb, guarded by three bowed ribs."""
    bow = [(0.04, -0.022), (0.057, -0.004), (0.065, 0.02), (0.066, 0.045), (0.058, 0.072), (0.04, 0.092)]
    rib = tube([(0, -out, along) for out, along in bow], 0.0035, BRASS, 6)
    crystal = lathe([(0, -0.046), (0.029, -0.016), (0.029, 0.016), (0, 0.046)], LAMP, 6, crease=0)
    socket = lathe([(0.014, -0.054), (0.006, -0.046), (0.008, -0.036)], BRASS, 8).paired("z")
    bulb = lathe([(out - 0.005, along) for out, along in bow], GLASS, 16, crease=SOFT)
    return bulb + rib.around(3) + (crystal + socket).at(z=CAGE)


def _sights() -> Shape:
    """A little finder scope on two legs, and a ring to look through."""
    profile = [(0.006, -0.121, BRASS), (0.01, -0.124), (0.01, -0.112), (0.0075, -0.11), (0.0075, -0.06, IRON)]
    finder = lathe([(0, -0.121), *profile, (0.011, -0.052), (0.011, -0.036), (0, -0.036)], LENS, 12)
    legs = join(*(tube([(0, -0.02, z), (0, 0, z)], 0.003, BRASS, 6) for z in (-0.1, -0.068)))
    ring = band(0.011, 0.002, 0.003, BRASS, 12) + tube([(0, -0.024, 0), (0, -0.01, 0)], 0.002, BRASS, 5)
    return (finder + legs).at(y=0.057, z=-0.012).turned(z=35) + ring.at(y=0.064, z=0.245)


def _grip() -> Shape:
    path = [(0, -0.085, -0.035), (0, -0.095, -0.07), (0, -0.112, -0.125), (0, -0.118, -0.145)]
    stock = tube(path, [0.024, 0.019, 0.023, 0.021], WALNUT, 10).scaled(x=0.8)
    guard = [(0, -0.03, -0.045), (0, -0.028, -0.07), (0, -0.048, -0.086), (0, -0.085, -0.082)]
    return stock + sphere(0.023, BRASS, 8).at(*path[-1]) + tube(guard, 0.003, BRASS, 5)


def gun() -> None:
    part("gun", (_breech() + _muzzle() + _cage() + _sights()).forward() + _grip())
    outer = band(0.051, 0.004, 0.005, BRASS, 18).turned(x=24)
    inner = band(0.042, 0.003, 0.004, STEEL, 16).turned(y=-48)
    part("rings", (outer + inner).forward(), (0, CAGE, 0))


def distant_gun() -> Shape:
    """The same outline in a sixth of the triangles, for the player's avatar."""
    drum = [
        (0, -0.163),
        (0.022, -0.16, BRASS),
        (0.045, -0.14, TEAL),
        (0.048, -0.05, BRASS),
        (0.054, -0.02, LAMP),
    ]
    light = [(0.02, -0.018), (0.036, CAGE), (0.02, 0.088, BRASS), (0.047, 0.09), (0.038, 0.108, TEAL)]
    muzzle = [(0.035, 0.17, BRASS), (0.03, 0.215), (0.045, 0.23), (0.045, 0.262, LAMP), (0, 0.255)]
    ring = band(0.058, 0.008, 0.01, BRASS, 10).at(z=CAGE)
    return (lathe([*drum, *light, *muzzle], LAMP, 10) + ring).forward() + _grip()


def _digit(joints: Sequence[Point], root: float, tip: float) -> Shape:
    """A tapering finger with a round end."""
    radii = [root + (tip - root) * (i / (len(joints) - 1)) ** 0.6 for i in range(len(joints))]
    return tube(joints, radii, GLOVE) + sphere(tip, GLOVE, 8).at(*joints[-1])


def _forearm() -> Shape:
    """A studded gauntlet, and the coat's sleeve, long enough to leave the screen."""
    cuff = [(0.036, -0.092), (0.047, -0.088, BRASS), (0.047, -0.08), (0.044, -0.078, LEATHER), (0.034, -0.04)]
    strap = [(0.035, -0.038, BRASS), (0.034, -0.03, GLOVE), (0.029, -0.028), (0.027, -0.01), (0.031, 0.02)]
    studs = dome(0.0045, 0.003, BRASS, 6).forward().at(y=0.039, z=-0.06).around(8)
    sleeve = [(0.07, -0.55), (0.052, -0.17), (0.056, -0.15), (0.05, -0.105), (0.036, -0.09)]
    return lathe([*cuff, *strap], LEATHER, 16) + studs + lathe(sleeve, CLOTH, 14, crease=SOFT)


def hand() -> None:
    curl = [(0.03, -0.012, 0), (0.027, 0.016, 0), (0.008, 0.032, 0), (-0.015, 0.026, 0), (-0.025, 0.007, 0)]
    fingers = join(*(_digit(curl, 0.0125, 0.0095).at(y=-0.006 * i, z=-0.008 - 0.019 * i) for i in range(3)))
    index = [(0.03, -0.01, 0.014), (0.028, 0.028, 0.02), (0.012, 0.052, 0.02), (-0.008, 0.052, 0.019)]
    thumb = [(0.008, -0.05, -0.004), (-0.012, -0.036, 0.014), (-0.027, -0.012, 0.022), (-0.029, 0.016, 0.015)]
    palm = sphere(0.03, GLOVE).scaled(1.05, 1.5, 1.6).at(0.014, -0.03, -0.008)
    arm = _forearm().forward().turned(x=14, z=24).at(0.018, -0.06, -0.006)
    digits = fingers + _digit(index, 0.012, 0.009) + _digit(thumb, 0.022, 0.0105)
    part("hand", (digits + palm + arm).at(*PALM))
