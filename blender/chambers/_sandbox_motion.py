"""The sandbox's east wing: tractor beam, fan and comet, then paint, then moving panels."""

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
    switch,
    wake_on_entry,
)
from blender.elsewall import kit
from blender.elsewall.mesh import Mesh

WEST, EAST = 2, 24
POUR_SECONDS = 30


def motion_wing(chamber: kit.Chamber, hall: kit.Space) -> None:
    machines = room(chamber, "machines", (WEST, 42), (EAST, 58))
    paint = room(chamber, "paint", (WEST, 59), (EAST, 74))
    panels = room(chamber, "panels", (WEST, 75), (EAST, 87))
    join(hall, AISLE, "Motion", {"Machines": machines, "Paint": paint, "Panels": panels})
    for space, y in ((machines, 50), (paint, 65.5), (panels, 80)):
        kit.skylight(space, 5.5, y, (4, 8))
        light(chamber, (11, y), (20, y))
        bay(space.west, y - 3.5, y + 3.5)
        kit.medallion(space.west, y, 3.4)
    wake_on_entry(chamber, "machines", machines)
    chamber.element("checkpoint", (AISLE, 43.5, 0), box=(4, 3, 4))
    _tractor(chamber, machines)
    _fan(chamber, machines)
    _comet(chamber, machines)
    _paint(chamber, paint)
    _panels(chamber, panels)
    _own_door(chamber, panels)
    _own_lift(chamber)


def _tractor(chamber: kit.Chamber, space: kit.Space) -> None:
    x = 16.5
    bay(space.north, 14.2, 18.8)
    space.north.mount("tractor machines", x, 1.5, reverse="reverse")
    sign(space.north, x, 3.4, "Tractor beam")
    space.south.panel(x, 0, 2.6, 3.1)
    chamber.element("cube", (14.5, 47, 0.3))
    switch(chamber, "reverse", 13.5, 52, "Reverse")


def _fan(chamber: kit.Chamber, space: kit.Space) -> None:
    """The fan and the tractor beam both reach this ledge."""
    chamber.block((20, 52.7, 0), (EAST, 58, 3.5), "metal_red")
    chamber.element("fan machines", (22, 51.1, 0), reach=5)
    label(chamber, (20.2, 51.1, 0), 180, "Fan")
    chamber.element("ball", (20, 49, 0.25))
    chamber.element("trigger ledge", (22, 55.35, 3.5), box=(4, 5.3, 2))
    answer(space.east, 55.5, 5, "ledge")


def _comet(chamber: kit.Chamber, space: kit.Space) -> None:
    """It flies higher than a jump reaches."""
    z = 3.4
    space.north.mount("comet launch", 9, z)
    space.north.mount("cradle caught", 12.4, z)
    space.south.panel((9, 12.4), z - 1.45, 1.9, 2.9)
    sign(space.north, 10.7, 4.8, "Comet and cradle")
    switch(chamber, "launch", 9, 54, "Launch")
    kit.trail(chamber, "launch", [(9, 54.2, 0), (9, 58, 0), (9, 58, z - 0.6)])
    kit.trail(chamber, "caught", [(12.4, 58, z - 0.6), (12.4, 58, 2)])
    answer(space.north, 12.4, 1.6, "caught")


def _paint(chamber: kit.Chamber, space: kit.Space) -> None:
    """Three nozzles pour onto plaster, so that portals can take their paint anywhere."""
    y = 70
    for x, paint in ((9, "resin"), (13, "quicksilver"), (17, "water")):
        chamber.element(f"nozzle {paint}", (x, y, HEIGHT), pitch=-90, paint=paint)
        switch(chamber, paint, x - 0.5, 67, paint.capitalize(), POUR_SECONDS)
    chamber.block((7.2, 71.4, 0), (11, 74, 2.4), "metal_green")
    chamber.element("paint", (17, y, 0), box=(1.2, 1.2, 0.5))  # For the water to wash away.
    chamber.element("sound water", (17, y, 1), sound="drips")
    chamber.element("cube", (15, 72.5, 0.3))
    post = chamber.block((19.4, y - 0.6, 0), (20, y + 0.6, 3), "metal_green")
    post.east.mount("nozzle limewash", y, 2.2, paint="limewash", speed=9)
    switch(chamber, "limewash", 20.5, 67, "Limewash", POUR_SECONDS)
    chamber.element("paint", (15.5, 62, 0), box=(15, 2, 0.5), paint="quicksilver")
    label(chamber, (8.6, 63.6, 0), 90, "Run this way")
    space.east.panel(62, 0, 4, 5.4)
    bay(space.north, 12.5, 21.5)
    kit.medallion(space.north, 17, 3.4)
    space.south.panel(15, 0, 8, 5.4)


def _panels(chamber: kit.Chamber, space: kit.Space) -> None:
    for x, motion, out, properties in (
        (7, "tilt", 0.3, {}),
        (11.5, "slide", 0.3, {"direction": "up", "distance": 2.5}),
        (16, "flip", 1.3, {"hinge": "left"}),
    ):
        space.north.mount(f"panel {motion}", x, 1.55, out, motion=motion, **properties)
        switch(chamber, motion, x + 1.4, 83, motion.capitalize())
    space.south.panel(13, 0, 8, 5.4)
    bay(space.north, 4.6, 18.6)
    sign(space.north, 7, 4.4, "Panels carry portals")
    x, y = 16, space.high[1] - 1.4  # The flipping panel's axle needs bearings.
    chamber.decor.beam((x, y, 3.3), (x, space.high[1], 3.3), 0.2, 0.2, "metal_brass")
    chamber.decor.beam((x, y + 0.1, 3.35), (x, space.high[1], 4.4), 0.08, 0.08, "metal_brass")


def _own_door(chamber: kit.Chamber, space: kit.Space) -> None:
    """A lattice in two leaves, before a niche. It opens as the player nears."""
    y = 79
    kit.archway(space.east, y, 0, 2.4, 3.2, 2, "metal_red")
    kit.planter(chamber, (EAST + 1.3, y, 0))
    door = space.east.mount("door", y, 0, 0.3)
    for side in (-1, 1):
        leaf = Mesh()
        with leaf.placed((side * 0.7, 0, 0)):
            for x in kit.spaced(-0.64, 0.64, 0.32):
                leaf.beam((x, 0, 0), (x, 0, 3.3), 0.06, 0.06, "metal_brass")
            for z in (0.3, 1.6, 3):
                leaf.box((-0.7, -0.05, z - 0.12), (0.7, 0.05, z + 0.12), "metal_green")
        leaf.to_object("@moving", parent=door)
    sign(space.east, y, 4.3, "A door with its own mesh")


def _own_lift(chamber: kit.Chamber) -> None:
    """A round dish, which rises while the player is over it."""
    x, y = 21.5, 84.5
    lift = chamber.element("platform dish", (x, y, 0.25), rise=3.25)
    dish = Mesh()
    dish.lathe([(0, -0.24), (1.2, -0.24), (1.4, 0), (1.2, 0)], "metal_brass", 16, smooth=False)
    dish.lathe([(1.2, 0), (0, 0)], "metal_red", 16, smooth=False)
    dish.to_object("@moving", parent=lift)
    chamber.element("trigger dish", (x, y, 0), box=(1.6, 1.6, HEIGHT))
    label(chamber, (x - 2, y - 1.5, 0), 180, "A lift with its own mesh")
