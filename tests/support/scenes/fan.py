"""A fan that spins up, lifts the player and a cube, and runs down."""

from tests.support.play import room


def fan():
    level = room((0, 0, 0.2), height=9).element("@fan go", reach=4.0).element("@cube", (0.6, 0.5, 0.5))
    return level.element("@switch go", (-1.6, 0, 0), timer=1.5), "look -1.6 0 1; use; wait 2.4"


SCENES = (fan,)
