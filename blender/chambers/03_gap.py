"""Both portals. Cross one gap, then a second, whose far plaster shows only from the landing between them."""

from blender.elsewall import kit

from ._seeing import prompt

GALLERY = 4.4  # The height of the band that divides the walls.
BAYS = (4, 8, 12, 16, 20, 24, 28)


def build() -> kit.Chamber:
    hint = (
        "One portal where you want to be, the other beside you. From the landing, look into the far alcoves."
    )
    chamber = kit.Chamber("The Gap", hint=hint, gun="a", sun=222)
    hall = chamber.room((-7, 0, 0), (7, 32, 9.5), courses=(GALLERY,))
    hall.band(GALLERY, 9.5, "metal_green")
    _near_side(chamber, hall)
    _landing(chamber)
    _far_side(chamber, hall)
    _decorate(chamber, hall)
    return chamber


def _near_side(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.entrance(hall.south, 0, 0)
    kit.round_window(hall.south, 0, 7, 1.5)
    kit.window(hall.south, (-4.5, 4.5), 5.1, 3, 3.4)
    hall.south.panel((-4.5, 4.5), 0, 3.6, 3.8)
    hall.floor_panel(0, 3.7, (14, 7.4))
    kit.inlay(chamber, (0, 5, 0), 1.6)
    chamber.element("gun both", (0, 5, 0), yaw=180)
    prompt(chamber, "Walk up to the stand to take the second portal.", (0, 3, 0), (14, 9), "both", True)
    prompt(chamber, "{fire_b} opens the {colour_b} portal. Now you place both.", (0, 3, 0), (14, 9), "both")
    for wall in (hall.west, hall.east):
        wall.panel((2, 6), 0, 3, 3.8)
    # A miss costs only a walk up the stairs.
    chamber.room((-7, 8, -2.5), (7, 16, 0))
    kit.stairs(chamber, (5.2, 12.5, -2.5), (5.2, 8, 0), 2.4)
    kit.inlay(chamber, (0, 12, -2.5), 3)
    kit.railing(chamber, [(-6.6, 7.8, 0), (-3, 7.8, 0)])


def _landing(chamber: kit.Chamber) -> None:
    chamber.element("checkpoint", (0, 18, 0), box=(14, 4, 2.5))
    for side in (-1, 1):
        pier = chamber.block((side * 3.2, 19.6, 0), (side * 7, 20.6, GALLERY), "metal_red")
        pier.south.panel(side * 5, 0, 2.8, 3.8)
        kit.planter(chamber, (side * 3.9, 20.1, GALLERY))
    chamber.room((-7, 22.4, -2.5), (7, 28, 0))
    chamber.element("liquid", (0, 25.2, -1), box=(14, 5.6, 1.5))


def _far_side(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.way_out(hall.north, 0, 0)
    kit.round_window(hall.north, 0, 7, 1.7)
    kit.pilaster(hall.north, (-2.8, 2.8))
    kit.sconce(hall.north, (-2.8, 2.8), 3, out=0.22)
    for side in (-1, 1):
        kit.armillary(chamber, (side * 4.3, 31.2, 0), 0.8)
        # The plaster lies too deep in the alcove to be seen from the near side.
        alcove = chamber.room((side * 7, 28.4, 0), (side * 13.6, 32, 4), "metal_red")
        alcove.north.panel(side * 11.5, 0, 3.6, 3.6)
        chamber.light((side * 11, 30, 3), 3)
        kit.skylight(alcove, side * 11, 30.2, (3, 2.2))


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.vault(hall, 4, "metal_stars", glazed=6)
    kit.orrery(chamber, (0, 16, 8.5), 3.6, top=13.5)
    for wall in (hall.west, hall.east):
        wall.panel(10, GALLERY, 20, 5.1)
        kit.pilaster(wall, BAYS)
        kit.sconce(wall, (4, 12, 16, 24), 3, out=0.22)
        kit.window(wall, kit.spaced(2, 30, 4), 5.1, 1.8, 3.4)
