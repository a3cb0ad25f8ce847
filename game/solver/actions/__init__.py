"""What the solver can try. Each module has its actions, and proposes those that its model says may work."""

from collections.abc import Callable, Iterator

from game.solver.actions import controls, crossings, diversions, drifting, props, travel
from game.solver.actions.base import Proposal
from game.solver.situation import Situation

Proposer = Callable[[Situation], Iterator[Proposal]]

# A later stage costs more to plan, and is planned only once the earlier ones have had a fair try.
STAGES: tuple[tuple[Proposer, ...], ...] = (
    (
        controls.propose,
        props.propose,
        crossings.propose,
        travel.propose,
        diversions.propose,
        drifting.propose,
    ),
    (travel.propose_pumps, props.propose_throws, crossings.propose_deaths),
)
