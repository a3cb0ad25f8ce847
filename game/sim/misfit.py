"""Why a gun portal has refused a body, for the player to be told."""

from dataclasses import dataclass
from typing import Annotated, Literal

from msgspec import Meta

SHOWN_TICKS = 240  # After the body last touched the portal.

# It is larger than the opening; it would pass a limit of size; the player could not stand on the far side.
Reason = Literal["too_large", "at_smallest", "at_largest", "no_room"]


@dataclass(frozen=True, slots=True)
class Misfit:
    reason: Reason
    body: str  # "player", or a prop's element type.
    portal: Literal["a", "b"]
    ticks_left: Annotated[int, Meta(ge=1, le=SHOWN_TICKS)] = SHOWN_TICKS

    @property
    def opacity(self) -> float:
        """It fades over its last quarter."""
        return min(4 * self.ticks_left / SHOWN_TICKS, 1.0)
