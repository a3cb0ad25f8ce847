"""What `check` says of a suncatcher."""

from collections.abc import Iterator, Sequence

from game.level.spec import ElementSpec, Finding


def _can_be_satisfied(catcher: ElementSpec, elements: Sequence[ElementSpec]) -> Iterator[Finding]:
    gate_sizes = {round(each.scale.z, 2) for each in elements if each.has("opening")}
    resizing = len(gate_sizes) > 1 or any(
        each.properties.get("sized_portals") or each.type == "lens" for each in elements
    )
    if catcher.number("concentration") > 1 and not resizing:
        problem = "It needs concentrated light, but nothing here makes a portal smaller than its pair."
        fix = 'Add a pair of gates of two sizes, allow sized portals, or set its "concentration" to 0.'
        yield Finding("warning", catcher.name, problem, fix)


CHECKS = {"suncatcher": _can_be_satisfied}
