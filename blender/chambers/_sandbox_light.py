"""The sandbox's west wing: the lens and signals, sunlight, and a sentry."""

from blender.chambers._sandbox_rooms import (
    AISLE,
    HEIGHT,
    answer,
    bay,
    join,
    label,
    light,
    room,
    sign,
    wake_on_entry,
)
from blender.elsewall import kit

WEST, EAST = -20, -2


def light_wing(chamber: kit.Chamber, hall: kit.Space) -> None:
    lens = room(chamber, "lens", (WEST, 42), (EAST, 57))
    sun = room(chamber, "sun", (WEST, 58), (EAST, 74))
    watch = room(chamber, "sentry", (WEST, 75), (EAST, 87))
    join(hall, -AISLE, "Light", {"Sizes": lens, "Sunlight": sun, "Sentry": watch})
    light(chamber, (-7.5, 47), (-7.5, 53), (-14.5, 50), (-16, 62), (-16, 69), (-5, 81), (-14, 83), (-14, 78))
    _sizes(chamber, lens)
    _buttons(chamber, lens)
    _invisible_wall(chamber, lens)
    _shafts(chamber, sun)
    _mirror(chamber)
    _sundial(chamber, sun)
    _sentry(chamber, watch)


def _sizes(chamber: kit.Chamber, space: kit.Space) -> None:
    chamber.element("lens lens", (-7.6, 49, 0), 180)
    label(chamber, (-8.9, 49, 0), 180, "Lens")
    chamber.element("lamp lens", space.north.point(-8.4, 3.6), 180, reach=5)
    bay(space.north, -18.6, -7.1)
    for x, width, height in ((-8.4, 1, 1.5), (-11.4, 2.2, 3), (-15.6, 3.8, 5.4)):
        space.north.panel(x, 0, width, height)
    sign(space.north, -11.4, 3.8, "Portals of three sizes")
    space.east.panel(50, 0, 8, 5.4)
    chamber.element("cube", (-11.2, 53, 0.3))
    chamber.element("button heavy", (-15.6, 53.5, 0), weight=150)
    kit.trail(chamber, "heavy", [(-16.3, 53.5, 0), (WEST, 53.5, 0), (WEST, 53.5, 1.6)])
    answer(space.west, 53.5, 2.2, "heavy")
    sign(space.west, 53.5, 3.5, "A button for 150 kg")


def _buttons(chamber: kit.Chamber, space: kit.Space) -> None:
    for x, kind in ((-11.5, "ball"), (-14.5, "cube")):
        chamber.element("button both", (x, 44, 0), accepts=kind)
    chamber.element("ball", (-11.5, 46.5, 0.25))
    chamber.element("cube", (-14.5, 46.5, 0.3))
    chamber.element("all both", (-13, 44, 0))
    kit.trail(chamber, "both", [(-12.2, 44, 0), (-13.8, 44, 0)])
    kit.trail(chamber, "both", [(-13, 43.9, 0), (-13, 42, 0), (-13, 42, 1.6)])
    answer(space.south, -13, 2.2, "both")
    sign(space.south, -13, 3.5, "A ball and a cube")


def _invisible_wall(chamber: kit.Chamber, space: kit.Space) -> None:
    """It shuts a niche, where a trigger works a lamp and chimes."""
    y = 48.5
    niche = kit.archway(space.west, y, 0, 2.8, 3.6, 2, "metal_red")
    space.west.mount("wall open", y, 0, -0.1, box=(2.8, 0.2, 3.6), invert=True)
    sign(space.west, y, 4.6, "Invisible wall")
    chamber.element("switch open", (WEST + 1.5, y + 2.2, 0), -90)
    kit.trail(chamber, "open", [(WEST + 1.3, y + 2.2, 0), (WEST + 0.2, y + 2.2, 0), (WEST + 0.2, y - 1.4, 0)])
    chamber.element("trigger niche", (WEST - 1.2, y, 0), box=(1.6, 2.8, 3.6))
    niche.west.mount("lamp niche", y, 2.5, reach=5)
    niche.west.mount("sound niche", y, 2.5, 0.3, sound="chimes")
    niche.west.mount("sign", y, 1.4, box=(1.6, 0.04, 0.5), text="Trigger")


def _shafts(chamber: kit.Chamber, space: kit.Space) -> None:
    """The noon sun strikes a wall, where a portal has only one way up, so each shaft finds its catcher."""
    kit.skylight(space, -8.4, 64, (7.2, 4))
    space.floor_panel(-13.125, 66, (13.75, 16), "metal_floor")
    bay(space.west, 61.5, 70.5)
    kit.medallion(space.west, 66, 3.4)
    space.east.panel(65.8, 0, 3, 3.2)
    sign(space.east, 65.8, 4.4, "Sunlight passes portals")
    for x, size, signal, text, concentration in (
        (-10, 1, "sun", "Suncatcher", 0),
        (-15, 0.5, "strong_sun", "Four suns", 4),
    ):
        space.north.panel(x, 4.2 - 1.45 * size, 1.9 * size, 2.9 * size)
        at = x + 1.3
        chamber.element(f"suncatcher {signal}", (at, 70.45, 0), pitch=90, concentration=concentration)
        kit.trail(chamber, signal, [(at, 71, 0), (at, 74, 0), (at, 74, 0.9)])
        answer(space.north, at, 1.5, signal)
        space.north.mount("sign", x - 0.4, 1.6, box=(2, 0.04, 0.6), text=text)


def _mirror(chamber: kit.Chamber) -> None:
    pier = chamber.block((-12.6, 64, 0), (-12, 67, 2.8), "metal_red")
    chamber.element("mirror", (-7.5, 64, 0.3), 90)
    pier.east.mount("suncatcher mirror", 65.5, 0.45)
    answer(pier.east, 65.5, 1.5, "mirror")
    pier.east.mount("sign", 65.5, 2.3, box=(2, 0.04, 0.5), text="Mirror")


def _sundial(chamber: kit.Chamber, space: kit.Space) -> None:
    chamber.element("sundial", (-7.6, 61.2, 0), 180, hours="12 14")
    label(chamber, (-8.9, 61.2, 0), 180, "Sundial")
    space.east.mount("suncatcher afternoon", 61.5, 1.5)
    kit.trail(chamber, "afternoon", [(EAST, 61, 1.5), (EAST, 59, 1.5), (EAST, 59, 3.9)])
    answer(space.east, 59, 4.5, "afternoon")


def _sentry(chamber: kit.Chamber, space: kit.Space) -> None:
    """It faces away from the glass, so it can be watched in safety. The way in is at the far end."""
    kit.partition(chamber, (-8, 75, 0), (-8, 84, HEIGHT), pane=3)
    wake_on_entry(chamber, "watch", space)
    chamber.element("sentry watch", (-8.9, 76.4, 0.55), 27, alarm="seen", returns=True)
    chamber.element("checkpoint", (-AISLE, 77, 0), box=(5.6, 3, 4))
    space.floor_panel(-14, 81, (12, 12), "metal_floor")
    for x, y in ((-10.5, 82), (-15, 80)):
        chamber.block((x - 1, y - 0.3, 0), (x + 1, y + 0.3, 2.2), "metal_green")
    chamber.element("cube", (-6.9, 82, 0.3))
    space.south.panel(-11.5, 0, 5, 5.4)
    bay(space.west, 77.5, 84.5)
    kit.medallion(space.west, 81, 3.4)
    space.east.panel(81, 0, 4, 3.2)
    space.north.mount("lamp seen", -11, 3)
    sign(space.north, -5, 2.2, "Danger beyond the glass")
