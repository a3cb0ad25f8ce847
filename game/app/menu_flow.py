"""The menus: what each one offers, and where its choices lead."""

from collections.abc import Callable
from functools import partial

from game.app.game_flow import GameFlow
from game.app.preferences import Preferences
from game.render.fonts import fill_keys
from game.ui.chamber import Chamber, clock, portal_count
from game.ui.menu import Menus, Widget
from game.ui.screens.chambers import ChamberList
from game.ui.screens.column import Pause, Title
from game.ui.screens.finish import Card, Credits, Ending, Result
from game.ui.screens.settings import SettingsScreen
from game.ui.widgets import Button, Item


class MenuFlow:
    def __init__(
        self, menus: Menus, flow: GameFlow, preferences: Preferences, quit_: Callable[[], None]
    ) -> None:
        self._menus, self._flow, self._preferences, self._quit = menus, flow, preferences, quit_

    def title(self) -> None:
        flow = self._flow
        flow.to_title()
        items = [
            Item("Chambers", self._chambers),
            Item("Settings", self._settings),
            Item("Credits", self._credits),
            Item("Quit", self._quit),
        ]
        campaign = flow.places.campaign()
        if free := flow.places.latest_free_play():
            items.insert(0, Item("Free play", partial(flow.return_to, free), free.chamber.title))
        if campaign:
            begun = campaign.save or flow.saves.progress.best
            label, note = ("Continue", campaign.chamber.title) if begun else ("Begin", "")
            items.insert(0, Item(label, partial(flow.return_to, campaign), note))
        self._menus.replace(Title(items, self._preferences.inks))

    def pause(self) -> None:
        flow, menus = self._flow, self._menus
        assert flow.session
        chamber, hint = flow.session.chamber, flow.session.world.level.about.hint
        solution = chamber.path.with_suffix(".solution")
        key_names = self._preferences.picture()["key_names"]
        helps = [Item("Hint", self._hint)] if hint or solution.is_file() else []
        items = [
            Item("Resume", menus.pop),
            *helps,
            Item("Save", flow.save, key_names["save"]),
            Item("Load", self.load, key_names["load"]),
            Item("Restart chamber", flow.restart),
            Item("Chambers", self._chambers),
            Item("Settings", self._settings),
            Item("Title screen", self.title),
            Item("Quit", self._quit),
        ]
        label = chamber.label or "Paused"
        if chamber.label and not flow.in_campaign and not flow.authoring:
            label += "  ·  Free play"
        screen = Pause(label, chamber.title, "", items, menus.pop)
        keys = self._preferences.settings.keys
        screen.shortcuts = dict.fromkeys(keys["save"], flow.save) | dict.fromkeys(keys["load"], self.load)
        menus.replace(screen)

    def load(self) -> None:
        if save := self._flow.save_elsewhere():
            prose = f"You have no save in this chamber. Your last one is in {save.title}."
            self._ask("Load", save.title, prose, [Item("Load that save", self._flow.load)])
        else:
            self._flow.load()

    def finish(self, through_gate: bool) -> None:
        flow = self._flow
        result, following = flow.finish()
        if result.chamber.number == len(flow.library.campaign) and not flow.authoring:
            self._ending()
        elif following and through_gate:
            flow.go_on(following, result)
        else:
            self._card(result, following)

    def _hint(self) -> None:
        flow, menus = self._flow, self._menus
        assert flow.session
        chamber, hint = flow.session.chamber, flow.session.world.level.about.hint
        prose = (
            fill_keys(hint, self._preferences.picture()["key_names"]) or "This chamber has no written hint."
        )
        items = [Item("Back to the chamber", menus.replace)]
        if (solution := chamber.path.with_suffix(".solution")).is_file():
            items.append(Item("Watch the solution", partial(flow.demonstrate, solution)))
        menus.push(Pause("Hint", chamber.title, prose, items, menus.pop))

    def _chambers(self) -> None:
        flow = self._flow
        campaign = flow.places.campaign()
        playing = flow.session.chamber if flow.session else None
        current = playing or (campaign.chamber if campaign else None)
        pages, best = flow.library.pages(), flow.saves.progress.best
        self._menus.push(
            ChamberList(pages, best, current.key if current else "", self._choose, self._menus.pop)
        )

    def _choose(self, chamber: Chamber) -> None:
        """Asks first, if starting it would lose a place."""
        flow, places = self._flow, self._flow.places
        left, campaign = places.left_in(chamber), places.campaign()
        items, sentences = [], []
        if left:
            sentences.append("You left this chamber part-way through.")
            items.append(Item("Carry on", partial(flow.return_to, left)))
            items.append(Item("Start over", partial(flow.enter, chamber, None, left.in_campaign or None)))
        elsewhere = not places.campaign_is_at(chamber) and not places.campaign_can_move_to(chamber)
        if campaign and chamber.number and elsewhere:
            sentences.append(f"Your place in the campaign is in {campaign.chamber.title}.")
            if not left:
                items.append(Item("Play, and keep that place", partial(flow.enter, chamber)))
            items.append(Item("Move the campaign here", partial(flow.enter, chamber, None, True)))
        if items:
            self._ask(chamber.label or "Free play", chamber.title, " ".join(sentences), items)
        else:
            flow.enter(chamber)

    def _ask(self, label: str, title: str, prose: str, items: list[Item]) -> None:
        menus = self._menus
        menus.push(Pause(label, title, prose, [*items, Item("Cancel", menus.pop)], menus.pop))

    def _settings(self) -> None:
        self._menus.push(SettingsScreen(self._preferences, self._menus.pop))

    def _credits(self) -> None:
        self._menus.push(Credits(self._preferences.inks(), self._menus.pop))

    def _card(self, result: Result, following: Chamber | None) -> None:
        buttons: list[Widget] = [Button("Play again", self._flow.restart)]
        if following:
            buttons.insert(0, Button("Next chamber", partial(self._flow.go_on, following)))
        else:
            buttons.append(Button("Chambers", self._chambers))
        buttons.append(Button("Title screen", self.title))
        self._menus.replace(Card(result, buttons, self._preferences.inks()))

    def _ending(self) -> None:
        best, campaign = self._flow.saves.progress.best, self._flow.library.campaign
        scores = [best[path.stem] for path in campaign if path.stem in best]
        summary = "  ·  ".join((
            f"{len(scores)} of {len(campaign)} chambers",
            clock(sum(score.seconds for score in scores)),
            portal_count(sum(score.portals for score in scores)),
        ))  # fmt: skip
        inks = self._preferences.inks()
        self._menus.replace(Ending(summary, inks, lambda: self._menus.replace(Credits(inks, self.title))))
