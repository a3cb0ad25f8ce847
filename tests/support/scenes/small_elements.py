"""Triggers, a signal that needs them all, and what it switches."""

from tests.support.play import room


def triggers():
    level = room().element("@trigger go", (0, 2, 0), once=True).element("@trigger go", (0, 4.5, 0))
    level.element("@all go").element("@lamp go", (6, 0, 2), yaw=90).element("@wall go", (-3, 0, 0))
    return level.element("@sound go", (0, 5, 1)), "walk 0 4.5; wait 0.5; walk 0 0"


SCENES = (triggers,)
