"""A dispenser with a recall switch, for a prop that can be thrown out of reach."""

from typing import Any

from blender.elsewall import kit
from blender.elsewall.mesh import Point


def dispenser(
    chamber: kit.Chamber,
    word: str,
    at: Point,
    top: float | None,
    switch: Point,
    yaw: float = 0,
    **properties: Any,
) -> None:
    """Hung from `top`, if there is one. It drops a prop at the start, and its switch calls that prop home."""
    chamber.element(f"dispenser {word}", at, **properties)
    chamber.element(f"switch recall_{word}", switch, yaw, timer=0.4)
    chamber.element(f"not {word}", at, inputs=f"recall_{word}")
    if top is not None:
        kit.pipe(chamber, [(at[0], at[1], at[2] + 1), (at[0], at[1], top)], 0.3)
