"""What the player's presses do: use, carry, throw and shoot. One press is one action."""

from __future__ import annotations

from collections.abc import Callable

from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.sim.collision.physics import Role
from game.sim.command import Command
from game.sim.events import Event, EventKind
from game.sim.gun.gun import Gun
from game.sim.player.carrying import Hold, hold_spot, reach_for
from game.sim.player.player import Player
from game.sim.player.sight import sight
from game.sim.props.prop import KINDS, Prop
from game.sim.props.props import PRACTICE_TYPE, Props
from game.sim.size_limits import within_limits


class Hands:
    def __init__(self, player: Player, props: Props, gun: Gun, has_ball: bool) -> None:
        self.player = player
        self.props = props
        self.gun = gun
        self.has_ball = has_ball
        self.hold: Hold | None = None

    def act(self, command: Command, use_element: Callable[[str], bool], time: float) -> None:
        if command.larger or command.smaller:
            self.gun.change_size(command.larger - command.smaller, self.player.position)
        if self.hold and (command.use or command.fire_a or command.fire_b):
            self.release(thrown=not command.use)
        elif command.use:
            self._use(use_element)
        elif command.fire_a or command.fire_b:
            self.gun.fire("a" if command.fire_a else "b", *self.aim(), time)
        if self.has_ball and (command.throw_ball or command.recall_ball):
            self._fetch_ball(command.throw_ball)

    def aim(self) -> tuple[Pose, vec3]:
        """The eye's pose, and its horizontal heading."""
        view = self.player.view
        eye, faces = sight(self.player, self.player.eye, view.rotation)
        heading = view.heading * vec3(0, 1, 0)
        for face in faces:
            heading = face.through.direction(heading)
        return eye, heading

    def steer(self) -> None:
        """Call between the player's move and the props'."""
        if self.hold:
            for face in self.player.passed:
                self.hold.player_crossed(face)
            if not self.hold.steer():
                self.release()

    def follow(self) -> None:
        """Call after the props' move."""
        if self.hold:
            for face in self.hold.prop.passed:
                self.hold.prop_crossed(face)
            if not self.hold.prop.held:  # It was lost or dissolved.
                self.hold = None

    def take(self, hold: Hold) -> None:
        self.hold = hold
        hold.prop.grab()

    def release(self, thrown: bool = False) -> None:
        if self.hold:
            prop = self.hold.prop
            prop.let_go(self.hold.release_velocity(thrown), gently=not thrown)
            self.hold = None
            self._emit(EventKind.THROW if thrown else EventKind.DROP, prop)

    def _use(self, use_element: Callable[[str], bool]) -> None:
        path = reach_for(self.player)
        part = path.hit.part if path and path.hit else None
        if path and part and isinstance(part.owner, Prop):
            prop = part.owner
            back = [prop.mouth.exit] if part.role is Role.TWIN and prop.mouth else []
            hold = Hold(self.player, prop, path.faces + back)
            if not hold.too_large:
                self.take(hold)
                self._emit(EventKind.PICK_UP, prop)
                return
        elif part and use_element(part.owner.key):
            return
        self.player.emit(Event(EventKind.NOTHING_TO_USE, self.player.eye))

    def _fetch_ball(self, thrown: bool) -> None:
        """Brings the practice ball to the player's hands from wherever it is."""
        if self.hold and self.hold.prop.home is not None:
            return
        player = self.player
        spot, faces, _ = hold_spot(player, KINDS[PRACTICE_TYPE].radius * player.scale)
        scale = player.scale
        for face in faces:
            if not within_limits(scale, face):  # It could not have got there, so it starts on this side.
                spot, faces, scale = player.position, [], player.scale
                break
            scale *= face.through.scale
        ball = self.props.practice_ball(Pose(spot, scale=scale))
        self.take(Hold(player, ball, faces))
        if thrown:
            self.release(thrown=True)
        else:
            self._emit(EventKind.APPEAR, ball)

    def _emit(self, kind: EventKind, prop: Prop) -> None:
        self.player.emit(Event(kind, prop.position, prop.type))
