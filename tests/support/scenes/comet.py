"""Comets that bounce, fade, are launched again, grow in a gate and are caught."""

from tests.support.play import room


def comet():
    level = room((4, -4, 0)).element("@comet", (-3, 3, 1), yaw=20, speed=8.0, seconds=1.0)
    level.element("@comet", (0, 0, 1.25)).element("@gate g", (0, 3, 1.25), yaw=180)
    level.element("@gate g", (3, 0, 2.5), scale=(2, 2, 2)).element("@cradle full", (3, 6, 2.5), yaw=180)
    return level.element("@door full", (-4, -4, 0)), "wait 2.8"


SCENES = (comet,)
