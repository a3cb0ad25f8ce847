"""A tractor beam that comes on, carries the player and a cube through portals, and reverses."""

from tests.support.play import room


def tractor():
    level = room((0, 3, 0)).element("@tractor go", (0, -6, 1.3), reverse="back").element("@cube", (0, -3, 1))
    level.element("@switch go", (1.6, 3, 0), timer=9.0).element("@delay back", inputs="go", seconds=1.4)
    return level, "look 0 6 1.25; fire a; look 6 0 1.25; fire b; look 1.6 3 1; use; wait 2; hold left 0.3"


SCENES = (tractor,)
