"""A laser. Portals can carry it to the exit, but are needed to get there too: a cube must take over."""

from blender.chambers._optics import BEAM, TARGET, prompt, target
from blender.chambers._recall import dispenser
from blender.elsewall import kit

TERRACE = 3.6
COURSE = 4.4
TOP = 9.5
BEAM_X, CASE_Y, EXIT_Y = -3.6, 10, 14  # The lines that light runs along.


def build() -> kit.Chamber:
    hint = (
        "Light goes through portals as you do. You need yours to reach the terrace, "
        "so let the cube from the glass case turn the beam."
    )
    chamber = kit.Chamber(
        "The Ray", hint=hint, sky="dusk", sun=232, elevation=27, walls="metal_red", fill=1.3
    )
    hall = chamber.room((-9, 0, 0), (9, 17, TOP))
    for wall in (hall.east, hall.west):
        wall.panel(4, 0, 8, TOP, "plaster_warm")
        wall.panel(14.5, COURSE, 5, TOP - COURSE, "metal_green")
    hall.south.panel(0, COURSE, 18, TOP - COURSE, "plaster_warm")
    hall.floor_panel(0, 3.5, (18, 7))
    kit.entrance(hall.south, 0, 0)
    _laser(chamber, hall)
    _case(chamber, hall)
    _terrace(chamber, hall)
    _decorate(chamber, hall)
    return chamber


def _laser(chamber: kit.Chamber, hall: kit.Space) -> None:
    hall.south.mount("laser", BEAM_X, BEAM)
    # Out of sight from the terrace and barred, so that this portal cannot also be the way up.
    niche = kit.archway(hall.north, BEAM_X, 0, 2.6, 3.05, 0.9)
    niche.north.panel(BEAM_X, 0, *TARGET)
    kit.partition(chamber, (BEAM_X - 1.3, 17.1, 0), (BEAM_X + 1.3, 17.1, 3.05), "grate", pane=3)
    chamber.light((BEAM_X, 16, 2.2), 4)
    chamber.element("latch learnt", (BEAM_X, 13, -0.5), inputs="case")
    text = "Light and portal shots both pass through a grate."
    chamber.element("prompt learnt", (BEAM_X, 13, 0), box=(4, 7, 2.5), text=text, invert=True)


def _case(chamber: kit.Chamber, hall: kit.Space) -> None:
    sill = 2.8
    target(hall.west, CASE_Y, sill)
    hall.east.mount("receiver case", CASE_Y, sill + BEAM)
    kit.trail(chamber, "case", [(9, CASE_Y, 2.7), (9, CASE_Y, 0), (3.8, CASE_Y, 0)])
    # Too low inside for a player to be shut in.
    west, east, south, north, shelf, lid = 2.2, 3.8, CASE_Y - 0.8, CASE_Y + 0.8, 0.7, 2.1
    chamber.block((west, south, 0), (east, north, shelf), "metal_green")
    for y in (south, north):
        kit.partition(chamber, (west, y, shelf), (east, y, lid))
    kit.partition(chamber, (east, south, shelf), (east, north, lid))
    chamber.element("door case", (west + 0.08, CASE_Y, shelf), 90, box=(1.5, 0.12, lid - shelf))
    with chamber.placed((3, CASE_Y, lid)):
        roof = [(0, 0), (1.3, 0), (1.3, 0.1), (0, 0.1)]
        chamber.solid.lathe(roof, "metal_brass", 4, smooth=False)
    # Sunk into the lid, to stay under the beam.
    dispenser(chamber, "cube", (3, CASE_Y, lid - 0.1), None, (6, CASE_Y - 1.4, 0), 180, prop="prism")
    kit.trail(chamber, "recall_cube", [(5.8, CASE_Y - 1.4, 0), (3, CASE_Y - 1.4, 0), (3, south, 0)])
    prompt(chamber, (6, CASE_Y - 1.8, 0), (2, 2.4), "{use} calls the cube back to its case.")
    chamber.light((3, CASE_Y - 0.4, 1.8), 0.8)
    chamber.element(
        "prompt case", (1.5, CASE_Y, 0), box=(4, 4, 2.5), text="This cube sends a beam the way that you face."
    )


def _terrace(chamber: kit.Chamber, hall: kit.Space) -> None:
    target(hall.east, EXIT_Y, 0)
    hall.west.mount("receiver exit", EXIT_Y, 0.5)
    kit.inlay(chamber, (BEAM_X, EXIT_Y, 0), 1.4)
    apse = chamber.room((-6, 17, TERRACE), (6, 20.5, 9), "metal_stars", ceiling="plaster_warm")
    apse.north.panel((-4, 4), TERRACE, 3.4, 4.4)
    kit.way_out(apse.north, 0, TERRACE, "exit")
    kit.arcade(chamber, (-6, 17.43, TERRACE), (6, 17.43, TERRACE), 9 - TERRACE, 3)
    wire = [(-9, EXIT_Y, 0), (-8, EXIT_Y, 0), (-8, 16.2, 0), (0, 16.2, 0), (0, 17, 0)]
    kit.trail(chamber, "exit", [*wire, (0, 17, TERRACE), (0, 20.5, TERRACE)])
    for x in (-4, 4):
        chamber.light((x, 18.6, 7), 4)


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.vault(hall, 4.5, "metal_green", along="x", bay=4.5, glazed=8)
    for wall in (hall.west, hall.east):
        kit.pilaster(wall, (8, 12))
        kit.sconce(wall, (8, 12), 3, out=0.22)
        kit.window(wall, (2.2, 5.6, 14.5), 5, 2, 3.6)
    kit.window(hall.south, (-6, 0, 6), 5.2, 3.4, 3.4)
    kit.archway(hall.north, -BEAM_X, 0, 2.6, 3.05, 0.9)
    kit.planter(chamber, (-BEAM_X, 17.35, 0), 0.8)
    kit.sconce(hall.north, (-7.5, 7.5), 6)
    for x in (-7.9, 7.9):
        kit.planter(chamber, (x, 8, 0), 1.2)
    kit.inlay(chamber, (0, 4.2, 0), 1.7)
    _lenses(chamber)


def _lenses(chamber: kit.Chamber) -> None:
    """The optics of a telescope with no tube, hung across the hall."""
    decor, y, z = chamber.decor, 12, 9.0
    for x, radius in ((-5.5, 2.2), (-2.5, 1.7), (0.2, 1.25), (2.5, 0.85), (4.3, 0.5)):
        decor.tube([(x, y, z + radius), (x, y, 13.6)], 0.04, "metal_plain", 4, caps=False)
        with chamber.placed((x, y, z), 90, 90):
            decor.ring(radius, 0.16, 0.3, "metal_brass", 20)
            decor.lathe([(radius, 0), (0, 0.1)], "glass", 20)
    kit.pendant(chamber, (6, y, z), 13.6)
