"""Portals of different sizes, the lens that allows them, and a portal that refuses the player."""

from tests.support.play import room


def sized_portals():
    level = room().element("@lens", (0, 1.5, 0))
    shots = "look 0 6 1.25; fire a; size 0.5; look 6 0 0.7; fire b; size 2"
    return level, f"walk 0 1; {shots}; goto 0 7; hold forward 0.3; look 0 9 1; fire a; wait 0.2"


def misfit():
    level = room((0, 4.5, 0)).element("@chamber", sized_portals=True)
    return level, "look 6 0 1.25; fire b; size 0.5; look 0 6 0.7; fire a; hold forward 0.5; hold back 0.3"


SCENES = (sized_portals, misfit)
