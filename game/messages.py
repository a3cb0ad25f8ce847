"""The catalogue that all text for players comes from. Each message is a whole sentence or label.

Mark a message with `_` where it is shown, or with `N_` where it is only defined and is translated later.
Values go in through named fields, as in `_("Saved {title}.").format(title=title)`.
"""

from gettext import NullTranslations

_catalogue = NullTranslations()


def use_catalogue(catalogue: NullTranslations) -> None:
    global _catalogue
    _catalogue = catalogue


def _(message: str) -> str:
    return _catalogue.gettext(message) if message else ""  # gettext keeps its own header under "".


def ngettext(singular: str, plural: str, count: int) -> str:
    return _catalogue.ngettext(singular, plural, count)


def pgettext(context: str, message: str) -> str:
    """For an English word that has two meanings in the game."""
    return _catalogue.pgettext(context, message)


def N_(message: str) -> str:
    return message
