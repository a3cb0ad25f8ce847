"""A nozzle that coats a cube and stops, a run over quicksilver, and bounces on resin."""

from tests.support.paint import after, on_floor, pour, shed


def paint():
    level = on_floor(shed((0, -3, 0)), "quicksilver", (0, -2, 0), (1, 0.75))
    on_floor(level, "resin", (0, 4, 0), (2, 5)).element("@cube", (5, 0, 0.3))
    after(pour(level, "limewash", (5, 0.5, 1.5), "shut", invert=True), "shut", 0.25)
    return level, "hold forward 0.9; wait 0.4; jump; wait 4.2"


SCENES = (paint,)
