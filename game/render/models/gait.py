"""Poses the player's skeleton, by blending its clips."""

import math
from typing import cast

from panda3d.core import AnimBundleNode, AnimControl, Character, NodePath, PartSubset

from game.render.models.easing import chase, clamp
from game.sim.moment import Moment

STRIDE = 2.7  # Metres in two steps.
FULL_STRIDE_SPEED = 3.0
BLEND_SECONDS = 0.07
IDLE_SECONDS = 3.5
FLAIL_SECONDS = 1.1
OVERRIDING = 200.0  # A joint takes the weighted mean of its clips, so this weight overrides the others.

BODY_CLIPS = ("idle", "walk", "sidestep", "jump", "fall")


class Gait:
    def __init__(self, model: NodePath) -> None:
        self._bundle = cast(Character, model.find("**/+Character").node()).get_bundle(0)
        self._bundle.set_anim_blend_flag(True)
        bundles = (
            cast(AnimBundleNode, found.node()).get_bundle()
            for found in model.find_all_matches("**/+AnimBundleNode")
        )
        self._clips = {bundle.name: bundle for bundle in bundles}
        self._body = {name: self._bind(name) for name in BODY_CLIPS}
        self._head = self._bind("aim", "head")
        self._gun_arm = self._bind("aim", "arm.R")
        self._weights = dict.fromkeys(BODY_CLIPS, 0.0)
        self._stride = 0.0
        self._raised = 0.0

    def update(self, moment: Moment, elapsed: float | None) -> None:
        body, hands = moment.player, moment.hands
        velocity = body.pose.local(body.pose.position + body.velocity)
        speed = math.hypot(velocity.x, velocity.y)
        if elapsed is None:
            self._stride = moment.time * speed / STRIDE
        elif hands.grounded:
            self._stride += elapsed * speed / STRIDE
        phases = {
            "idle": moment.time / IDLE_SECONDS,
            "walk": math.copysign(self._stride, velocity.y),
            "sidestep": math.copysign(self._stride, velocity.x),
            "jump": moment.time / FLAIL_SECONDS,
            "fall": moment.time / FLAIL_SECONDS,
        }
        wanted = _on_foot(velocity.x, velocity.y) if hands.grounded else _in_the_air(velocity.z)
        for name, control in self._body.items():
            self._weights[name] = chase(self._weights[name], wanted.get(name, 0.0), elapsed, BLEND_SECONDS)
            self._pose(control, phases[name] % 1 * control.get_num_frames(), self._weights[name])

        raised = hands.gun != "none" or hands.carrying
        self._raised = chase(self._raised, float(raised), elapsed, BLEND_SECONDS)
        frames = self._head.get_num_frames()
        aim = min(clamp(hands.pitch / 180 + 0.5) * frames, frames - 1)
        self._pose(self._head, aim, OVERRIDING)
        self._pose(self._gun_arm, aim, self._raised / (1 - self._raised + 1 / OVERRIDING))

    def _bind(self, clip: str, joint: str = "") -> AnimControl:
        """To the whole skeleton, or to one joint and all below it."""
        subset = PartSubset()
        if joint:
            subset.add_include_joint(joint)
        return self._bundle.bind_anim(self._clips[clip], ~0, subset)

    def _pose(self, control: AnimControl, frame: float, weight: float) -> None:
        if weight > 0.01:
            control.pose(frame)
        self._bundle.set_control_effect(control, weight if weight > 0.01 else 0.0)


def _on_foot(rightward: float, forward: float) -> dict[str, float]:
    pace = clamp(math.hypot(rightward, forward) / FULL_STRIDE_SPEED)
    sideways = abs(rightward) / (abs(rightward) + abs(forward) + 1e-6)
    return {"idle": 1 - pace, "walk": pace * (1 - sideways), "sidestep": pace * sideways}


def _in_the_air(upward: float) -> dict[str, float]:
    falling = clamp(-upward / 6)
    return {"jump": 1 - falling, "fall": falling}
