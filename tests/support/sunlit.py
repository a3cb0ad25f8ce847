"""A dark hall with one skylight, in which the path of the sun can be worked out on paper."""

from game.level.level_builder import LevelBuilder

SUN = (0, 1, -1)  # The way that it shines: toward +Y, and down at 45 degrees.
PATCH = (-5, 0, 0)  # The middle of the 4 m square of floor that it lights.
OUTLET = (5, 8, 4)  # On the north wall.


def skylit(pane=None, sun=SUN, spawn=(0, -6, 0), floor="plaster"):
    """16 m square and 6 m high. `pane` is the material of what fills the skylight, if anything."""
    builder = LevelBuilder().room((-8, -8, 0), (8, 8, 6), omit=["+z", "-z"]).element("@spawn", spawn)
    builder.quad((-8, -8, 0), (8, -8, 0), (8, 8, 0), (-8, 8, 0), floor)
    for left, near, right, far in ((-8, -8, -7, 8), (-3, -8, 8, 8), (-7, -4, -3, 8)):
        builder.quad((left, near, 6), (left, far, 6), (right, far, 6), (right, near, 6))
    if pane:
        builder.quad((-7, -8, 6), (-7, -4, 6), (-3, -4, 6), (-3, -8, 6), pane)
    return builder.light("sun", direction=sun, colour=(1.5, 1.5, 1.5)) if sun else builder


def open_pair(play):
    """A lies in the patch, with its top to the south. So light leaves B southward, and 45 degrees down.

    B is from 2.75 to 5.25 m up, so it lights the floor from y = 5.25 to 2.75, and from x = 4.25 to 5.75.
    """
    return play.open("a", PATCH, (0, 0, 1), up=(0, -1, 0)).open("b", OUTLET, (0, -1, 0))
