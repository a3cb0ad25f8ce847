"""One frame of the game: input to the world or the menus, and the world to picture and sound."""

from panda3d.core import GraphicsOutput

from game.app.demonstration import Demonstration
from game.app.display import Display
from game.app.game_flow import Activity, GameFlow
from game.app.launch import Launch
from game.app.menu_flow import MenuFlow
from game.app.preferences import Preferences
from game.app.session import LONGEST_FRAME, Session
from game.app.title_scene import TitleScene
from game.errors import ScriptError
from game.level.registry import types_with
from game.messages import _
from game.sim.command import Command
from game.sim.events import Event, EventKind
from game.sound.mixer import Mixer
from game.storage.home import Home
from game.ui import ornaments
from game.ui.controls import Controls
from game.ui.menu import Menus
from game.ui.overlays import Overlays
from game.ui.theme import NIGHT


class Director:
    """Needs no ShowBase, and draws into a window or a buffer alike."""

    display: Display

    def __init__(self, home: Home, launch: Launch) -> None:
        self.overlays = Overlays()
        self.preferences = Preferences(home.settings, launch, self.overlays)
        self.controls = Controls(self.preferences.settings)
        self._mixer = Mixer(self.preferences.volumes())
        self.menus = Menus(self._mixer.click)
        self.flow = GameFlow(
            home, launch, self.controls, self.overlays, self._show, lambda: self._menu_flow.title()
        )
        self._menu_flow: MenuFlow = MenuFlow(self.menus, self.flow, self.preferences, self.quit)
        self._launch = launch
        self.focused = True
        self.finished = False

    @property
    def wants_pointer(self) -> bool:
        return self.focused and not self.menus.top and self.flow.activity is not None

    def attach(self, output: GraphicsOutput) -> None:
        self.display = Display(output, self.preferences.picture())
        self.controls.held.clear()
        if activity := self.flow.activity:
            self.display.renderer.show(activity.world.level)

    def start(self) -> None:
        if self._launch.level:
            self.flow.start(self._launch.level)
        else:
            self._mixer.load(None)
            self._menu_flow.title()

    def quit(self) -> None:
        self.finished = True

    def close(self) -> None:
        self.preferences.flush()
        self.flow.write_recording()
        self.flow.transitions.abandon()
        self._mixer.close()

    def press(self, button: str) -> None:
        """Each press has one handler, so the click that resumes does not also fire."""
        if button in self.controls.held:
            return  # Auto-repeat.
        self.controls.held.add(button)
        if self._loading:
            return
        if self.menus.top:
            self.menus.press(button)
        elif isinstance(self.flow.activity, Demonstration):
            if button in ("escape", "enter", "space", "mouse1"):
                self.flow.end_demonstration()
        elif button == "escape":
            self._pause()
        elif action := self.controls.action_of(button):
            hotkeys = {"save": self.flow.save, "load": self._menu_flow.load, "lab": self.display.toggle_lab}
            hotkeys.get(action, lambda: self.controls.press(action))()
        elif lab := self.display.open_lab:
            lab.press(button)

    def release(self, button: str) -> None:
        self.controls.held.discard(button)
        self.menus.release(button)

    def turn(self, right: float, down: float) -> None:
        if self._running and isinstance(self.flow.activity, Session):
            self.controls.turn(right, down)

    def set_focus(self, focused: bool) -> None:
        self.focused = focused
        if not focused:
            for button in tuple(self.controls.held):  # Their releases will go to another window.
                self.release(button)

    def frame(self, seconds: float) -> None:
        shown = min(seconds, LONGEST_FRAME)
        flow = self.flow
        self.menus.advance(shown)
        self.overlays.advance(shown)
        flow.transitions.advance(shown)
        if not flow.transitions.busy:
            flow.follow_exports(seconds)
        if not self.focused and self._running and isinstance(flow.activity, Session):
            self._pause()
        self._apply_settings(seconds)
        if flow.activity and not flow.transitions.hidden:
            self._play(flow.activity, seconds)
        else:
            self.display.renderer.rest()
            self._mixer.idle()
        self._draw_interface()

    @property
    def _loading(self) -> bool:
        """A world is being loaded for play. The title's own scene loads behind its menu."""
        return self.flow.transitions.busy and bool(self.flow.transitions.loading_screen.title)

    @property
    def _running(self) -> bool:
        return not self.menus.top and not self.flow.transitions.busy

    def _pause(self) -> None:
        self._menu_flow.pause()
        self.flow.autosave()

    def _show(self, activity: Activity, playing: bool) -> None:
        self.display.renderer.show(activity.world.level)
        self.display.hud.hide()
        self.controls.forget()
        self.overlays.clear_play()
        self._mixer.load(None if isinstance(activity, TitleScene) else activity.world.level)
        if not isinstance(activity, Session):
            self.display.close_lab()
        if playing:
            self.menus.replace()
        elif isinstance(activity, Session):
            self._menu_flow.pause()

    def _apply_settings(self, seconds: float) -> None:
        preferences, flow = self.preferences, self.flow
        in_view = flow.activity is not None and not flow.transitions.loading_screen.opacity and self.focused
        preferences.advance(seconds, representative=in_view)
        self.display.set_picture(preferences.picture())
        if preferences.settings is not self.controls.settings:
            self.controls.settings = preferences.settings
            self._mixer.set_volumes(preferences.volumes())
        if flow.session:
            flow.session.apply(preferences.settings)

    def _play(self, activity: Activity, seconds: float) -> None:
        if isinstance(activity, TitleScene):
            activity.advance(seconds)
            self.display.draw(activity.moment(), (), seconds, activity.eye(), None)
            self._mixer.idle()
            return
        running = self._running and self.focused
        events = self._step(activity, seconds) if running else []
        moment = activity.moment()
        aim = None if self.menus.top else activity.world.portals_offered()
        self.display.draw(moment, events, seconds, None, aim)
        self._mixer.set_paused(not running and not activity.world.completed)
        if running:
            captions = self._mixer.update(moment, events)
            self.overlays.caption(captions if self.preferences.settings.captions else ())
        else:
            self._mixer.idle()
        for event in events if isinstance(activity, Session) else ():
            if event.kind is EventKind.COMPLETE:
                self._menu_flow.finish(through_gate=event.subject in types_with("leads_on"))
            elif event.kind is EventKind.CHECKPOINT:
                self.flow.autosave()

    def _step(self, activity: Session | Demonstration, seconds: float) -> list[Event]:
        if isinstance(activity, Session):
            lab = self.display.open_lab
            if not (lab and lab.flying):
                return activity.advance(seconds, self.controls.command)
            steering = self.controls.command()
            lab.steer(steering.forward, steering.right, steering.yaw, steering.pitch, seconds)
            return activity.advance(seconds, Command)
        try:
            events = activity.advance(seconds)
        except ScriptError as error:
            self.overlays.warn(str(error))
            events, activity.finished = [], True
        if activity.finished:
            self.flow.end_demonstration()
        return events

    def _draw_interface(self) -> None:
        canvas, loading_screen = self.display.canvas, self.flow.transitions.loading_screen
        with canvas.frame():
            if not self.flow.activity:
                canvas.fill(canvas.screen, NIGHT)
            if not loading_screen.title:
                loading_screen.draw(canvas)
            if self._launch.hud and not self.menus.top and not self.display.open_lab:
                self.overlays.draw_play(canvas)
                if isinstance(self.flow.activity, Demonstration):
                    self._draw_demonstration(self.flow.activity)
            self.menus.draw(canvas)
            if loading_screen.title:
                loading_screen.draw(canvas)
            self.overlays.draw_notices(canvas)

    def _draw_demonstration(self, shown: Demonstration) -> None:
        canvas = self.display.canvas
        if self.flow.opening_script:
            heading = _("Watching a script.  {stop} to play")
        else:
            heading = _("Watching the solution.  {stop} to stop")
        ornaments.banner(canvas, 84, heading, {"stop": _("Esc")})
        if shown.caption:
            ornaments.banner(
                canvas, canvas.height - 24, shown.caption, self.preferences.picture()["key_names"]
            )
