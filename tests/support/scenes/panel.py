"""Panels, and portals that ride on them."""

from tests.support.play import room


def panel_sweeping():
    """The portal comes over the player, who then stands in it while the panel goes on."""
    level = room().element("@panel", (0, 4, 1.5), yaw=180, motion="slide", distance=6.0, pause=0.3)
    return level, "look 6 3 1.2; fire b; look 0 4 1.2; fire a; wait 3; hold forward 0.5; wait 1"


def panel_tilting():
    level = room((0.5, 0.5, 1)).element("@panel", (0, 0, 1), pitch=90, angle=20.0, speed=1.0, pause=0.2)
    return level.element("@cube", (-0.5, 0.5, 1.3)), "wait 2.5"


SCENES = (panel_sweeping, panel_tilting)
