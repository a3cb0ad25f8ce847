"""Up a tower. The ledges have plaster only overhead, and the top one's shows only from the ledge across."""

from blender.elsewall import kit
from blender.elsewall.kit.palette import BRASS

from ._seeing import prompt

TERRACE, LEDGE, SUMMIT, TOP = 2.4, 9, 13, 23
HEADROOM = 4


def build() -> kit.Chamber:
    hint = "Ceilings take portals too. Shoot the top one from the lower ledge, then go down to a wall."
    chamber = kit.Chamber("Plumb Line", hint=hint, sun=165, elevation=42, walls="metal_green", fill=1.5)
    # No floor takes a portal, and no wall does high up: either would give a view of the top ceiling.
    tower = chamber.room((-6, 0, TERRACE), (6, 14, TOP), courses=(6.6, 18))
    tower.band(SUMMIT, TOP, "metal_stars")
    _porch(chamber)
    _terrace(chamber, tower)
    _ledge(chamber)
    _summit(chamber, tower)
    _decorate(chamber, tower)
    return chamber


def _porch(chamber: kit.Chamber) -> None:
    porch = chamber.room((-8, -11, 0), (8, -1, 11.6), "metal_red", courses=(4.4,))
    kit.entrance(porch.south, 0, 0)
    kit.vault(porch, 3, "metal_stars", along="x", bay=4, glazed=10)
    kit.window(porch.south, (-4.6, 4.6), 1.6, 3.4, 8)
    kit.archway(porch.north, 0, TERRACE, 8.4, 8.2, lining="metal_brass")
    porch.north.panel(0, 0, 8.4, TERRACE, "metal_stars")
    kit.medallion(porch.north, 0, 1.25, 0.8)
    porch.north.panel((-6.3, 6.3), 0, 2.8, 4)
    porch.west.panel(-6, 0, 8, 4)
    kit.sconce(porch.north, (-6.3, 6.3), 5.6, 3)
    kit.window(porch.east, -4, 1.6, 3.4, 8)
    kit.window(porch.west, -4, 5.2, 3.4, 4.4)
    kit.inlay(chamber, (0, -6, 0), 2.8)
    for side in (-1, 1):
        kit.planter(chamber, (side * 3.3, -0.2, TERRACE), 1.1)
    prompt(chamber, "{fire_a} for the {colour_a} portal, {fire_b} for the {colour_b}.", (0, -9.5, 0), (16, 5))


def _terrace(chamber: kit.Chamber, tower: kit.Space) -> None:
    tower.north.panel(0, TERRACE, 9, 4)
    tower.west.panel(7, TERRACE, 12, 4)
    kit.window(tower.east, (4.5, 9.5), TERRACE + 0.9, 2.6, 3, depth=0.05)
    kit.inlay(chamber, (0, 7, TERRACE), 3.6)
    chamber.light((0, 11, 5.5), 5)
    prompt(chamber, "Look up. Pale plaster takes a portal wherever it is.", (0, 9, TERRACE), (12, 5))


def _ledge(chamber: kit.Chamber) -> None:
    chamber.block((3.4, 3.5, LEDGE - 0.6), (6, 10.5, LEDGE), "metal_red", under="metal_red")
    bay = chamber.room((6, 3.5, LEDGE), (9, 10.5, LEDGE + HEADROOM), "metal_red")
    chamber.block((4, 3.5, LEDGE + HEADROOM), (6, 10.5, LEDGE + HEADROOM + 0.6), "metal_red")
    bay.ceiling_panel(6.5, 7, (4.4, 5))
    kit.window(bay.east, (5.3, 8.7), LEDGE + 0.7, 2, 2.8)
    chamber.light((6, 7, LEDGE + 1.6), 6)
    for y in (3.65, 10.35):
        kit.railing(chamber, [(3.55, y, LEDGE), (6, y, LEDGE)])
        kit.column(chamber, (4.4, y + (7 - y) * 0.1, LEDGE), HEADROOM, 0.18, "metal_red")


def _summit(chamber: kit.Chamber, tower: kit.Space) -> None:
    for low, high in (((-6, 0), (-4, 14)), ((-4, 12), (2.6, 14))):
        chamber.block((*low, SUMMIT - 0.6), (*high, SUMMIT), "metal_red", under="metal_red")
    # From the terrace, the balcony hides all of this ceiling but its first three metres.
    loft = chamber.room((-14.5, 3, SUMMIT), (-6, 11, SUMMIT + HEADROOM), "metal_red", ceiling="metal_red")
    loft.ceiling_panel(-11.75, 7, (4.9, 7))
    kit.window(loft.west, 7, SUMMIT + 0.7, 4, 2.8)
    for y in (5.2, 8.8):
        chamber.light((-11.7, y, SUMMIT + 1.5), 7)
    kit.railing(chamber, [(-4.1, 11, SUMMIT), (-4.1, 12.1, SUMMIT), (2.5, 12.1, SUMMIT), (2.5, 13.9, SUMMIT)])
    kit.way_out(tower.north, 0, SUMMIT)
    kit.sconce(tower.north, (-2.6, 2.6), SUMMIT + 3)


def _decorate(chamber: kit.Chamber, tower: kit.Space) -> None:
    kit.dome(tower, oculus=0.55, slit=165)
    kit.window(tower.north, (-3.4, 0, 3.4), 7.4, 2, 4.4)
    kit.window(tower.west, (3, 7, 11), 7.4, 2, 4.4)
    kit.window(tower.south, (-2, 2), 15, 2.8, 6.6)
    kit.window(tower.east, (4.5, 9.5), 15, 2.8, 6.6)
    kit.round_window(tower.north, 0, 20.2, 1.6)
    # The plumb bob, on a line from the top of the dome.
    with chamber.placed((0, 7, 0)):
        bob = [(0, 6.2), (0.75, 7.7), (0.8, 8), (0.6, 8.3), (0.2, 8.45), (0.2, 8.7), (0, 8.8)]
        chamber.solid.lathe(bob, BRASS, 16)
        chamber.decor.tube([(0, 0, 8.7), (0, 0, TOP + 3.4)], 0.04, BRASS, 4, caps=False)
