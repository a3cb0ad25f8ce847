"""Sentences that tell the player how to correct a setting in settings.toml."""

from functools import reduce

from game.messages import N_, _
from game.storage.settings import OPTIONS, Settings

# By the kind of setting: the advice for a wrong value, and for a line that does not parse.
_ADVICE = {
    "size": (
        N_('Make it a size such as "1280x720".'),
        N_('Give {name} once, as a size such as "1280x720".'),
    ),
    "integer": (
        N_("Make it a whole number from {low:g} to {high:g}."),
        N_("Give {name} once, as a whole number from {low:g} to {high:g}."),
    ),
    "number": (
        N_("Make it a number from {low:g} to {high:g}."),
        N_("Give {name} once, as a number from {low:g} to {high:g}."),
    ),
    "choice": (N_("Make it {choices}."), N_("Give {name} once, as {choices}.")),
    "boolean": (N_("Make it true or false."), N_("Give {name} once, as true or false.")),
}


def advice(name: str, bad_line: bool = False) -> str:
    option = OPTIONS[name]
    fields: dict[str, object] = {"name": name}
    if name == "window_size":
        kind = "size"
    elif option.limits:
        kind = "integer" if isinstance(getattr(Settings, name), int) else "number"
        fields |= {"low": option.limits[0], "high": option.limits[1]}
    elif option.choices:
        kind = "choice"
        fields["choices"] = reduce(_either, (f'"{choice}"' for choice in option.choices))
    else:
        kind = "boolean"
    return _(_ADVICE[kind][bad_line]).format(**fields)


def _either(one: str, another: str) -> str:
    return _("{one} or {another}").format(one=one, another=another)
