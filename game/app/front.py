"""The menus: what each one offers, and where its choices lead."""

from collections.abc import Callable
from functools import partial

from game.app.journey import Journey
from game.app.preferences import Preferences
from game.render.lettering import fill_keys
from game.ui.chamber import Chamber, clock, portal_count
from game.ui.menu import Menus, Widget
from game.ui.screens.chambers import ChamberList
from game.ui.screens.column import Pause, Title
from game.ui.screens.finish import Card, Credits, Ending, Result
from game.ui.screens.settings import SettingsScreen
from game.ui.widgets import Button, Item


class Front:
    def __init__(
        self, menus: Menus, journey: Journey, preferences: Preferences, quit_: Callable[[], None]
    ) -> None:
        self._menus, self._journey, self._preferences, self._quit = menus, journey, preferences, quit_

    def title(self) -> None:
        journey = self._journey
        journey.to_title()
        items = [
            Item("Chambers", self._chambers),
            Item("Settings", self._settings),
            Item("Credits", self._credits),
            Item("Quit", self._quit),
        ]
        campaign = journey.places.campaign()
        if free := journey.places.latest_free_play():
            items.insert(0, Item("Free play", partial(journey.return_to, free), free.chamber.title))
        if campaign:
            begun = campaign.save or journey.keeper.progress.best
            label, note = ("Continue", campaign.chamber.title) if begun else ("Begin", "")
            items.insert(0, Item(label, partial(journey.return_to, campaign), note))
        self._menus.replace(Title(items, self._preferences.inks))

    def pause(self) -> None:
        journey, menus = self._journey, self._menus
        assert journey.session
        chamber, hint = journey.session.chamber, journey.session.world.level.about.hint
        solution = chamber.path.with_suffix(".solution")
        key_names = self._preferences.picture()["key_names"]
        helps = [Item("Hint", self._hint)] if hint or solution.is_file() else []
        items = [
            Item("Resume", menus.pop),
            *helps,
            Item("Save", journey.save, key_names["save"]),
            Item("Load", self.load, key_names["load"]),
            Item("Restart chamber", journey.restart),
            Item("Chambers", self._chambers),
            Item("Settings", self._settings),
            Item("Title screen", self.title),
            Item("Quit", self._quit),
        ]
        label = chamber.label or "Paused"
        if chamber.label and not journey.in_campaign and not journey.authoring:
            label += "  ·  Free play"
        screen = Pause(label, chamber.title, "", items, menus.pop)
        keys = self._preferences.settings.keys
        screen.shortcuts = dict.fromkeys(keys["save"], journey.save) | dict.fromkeys(keys["load"], self.load)
        menus.replace(screen)

    def load(self) -> None:
        if save := self._journey.save_elsewhere():
            prose = f"You have no save in this chamber. Your last one is in {save.title}."
            self._ask("Load", save.title, prose, [Item("Load that save", self._journey.load)])
        else:
            self._journey.load()

    def finish(self, through_gate: bool) -> None:
        journey = self._journey
        result, following = journey.finish()
        if result.chamber.number == len(journey.library.campaign) and not journey.authoring:
            self._ending()
        elif following and through_gate:
            journey.go_on(following, result)
        else:
            self._card(result, following)

    def _hint(self) -> None:
        journey, menus = self._journey, self._menus
        assert journey.session
        chamber, hint = journey.session.chamber, journey.session.world.level.about.hint
        prose = (
            fill_keys(hint, self._preferences.picture()["key_names"]) or "This chamber has no written hint."
        )
        items = [Item("Back to the chamber", menus.replace)]
        if (solution := chamber.path.with_suffix(".solution")).is_file():
            items.append(Item("Watch the solution", partial(journey.demonstrate, solution)))
        menus.push(Pause("Hint", chamber.title, prose, items, menus.pop))

    def _chambers(self) -> None:
        journey = self._journey
        campaign = journey.places.campaign()
        playing = journey.session.chamber if journey.session else None
        current = playing or (campaign.chamber if campaign else None)
        shelves, best = journey.library.shelves(), journey.keeper.progress.best
        self._menus.push(
            ChamberList(shelves, best, current.key if current else "", self._choose, self._menus.pop)
        )

    def _choose(self, chamber: Chamber) -> None:
        """Asks first, if starting it would lose a place."""
        journey, places = self._journey, self._journey.places
        left, campaign = places.left_in(chamber), places.campaign()
        items, sentences = [], []
        if left:
            sentences.append("You left this chamber part-way through.")
            items.append(Item("Carry on", partial(journey.return_to, left)))
            items.append(Item("Start over", partial(journey.enter, chamber, None, left.in_campaign or None)))
        elsewhere = not places.campaign_is_at(chamber) and not places.campaign_can_move_to(chamber)
        if campaign and chamber.number and elsewhere:
            sentences.append(f"Your place in the campaign is in {campaign.chamber.title}.")
            if not left:
                items.append(Item("Play, and keep that place", partial(journey.enter, chamber)))
            items.append(Item("Move the campaign here", partial(journey.enter, chamber, None, True)))
        if items:
            self._ask(chamber.label or "Free play", chamber.title, " ".join(sentences), items)
        else:
            journey.enter(chamber)

    def _ask(self, label: str, title: str, prose: str, items: list[Item]) -> None:
        menus = self._menus
        menus.push(Pause(label, title, prose, [*items, Item("Cancel", menus.pop)], menus.pop))

    def _settings(self) -> None:
        self._menus.push(SettingsScreen(self._preferences, self._menus.pop))

    def _credits(self) -> None:
        self._menus.push(Credits(self._preferences.inks(), self._menus.pop))

    def _card(self, result: Result, following: Chamber | None) -> None:
        buttons: list[Widget] = [Button("Play again", self._journey.restart)]
        if following:
            buttons.insert(0, Button("Next chamber", partial(self._journey.go_on, following)))
        else:
            buttons.append(Button("Chambers", self._chambers))
        buttons.append(Button("Title screen", self.title))
        self._menus.replace(Card(result, buttons, self._preferences.inks()))

    def _ending(self) -> None:
        best, campaign = self._journey.keeper.progress.best, self._journey.library.campaign
        scores = [best[path.stem] for path in campaign if path.stem in best]
        summary = "  ·  ".join((
            f"{len(scores)} of {len(campaign)} chambers",
            clock(sum(score.seconds for score in scores)),
            portal_count(sum(score.portals for score in scores)),
        ))  # fmt: skip
        inks = self._preferences.inks()
        self._menus.replace(Ending(summary, inks, lambda: self._menus.replace(Credits(inks, self.title))))
