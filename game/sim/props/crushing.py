"""Whether a solid's next move would crush a prop."""

from collections.abc import Callable

from pyglm import glm
from pyglm.glm import vec3

from game.sim.collision.physics import Overlap, Physics, Role

CRUSHING = 0.035  # In radii. A pushed prop that is this far into a wall has nowhere to go.


def would_crush(physics: Physics, move_at: Callable[[Overlap], vec3 | None]) -> bool:
    """Whether it pushes a prop that cannot give way, or one that is pushing such a prop.

    `move_at` gives the move of what a prop overlaps, or None if that is not the solid in question.
    """
    overlaps = [each for each in physics.overlaps() if each.part.role is Role.PROP]
    for pushed in overlaps:
        if (move := move_at(pushed)) is None:
            continue
        prop, closing = pushed.part.owner, glm.dot(move, pushed.way_out)
        if closing <= 0.2 * glm.length(move):
            continue
        if pushed.depth > CRUSHING * prop.radius * 3 + 1.5 * closing:
            return True
        for pinned in overlaps:
            in_row = glm.distance(pinned.part.centre, prop.position) < 6 * prop.bound
            against = -pinned.depth * glm.dot(pinned.way_out, pushed.way_out)
            if in_row and pinned.other.role <= Role.SOLID and against > CRUSHING * pinned.part.owner.radius:
                return True
    return False
