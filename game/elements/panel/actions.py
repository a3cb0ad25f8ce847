from collections.abc import Iterator

from game.elements.panel.rules import Panel
from game.sim.elements.affordances import Affordance, Plaster, Unplanned


def offers(panel: Panel) -> Iterator[Affordance]:
    yield from panel.affordances()
    yield Unplanned("being thrown by a panel, or by a portal that moves")
    if panel.spec.meshes:
        yield Unplanned("portals on an author's own moving mesh")
    elif not panel.active:
        pose = panel.route.box_pose(panel.state.progress)
        yield Plaster(pose.position + pose.forward * panel.spec.box.half.y, pose.forward)


AFFORDANCES = {"panel": offers}
