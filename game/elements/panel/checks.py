"""What `check` says of a panel."""

from collections.abc import Iterator, Sequence

from game.elements.panel import TYPES
from game.elements.panel.route import Route
from game.geometry.opening import PORTAL_HEIGHT, PORTAL_SIZES, PORTAL_WIDTH
from game.level.materials import Surface
from game.level.spec import ElementSpec, Finding

# The properties that only some motions read.
_READ_BY = {"angle": ("tilt",), "hinge": ("tilt", "flip"), "distance": ("slide",), "direction": ("slide",)}


def _check(panel: ElementSpec, elements: Sequence[ElementSpec]) -> Iterator[Finding]:
    motion = panel.text("motion")
    if not Route(panel).length:
        name = "distance" if motion == "slide" else "angle"
        yield Finding("warning", panel.name, "It does not move.", f'Set its "{name}" property.')
    for option in TYPES[0].properties:
        motions = _READ_BY.get(option.name, (motion,))
        if motion not in motions and panel.properties[option.name] != option.default:
            problem = f'Its "{option.name}" does nothing, since its motion is "{motion}".'
            yield Finding("warning", panel.name, problem, f'Set its "motion" to "{motions[0]}".')
    sized = any(each.properties.get("sized_portals") or each.type == "lens" for each in elements)
    size = min(PORTAL_SIZES) if sized else 1.0
    short, long = sorted(panel.box.half.xz * 2)
    if panel.meshes and not (panel.moving_solids().surfaces == Surface.PLASTER).any():
        fix = 'Give a face a material that takes them, such as "plaster".'
        yield Finding("warning", panel.name, "No face of its mesh takes portals.", fix)
    elif not panel.meshes and (short < PORTAL_WIDTH * size - 1e-3 or long < PORTAL_HEIGHT * size - 1e-3):
        problem = f"Its face is {short:.2g} by {long:.2g} m, which is too small for a portal."
        fix = f"Make it at least {PORTAL_WIDTH * size:g} by {PORTAL_HEIGHT * size:g} m, along its X and Z."
        yield Finding("warning", panel.name, problem, fix)
    for other in elements:
        if other.type == "portal" and panel.box.contains(other.pose.position, 0.2):
            problem = f'It is on "{panel.name}", which carries only portals that the player shoots.'
            yield Finding("warning", other.name, problem, "Move it to a wall.")


CHECKS = {"panel": _check}
