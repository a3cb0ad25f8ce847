"""The player's skeleton, and its clips. Each clip is a function from a phase, 0 to 1, to a stance.

A stance turns bones by degrees about the avatar's X, Y and Z: a positive X swings a hanging limb forward.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import bpy

FRAMES = 24
SIDES = {"L": -1, "R": 1}

Turns = dict[str, tuple[float, float, float]]


@dataclass(frozen=True)
class Bone:
    head: tuple[float, float, float]
    parent: str = ""


@dataclass(frozen=True)
class Stance:
    turns: Turns
    rise: float = 0.0  # Of the hips.


BONES = {
    "hips": Bone((0, 0, 0.96)),
    "tail": Bone((0, -0.08, 1.0), "hips"),
    "chest": Bone((0, 0, 1.1), "hips"),
    "head": Bone((0, 0, 1.55), "chest"),
}
for _side, _sign in SIDES.items():
    BONES[f"arm.{_side}"] = Bone((0.225 * _sign, 0, 1.38), "chest")
    BONES[f"forearm.{_side}"] = Bone((0.225 * _sign, 0, 1.13), f"arm.{_side}")
    BONES[f"thigh.{_side}"] = Bone((0.09 * _sign, 0, 0.93), "hips")
    BONES[f"shin.{_side}"] = Bone((0.09 * _sign, 0, 0.5), f"thigh.{_side}")
    BONES[f"foot.{_side}"] = Bone((0.09 * _sign, 0, 0.09), f"shin.{_side}")


def _leg(side: str, swing: float, knee: float, spread: float = 0, toe: float = 0) -> Turns:
    return {
        f"thigh.{side}": (swing, -spread * SIDES[side], 0),
        f"shin.{side}": (-knee, 0, 0),
        f"foot.{side}": (toe, 0, -8 * SIDES[side]),
    }


def _arm(side: str, swing: float, elbow: float, spread: float = 8) -> Turns:
    return {f"arm.{side}": (swing, -spread * SIDES[side], 0), f"forearm.{side}": (elbow, 0, 0)}


def _planted(turns: Turns, spring: float = 0.0) -> Stance:
    """Lowers the hips until the lower foot is on the floor, or `spring` above it."""

    def clearance(side: str) -> float:
        (swing, spread, _), (knee, _, _) = turns[f"thigh.{side}"], turns[f"shin.{side}"]
        hip, middle, ankle = (BONES[f"{bone}.{side}"].head[2] for bone in ("thigh", "shin", "foot"))
        drop = (hip - middle) * _cos(swing) + (middle - ankle) * _cos(swing + knee)
        return hip - ankle - drop * _cos(spread)

    return Stance(turns, spring - min(map(clearance, SIDES)))


def _cos(degrees: float) -> float:
    return math.cos(math.radians(degrees))


def _wave(phase: float) -> float:
    return math.sin(phase * math.tau)


def idle(phase: float) -> Stance:
    breath = _wave(phase)
    legs = _leg("L", 8, 8, 4) | _leg("R", -2, 5, 4, toe=7)
    arms = _arm("L", -4 + 2 * breath, 18, 11) | _arm("R", -2 - 2 * breath, 16, 11)
    return _planted(legs | arms | {"chest": (1.2 * breath, 0, 0), "tail": (-2 - 2 * breath, 0, 0)})


def walk(phase: float) -> Stance:
    turns: Turns = {"chest": (-6, 0, 0), "tail": (-24 - 6 * _wave(2 * phase), 0, 0)}
    for side, step in (("L", phase), ("R", phase + 0.5)):
        swing, lifting = _wave(step), max(_wave(step + 0.32), 0)
        turns |= _leg(side, 10 + 34 * swing, 16 + 66 * lifting**1.5, 1, toe=6 - 4 * swing)
        turns |= _arm(side, -34 * swing - 4, 48 - 16 * swing)
    return _planted(turns, 0.09 * _wave(phase) ** 2)


def sidestep(phase: float) -> Stance:
    """Toward the right. Played backward, it goes left."""
    turns: Turns = {"tail": (-10, 0, 0)}
    for side, step in (("L", phase), ("R", phase + 0.5)):
        lifting = max(_wave(step + 0.25), 0)
        spread = 9 + 15 * _wave(step) * SIDES[side]
        turns |= _leg(side, 12 + 20 * lifting, 24 + 42 * lifting, spread, toe=12) | _arm(side, 0, 40, 16)
    return _planted(turns, 0.02 * _wave(phase) ** 2)


def jump(phase: float) -> Stance:
    legs = _leg("L", 52, 78, 3, toe=-10) | _leg("R", -8, 34, 3, toe=-28)
    arms = _arm("L", -32, 40, 22) | _arm("R", 30, 60, 18)
    return Stance(legs | arms | {"chest": (-4, 0, 0), "tail": (-12 - 2 * _wave(phase), 0, 0)})


def fall(phase: float) -> Stance:
    flail = _wave(phase)
    legs = _leg("L", 24 + 9 * flail, 40, 9, toe=-18) | _leg("R", 10 - 9 * flail, 30, 9, toe=-18)
    arms = _arm("L", 8 * flail, 30, 62) | _arm("R", -8 * flail, 30, 62)
    return Stance(legs | arms | {"tail": (-58 - 9 * _wave(3 * phase), 0, 0)})


def aim(phase: float) -> Stance:
    """From straight down to straight up. The game takes only the head and the right arm from this."""
    pitch = 180 * phase - 90
    upper = 8 + 0.55 * pitch + 0.005 * pitch * pitch
    return Stance(_arm("R", upper, 93 + pitch - upper, 2) | {"head": (0.5 * pitch, 0, 0)})


CLIPS: tuple[Callable[[float], Stance], ...] = (idle, walk, sidestep, jump, fall, aim)


def animate(rig: bpy.types.Object) -> None:
    bpy.context.scene.render.fps = 30
    rig.animation_data_create()
    for clip in CLIPS:
        action = rig.animation_data.action = bpy.data.actions.new(clip.__name__)
        for frame in range(FRAMES + 1):
            stance = clip(frame / FRAMES)
            for bone in rig.pose.bones:
                bone.rotation_mode = "XYZ"
                bone.rotation_euler = [
                    math.radians(angle) for angle in stance.turns.get(bone.name, (0, 0, 0))
                ]
                bone.keyframe_insert("rotation_euler", frame=frame)
            rig.pose.bones["hips"].location.z = stance.rise
            rig.pose.bones["hips"].keyframe_insert("location", frame=frame)
        rig.animation_data.nla_tracks.new().strips.new(action.name, 0, action)
    rig.animation_data.action = None
