"""Portals of different sizes."""

from tests.support.play import room


def sized_portals():
    level = room().element("@chamber", sized_portals=True)
    return level, "look 0 6 1.25; fire a; size 0.5; look 6 0 0.7; fire b; size 2; goto 0 7; hold forward 0.3"


SCENES = (sized_portals,)
