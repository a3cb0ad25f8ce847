"""Portal A alone, in a cloister. First come out of the level's portal B; then go in at it."""

from blender.elsewall import kit
from blender.elsewall.kit.palette import BRASS, GLASS, IRON

from ._seeing import prompt

GARTH, BACK = 9.5, 13.5  # From the middle to the arcades, and to the walls behind them.
HALF_WALK, WALK_HEIGHT = 5.4, 5
GARDEN, TOP = -2.6, 8


def build() -> kit.Chamber:
    hint = "Stand by the {colour_b} portal, shoot where you want to be, and walk into the {colour_b}."
    chamber = kit.Chamber(
        "The Lens", hint=hint, gun="none", sun=160, elevation=40, walls="plaster", floor="plaster_floor"
    )
    garth = chamber.room((-GARTH, -GARTH, GARDEN), (GARTH, GARTH, TOP), courses=(WALK_HEIGHT + 0.2,))
    garth.band(GARDEN, 0, "metal_green")
    _start(chamber, _walk(chamber, 0, -1, bays=1))
    _amber(chamber, _walk(chamber, -1, 0))
    _way_on(chamber, _walk(chamber, 1, 0), _walk(chamber, 0, 1))
    _garden(chamber)
    _lens(chamber)
    kit.vault(garth, 4.5, "metal_green", along="y", bay=4.75, glazed=10)
    for wall in (garth.west, garth.east, garth.north):
        kit.window(wall, (-7.6, 7.6), 0.9, 1.8, 3.6)
    kit.medallion(garth.north, 0, 6.4, 0.9)
    return chamber


def _walk(chamber: kit.Chamber, x: int, y: int, bays: int = 3) -> kit.Space:
    """The covered walk that lies that way from the middle. No two are near enough to jump between."""

    def point(along: float, out: float, z: float) -> tuple[float, float, float]:
        return (x * out, along, z) if x else (along, y * out, z)

    corners = point(-HALF_WALK, GARTH, 0), point(HALF_WALK, BACK, WALK_HEIGHT)
    walk = chamber.room(*corners, ceiling="metal_stars", cornice=False)
    left, right = (point(side * HALF_WALK, GARTH + 0.28, 0) for side in (-1, 1))
    kit.arcade(chamber, left, right, WALK_HEIGHT, bays, "metal_red")
    for along in (-3, 3):
        chamber.light(point(along, GARTH + 1.8, 3.4), 3)
    return walk


def _start(chamber: kit.Chamber, walk: kit.Space) -> None:
    walk.south.panel(0, 0, 2 * HALF_WALK, WALK_HEIGHT, "metal_red")
    kit.archway(walk.south, 0, 0, 3.2, 4, 1.5, "metal_red")
    chamber.element("spawn", (0, -12.4, 0))
    chamber.block((-2.4, -GARTH, GARDEN), (2.4, -6.5, 0), "metal_green", "metal_floor")
    kit.stairs(chamber, (0, -2.6, GARDEN), (0, -6.5, 0), 2.6)
    for side in (-1, 1):
        kit.railing(chamber, [(side * 2.3, -9.4, 0), (side * 2.3, -6.6, 0), (side * 1.4, -6.6, 0)])
    chamber.light((0, -9.6, 2.2), 3)
    kit.inlay(chamber, (0, -8.2, 0), 1.2)
    chamber.element("gun armed", (0, -8.2, 0), 180, gives="a")
    prompt(chamber, "Walk up to the portal gun to take it.", (0, -10, 0), (11, 7), "armed", True)
    text = "{fire_a} opens the {colour_a} portal on pale plaster. Shoot a wall near you, and walk in."
    prompt(chamber, text, (0, -10, 0), (11, 7), "armed")


def _amber(chamber: kit.Chamber, walk: kit.Space) -> None:
    walk.west.panel(0, 0, 2 * HALF_WALK, WALK_HEIGHT, "metal_stars")
    walk.west.panel(0, 0, 2.6, 3.4)
    walk.west.mount("portal", 0, 1.27, colour="b")
    kit.sconce(walk.west, (-2, 2), 2.6)
    prompt(
        chamber,
        "Portals work both ways, and a shot carries any distance.",
        (-11.5, 0, 0),
        (4, 10),
        "open",
        True,
    )


def _way_on(chamber: kit.Chamber, east: kit.Space, north: kit.Space) -> None:
    chamber.element("switch open", (10.6, 0, 0), -90)
    kit.sconce(east.east, (-2.4, 2.4), 2.8)
    prompt(chamber, "{use} presses the switch.", (11.5, 0, 0), (4, 6), "open", True)
    north.north.panel(0, 0, 4.6, WALK_HEIGHT, "metal_red")
    kit.way_out(north.north, 0, 0, "open")
    prompt(chamber, "The arch is shut. Its trail leads to a switch.", (0, 12, 0), (10, 5), "open", True)
    low = -0.7
    corners = [(10.4, 0, 0), (GARTH, 0, 0), (GARTH, 0, low), (GARTH, GARTH, low), (0, GARTH, low)]
    kit.trail(chamber, "open", [*corners, (0, GARTH, 0), (0, BACK, 0)])


def _garden(chamber: kit.Chamber) -> None:
    """A fall costs only a walk up the stairs."""
    kit.inlay(chamber, (0, 1, GARDEN), 2.8)
    for side in (-1, 1):
        kit.planter(chamber, (side * 7.4, 7.4, GARDEN), 2.2)
        kit.planter(chamber, (side * 4.2, 3.6, GARDEN), 1.6)
        kit.planter(chamber, (side * 4.6, -3.4, GARDEN), 1.6)


def _lens(chamber: kit.Chamber) -> None:
    """A burning glass in gimbals, turned to the sun."""
    decor, centre = chamber.decor, (0, 2, 7.2)
    with chamber.placed(centre, pitch=58):
        decor.lathe([(0, -0.4), (1.3, -0.3), (2.4, 0), (1.3, 0.3), (0, 0.4)], GLASS, 24)
        decor.ring(2.5, 0.3, 0.4, BRASS)
        for radius in (0.7, 1.35, 1.9):
            decor.lathe([(radius + 0.04, 0.4), (radius - 0.04, 0.4)], BRASS, 24)
    with chamber.placed(centre, pitch=105):
        decor.ring(3.1, 0.22, 0.2, "metal_red")
    with chamber.placed(centre):
        for side in (-1, 1):
            decor.tube([(side * 2.5, 0, 0), (side * 3.5, 0, 0)], 0.14, BRASS)
            decor.sphere((side * 3.5, 0, 0), 0.28, BRASS, 8)
            decor.tube([(side * 3.5, 0, 0), (side * 3.5, 0, 4.95)], 0.06, IRON, 4, caps=False)
