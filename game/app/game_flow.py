"""The current level, and every way of changing it. It knows nothing of menus or windows."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from game.app.demonstration import Demonstration
from game.app.launch import Launch
from game.app.level_transition import LevelTransitions
from game.app.library import Library
from game.app.loading import Progress, Watcher
from game.app.places import Place, Places
from game.app.save_manager import SaveManager
from game.app.session import Session
from game.app.title_scene import TitleScene
from game.errors import UserError
from game.level.load import load_level
from game.level.spec import LevelSpec
from game.messages import _
from game.sim import snapshot
from game.sim.recording import Recorder
from game.sim.script import load_script
from game.sim.world import World
from game.storage.home import Home
from game.storage.progress import Score
from game.storage.saves import Save, Slot
from game.ui.chamber import Chamber
from game.ui.controls import Controls
from game.ui.overlays import Overlays
from game.ui.screens.finish import Result

Activity = Session | Demonstration | TitleScene


class GameFlow:
    def __init__(
        self,
        home: Home,
        launch: Launch,
        controls: Controls,
        overlays: Overlays,
        show: Callable[[Activity, bool], None],
        on_load_failed: Callable[[], None],
    ) -> None:
        """`show(activity, playing)` puts a world on screen.

        `on_load_failed` is called when a load fails and the current level is already finished.
        """
        self.library = Library(home.levels)
        self.saves = SaveManager(home, overlays.warn)
        self.places = Places(self.saves, self.library)
        self.in_campaign = False  # Whether this play moves the campaign's place, or is free play.
        self.transitions = LevelTransitions()
        self.activity: Activity | None = None
        self.session: Session | None = None  # Kept, paused, during a demonstration.
        self._launch, self._controls, self._overlays = launch, controls, overlays
        self._show, self._on_load_failed = show, on_load_failed
        # With --watch or --play, the player's progress and place are left alone.
        self.authoring = launch.watch or launch.script is not None
        self.opening_script = False  # The demonstration is that of --play, so no menu is behind it.
        self._recording = launch.record
        self._watcher = Watcher(launch.level) if launch.level and launch.watch else None
        self._export_error = ""

    def start(self, path: Path) -> None:
        """The command line's level. If it cannot be played, the game ends with that message."""

        def arrive(level: LevelSpec) -> None:
            self._begin(World(level))
            assert self.session
            if self._recording:
                self.session.write_recording(self._recording)  # Reports a bad path before play begins.
            if self._launch.script:
                self._set_activity(Demonstration(World(level), self._launch.script), True)
                self.opening_script = True

        def fail(error: UserError) -> None:
            raise error

        self.transitions.go(partial(self._read, path), arrive, fail, path.stem)

    def to_title(self) -> None:
        self.write_recording()
        self.autosave()
        self.session = self._recording = None
        paths = self.library.campaign + self.library.extras

        def arrive(level: LevelSpec | None) -> None:
            if level:
                self._set_activity(TitleScene(World(level)), False)
            else:
                self.activity = None

        self.transitions.go(lambda _progress: TitleScene.find_level(paths), arrive, self._warn)

    def enter(
        self, chamber: Chamber, through_gate: Result | None = None, in_campaign: bool | None = None
    ) -> None:
        """Starts the chamber. By default the campaign moves there only if no progress is lost."""
        self.transitions.go(
            partial(self._read, chamber.path),
            lambda level: self._begin(World(level), through_gate, in_campaign),
            self._fail,
            chamber.title,
            flash=through_gate is not None,
        )

    def restart(self) -> None:
        assert self.session
        level, title = self.session.world.level, self.session.chamber.title
        in_campaign = self.in_campaign and not self.session.world.completed
        self.transitions.go(
            lambda _progress: level,
            lambda same: self._begin(World(same), None, in_campaign),
            self._fail,
            title,
        )

    def go_on(self, chamber: Chamber, through_gate: Result | None = None) -> None:
        """To the next chamber: its start, unless the player has a place in it."""
        if place := self.places.left_in(chamber):
            self._overlays.tell(_("This is where you left off"))
            self.return_to(place)
        else:
            self.enter(chamber, through_gate)

    def onward(self) -> tuple[Chamber, Save | None] | None:
        """Where Continue leads."""
        place = self.places.campaign()
        return place and (place.chamber, place.save)

    def resume(self, chamber: Chamber, save: Save | None) -> None:
        self.return_to(Place(chamber, save, chamber.number is not None))

    def return_to(self, place: Place) -> None:
        chamber, save, in_campaign = place

        def fail(error: UserError) -> None:
            self._warn(error)
            self.enter(chamber, None, in_campaign)

        if save and save.world:
            slot = self.saves.auto if in_campaign else self.saves.free.slot(chamber.key)
            self._restore(slot, save, fail, in_campaign)
        else:
            self.enter(chamber, None, in_campaign)

    def save(self) -> None:
        if self.session and self.saves.save(self.session.chamber, self.session.world):
            self.autosave()
            self._overlays.tell(_("Saved"))

    def load(self) -> None:
        if self._recording:
            self._overlays.warn(_("A recording cannot jump to a save. Restart the chamber to record afresh."))
        elif found := self.saves.own_save(self.session.chamber.key if self.session else ""):
            slot, save = found
            chamber = self.library.chamber(self.library.path_of(save.level), save.title)
            here = self.session and self.session.chamber.key == save.level
            self._restore(
                slot, save, self._fail, self.in_campaign if here else self.places.campaign_is_at(chamber)
            )
        else:
            self._overlays.tell(_("There is no save to load"))

    def save_elsewhere(self) -> Save | None:
        """The save that `load` would open, if that would leave this level."""
        here = self.session.chamber.key if self.session else ""
        found = None if self._recording else self.saves.own_save(here)
        return found[1] if found and found[1].level != here else None

    def autosave(self) -> None:
        if self.session and not self.session.world.completed and not self.authoring:
            self.saves.autosave(self.session.chamber, self.session.world, self.in_campaign)

    def demonstrate(self, solution: Path) -> None:
        assert self.session
        level = self.session.world.level
        self.transitions.go(
            lambda _progress: load_script(solution),
            lambda script: self._set_activity(Demonstration(World(level), script), True),
            self._fail,
            _("The solution"),
        )

    def end_demonstration(self) -> None:
        session = self.session
        assert session
        arrive = partial(self._set_activity, playing=self.opening_script)
        self.transitions.go(lambda _progress: session, arrive, self._fail, _("Your turn"))

    def finish(self) -> tuple[Result, Chamber | None]:
        """Records the chamber just completed. Returns how it went, and the one that follows."""
        assert self.session
        chamber, world, progress = self.session.chamber, self.session.world, self.saves.progress
        result = Result(
            chamber, Score(round(world.time, 3), world.portals_shot), progress.best.get(chamber.key)
        )
        self.write_recording()
        self._recording = self.session.recorder = None  # Playing on must not overwrite the recording.
        if self.authoring:
            return result, None
        following = self.library.after(chamber)
        if self.places.campaign_is_at(chamber):
            self.saves.autosave(following or chamber)
        if not self.in_campaign:
            self.saves.free.slot(chamber.key).clear()
        progress.record(chamber.key, result.score)
        return result, following

    def follow_exports(self, seconds: float) -> None:
        """For --watch. A broken export leaves the last good level running."""
        session, watcher = self.session, self._watcher
        if not (
            watcher and session and session is self.activity and session.world.level.path == watcher.path
        ):
            return
        try:
            if level := watcher.poll(seconds):
                afresh = session.world.completed or self._recording
                self._start_session(World(level) if afresh else snapshot.carry_over(session.world, level))
                self._overlays.withdraw(self._export_error)
                self._overlays.tell(_("Reloaded"))
                self._list_findings(level)
        except UserError as error:
            self._overlays.withdraw(self._export_error)
            self._export_error = str(error)
            self._overlays.warn(self._export_error, until_withdrawn=True)

    def _read(self, path: Path, progress: Progress) -> LevelSpec:
        return load_level(path, progress, inspect=self.authoring)

    def _restore(self, slot: Slot, save: Save, fail: Callable[[UserError], None], in_campaign: bool) -> None:
        path = self.library.path_of(save.level)
        here = self.session if self.session and self.session.chamber.key == save.level else None

        def prepare(progress: Progress) -> LevelSpec:
            return here.world.level if here else self._read(path, progress)

        def arrive(level: LevelSpec) -> None:
            world = self.saves.restore(slot, save, level)
            if here:
                self.in_campaign = in_campaign
                self._start_session(world)
            else:
                self._begin(world, None, in_campaign)

        self.transitions.go(prepare, arrive, fail, save.title)

    def _begin(
        self, world: World, through_gate: Result | None = None, in_campaign: bool | None = None
    ) -> None:
        self.autosave()  # Saves the level that is being left.
        self._start_session(world)
        assert self.session
        if in_campaign is None:
            in_campaign = self.places.campaign_can_move_to(self.session.chamber)
        self.in_campaign = in_campaign
        self._overlays.announce(self.session.chamber, through_gate)
        self._list_findings(world.level)
        self.autosave()

    def _start_session(self, world: World) -> None:
        level = world.level
        if level.path != self._launch.level:
            self.write_recording()
            self._recording = None
        session = Session(self.library.chamber(level.path, level.about.title), world, self._controls)
        session.recorder = Recorder() if self._recording else None
        self._set_activity(session, True)
        self.session = session

    def _set_activity(self, activity: Activity, playing: bool) -> None:
        self._show(activity, playing)
        self.activity, self.opening_script = activity, False

    def _list_findings(self, level: LevelSpec) -> None:
        if self.authoring:
            for finding in level.findings[:2]:
                self._overlays.warn(f"{finding.object or level.name}: {finding.problem} {finding.fix}")

    def write_recording(self) -> None:
        if self._recording and self.session:
            try:
                self.session.write_recording(self._recording)
            except UserError as error:
                self._warn(error)

    def _warn(self, error: UserError) -> None:
        self._overlays.warn(str(error))

    def _fail(self, error: UserError) -> None:
        self._warn(error)
        if self.session and self.session.world.completed:
            self._on_load_failed()
