"""The double fling. With no ledge to leap from, a portal goes under the fall from the other one."""

from blender.chambers._flight import hoop
from blender.elsewall import kit

WALL, TOP = 13, 19.5  # The court's half width and its height.
DEPTH, HALF = 5.5, 1.4  # Of a tower, from its wall and across.
MARK = DEPTH - 0.35  # From the wall to where a fall lands, having slid down the tower's far side.
CAGE, CASE = 13.8, 22.2  # The line that each tower throws along.
TERRACE, GALLERY, VAULTS = 4.5, 8, -3.6  # Heights.
BACKBOARD = 2.9  # A tower ends this far below its panel's middle: a slow flight is caught, a fast one is not.


def build() -> kit.Chamber:
    hint = (
        "Where do you land when you drop out of a high panel? Have the other portal waiting there. "
        "Glass stops shots, but only from outside."
    )
    chamber = kit.Chamber("Encore", hint=hint, sky="dawn", sun=205, elevation=42, walls="metal_stars")
    court = chamber.room((-WALL, 0, 0), (WALL, 28, TOP), floor="plaster_floor", courses=(TERRACE, 11))
    court.band(0, TERRACE, "metal_green")
    kit.entrance(court.south, 0, 0, 1)
    _cage(chamber, court)
    _case(chamber, court)
    _terrace(chamber, court)
    _gallery(chamber, court)
    _decorate(chamber, court)
    return chamber


def _tower(wall: kit.Wall, along: float, panel: float, skin: str, foot: float) -> None:
    """Three sides of a shaft under a panel. It starts at the height `foot`."""
    chamber, top = wall.chamber, panel - BACKBOARD
    wall.panel(along, panel - 1.6, 2 * HALF, 3.2, "plaster_warm")
    kit.light_strip(wall, along, panel - 2.45, 2 * HALF)
    chamber.light(wall.point(along, panel, 2.5), 6)
    for side in (-1, 1):
        edge = along + side * HALF
        kit.partition(chamber, wall.point(edge, foot), wall.point(edge, top, DEPTH), skin, 1.8)
        # Rails keep a crooked start inside, and hide none of the panel.
        for z in kit.spaced(top + 0.9, top + 3.6, 0.9):
            rail = [wall.point(edge, z), wall.point(edge, z, DEPTH)]
            chamber.solid.tube(rail, 0.03, "grate", 4, caps=False)  # A core that lets shots pass.
            chamber.decor.tube(rail, 0.05, "metal_brass", 4)
        post = [wall.point(edge + side * 0.1, z, DEPTH) for z in (foot, TOP)]
        chamber.decor.tube(post, 0.08, "metal_brass", 6)
    near, far = wall.point(along - HALF, foot, DEPTH), wall.point(along + HALF, top, DEPTH)
    kit.partition(chamber, near, far, skin, 1.8)


def _cage(chamber: kit.Chamber, court: kit.Space) -> None:
    _tower(court.west, CAGE, 13, "grate", 3.2)
    court.floor_panel(MARK - WALL, CAGE, (4.8, 4.8), "metal_red")
    court.floor_panel(MARK - WALL, CAGE, (3.2, 3.2))
    kit.sconce(court.west, CAGE, 3, 4)
    hoop(chamber, (-2, CAGE, 10.6), -90, -24, 2.3, TOP)


def _case(chamber: kit.Chamber, court: kit.Space) -> None:
    pit = chamber.room((WALL - MARK - 1.6, CASE - HALF, VAULTS), (WALL, CASE + HALF, -0.4), "metal_red")
    chamber.room((WALL - DEPTH, CASE - HALF, -0.4), (WALL, CASE + HALF, 0), "metal_red")
    pit.floor_panel(WALL - MARK, CASE, (3.2, 2 * HALF))
    _tower(court.east, CASE, 17, "glass", 0)
    kit.sconce(pit.east, CASE, -1.2, 5)
    hoop(chamber, (0.5, CASE, 15), 90, -18, 2.5, TOP)


def _terrace(chamber: kit.Chamber, court: kit.Space) -> None:
    terrace = chamber.block((2, 9.5, 0), (WALL, 17, TERRACE), "metal_red")
    kit.archway(terrace.south, (4.9, 10.1), 0, 3.4, 3.7, 1.2, "metal_stars")
    kit.sconce(terrace.south, 7.5, 2.8)
    kit.inlay(chamber, (6, CAGE - 0.5, TERRACE), 3)
    chamber.element("switch pressed", (11, CAGE, TERRACE), yaw=90)
    chamber.element("latch way", (11, CAGE, 1), inputs="pressed")
    kit.medallion(court.east, CAGE, 7.7, 2)
    kit.lamp_post(chamber, (2.6, 10.1, TERRACE))
    kit.lamp_post(chamber, (2.6, 16.4, TERRACE))
    court.floor_panel(0, 18.25, (2 * WALL, 2.5), "metal_floor")  # So that no portal lies under the trail.
    wire = [(11, CAGE + 0.3, TERRACE), (11, 17, TERRACE), (11, 17, 0), (11, 18.25, 0), (-7.6, 18.25, 0)]
    kit.trail(chamber, "way", [*wire, (-7.6, 19.5, 0), (-7.6, 19.5, GALLERY), (-7.6, 25, GALLERY)])


def _gallery(chamber: kit.Chamber, court: kit.Space) -> None:
    gallery = chamber.block((-WALL, 19.5, 0), (-7, 25, GALLERY), "metal_red")
    keep = chamber.block((-WALL, 25, 0), (-7, 28, TOP), "metal_green")
    kit.medallion(gallery.east, CASE, 4.4, 2.1)
    kit.way_out(keep.south, -9.4, GALLERY, "way")
    kit.medallion(court.west, CASE, 10.5, 2)


def _decorate(chamber: kit.Chamber, court: kit.Space) -> None:
    kit.skylight(court, (-7.5, 0, 7.5), (4, 12, 20.5), (5.5, 5.5))
    kit.window(court.north, (-3.4, 3, 9.4), 5.4, 4.4, 12)
    kit.window(court.south, (-7, 7), 5.4, 5, 12)
    kit.round_window(court.south, 0, 14.5, 2.6)
    kit.pilaster(court.north, (-0.2, 6.2))
    court.north.panel((-3.4, 3), 0, 4.4, 3.4, "plaster_warm")
    court.south.panel((-7, 7), 0, 8, 3.4, "plaster_warm")
    for wall in (court.west, court.east):
        kit.pilaster(wall, (8.8, 18.2))
        wall.panel(4.4, 0, 6.6, 3.4, "plaster_warm")
        kit.window(wall, 4.4, 5.4, 5, 12)
    kit.inlay(chamber, (0, 5, 0), 1.6)
    kit.telescope(chamber, (-0.6, 23.5, 0), -62, 30, 1.15)
