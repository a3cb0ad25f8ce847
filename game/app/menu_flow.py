"""The menus: what each one offers, and where its choices lead."""

from collections.abc import Callable
from functools import partial

from game.app.game_flow import GameFlow
from game.app.preferences import Preferences
from game.messages import _, ngettext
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
            Item(_("Chambers"), self._chambers),
            Item(_("Settings"), self._settings),
            Item(_("Credits"), self._credits),
            Item(_("Quit"), self._quit),
        ]
        campaign = flow.places.campaign()
        if free := flow.places.latest_free_play():
            items.insert(0, Item(_("Free play"), partial(flow.return_to, free), free.chamber.title))
        if campaign:
            begun = campaign.save or flow.saves.progress.best
            label, note = (_("Continue"), campaign.chamber.title) if begun else (_("Begin"), "")
            items.insert(0, Item(label, partial(flow.return_to, campaign), note))
        self._menus.replace(Title(items, self._preferences.inks))

    def pause(self) -> None:
        flow, menus = self._flow, self._menus
        assert flow.session
        chamber, hint = flow.session.chamber, flow.session.world.level.about.hint
        solution = chamber.path.with_suffix(".solution")
        key_names = self._preferences.picture()["key_names"]
        helps = [Item(_("Hint"), self._hint)] if hint or solution.is_file() else []
        items = [
            Item(_("Resume"), menus.pop),
            *helps,
            Item(_("Save"), flow.save, key_names["save"]),
            Item(_("Load"), self.load, key_names["load"]),
            Item(_("Restart chamber"), flow.restart),
            Item(_("Chambers"), self._chambers),
            Item(_("Settings"), self._settings),
            Item(_("Title screen"), self.title),
            Item(_("Quit"), self._quit),
        ]
        label = chamber.label or _("Paused")
        if chamber.label and not flow.in_campaign and not flow.authoring:
            label = _("{chamber}  ·  Free play").format(chamber=label)
        screen = Pause(label, chamber.title, "", items, menus.pop)
        keys = self._preferences.settings.keys
        screen.shortcuts = dict.fromkeys(keys["save"], flow.save) | dict.fromkeys(keys["load"], self.load)
        menus.replace(screen)

    def load(self) -> None:
        if save := self._flow.save_elsewhere():
            prose = _("You have no save in this chamber. Your last one is in {title}.")
            self._ask(
                _("Load"),
                save.title,
                prose.format(title=save.title),
                [Item(_("Load that save"), self._flow.load)],
            )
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
        prose = fill_keys(hint, self._preferences.picture()["key_names"]) or _(
            "This chamber has no written hint."
        )
        items = [Item(_("Back to the chamber"), menus.replace)]
        if (solution := chamber.path.with_suffix(".solution")).is_file():
            items.append(Item(_("Watch the solution"), partial(flow.demonstrate, solution)))
        menus.push(Pause(_("Hint"), chamber.title, prose, items, menus.pop))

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
            sentences.append(_("You left this chamber part-way through."))
            items.append(Item(_("Carry on"), partial(flow.return_to, left)))
            items.append(Item(_("Start over"), partial(flow.enter, chamber, None, left.in_campaign or None)))
        elsewhere = not places.campaign_is_at(chamber) and not places.campaign_can_move_to(chamber)
        if campaign and chamber.number and elsewhere:
            sentence = _("Your place in the campaign is in {title}.")
            sentences.append(sentence.format(title=campaign.chamber.title))
            if not left:
                items.append(Item(_("Play, and keep that place"), partial(flow.enter, chamber)))
            items.append(Item(_("Move the campaign here"), partial(flow.enter, chamber, None, True)))
        if items:
            self._ask(chamber.label or _("Free play"), chamber.title, " ".join(sentences), items)
        else:
            flow.enter(chamber)

    def _ask(self, label: str, title: str, prose: str, items: list[Item]) -> None:
        menus = self._menus
        menus.push(Pause(label, title, prose, [*items, Item(_("Cancel"), menus.pop)], menus.pop))

    def _settings(self) -> None:
        self._menus.push(SettingsScreen(self._preferences, self._menus.pop))

    def _credits(self) -> None:
        self._menus.push(Credits(self._preferences.inks(), self._menus.pop))

    def _card(self, result: Result, following: Chamber | None) -> None:
        buttons: list[Widget] = [Button(_("Play again"), self._flow.restart)]
        if following:
            buttons.insert(0, Button(_("Next chamber"), partial(self._flow.go_on, following)))
        else:
            buttons.append(Button(_("Chambers"), self._chambers))
        buttons.append(Button(_("Title screen"), self.title))
        self._menus.replace(Card(result, buttons, self._preferences.inks()))

    def _ending(self) -> None:
        best, campaign = self._flow.saves.progress.best, self._flow.library.campaign
        scores = [best[path.stem] for path in campaign if path.stem in best]
        chambers = ngettext("{done} of {count} chamber", "{done} of {count} chambers", len(campaign))
        summary = "  ·  ".join((
            chambers.format(done=len(scores), count=len(campaign)),
            clock(sum(score.seconds for score in scores)),
            portal_count(sum(score.portals for score in scores)),
        ))  # fmt: skip
        inks = self._preferences.inks()
        self._menus.replace(Ending(summary, inks, lambda: self._menus.replace(Credits(inks, self.title))))
