"""Signals between elements: who sends, who hears, and joining them up."""

from itertools import count

import bpy

from .elements import element_name, type_of, word_of


def elements() -> list[bpy.types.Object]:
    return [each for each in bpy.context.scene.objects if type_of(each)]


def role(thing: bpy.types.Object) -> str:
    kind = type_of(thing)
    return kind.word if kind else ""


def sent_by(thing: bpy.types.Object) -> set[str]:
    words = {word_of(thing)} if role(thing) == "sends" else set()
    if kind := type_of(thing):
        words.update(word for each in kind.properties if each.sends for word in _signals_in(thing, each.name))
    return words - {""}


def heard_by(thing: bpy.types.Object) -> set[str]:
    words = {word_of(thing)} if role(thing) == "hears" else set()
    for name in _lists_of(thing):
        words.update(_signals_in(thing, name))
    return words - {""}


def signals() -> list[str]:
    return sorted({word for each in elements() for word in sent_by(each) | heard_by(each)})


def links(thing: bpy.types.Object) -> list[tuple[str, bpy.types.Object]]:
    """Each element that it is joined to, and how."""
    found = []
    for other in (each for each in elements() if each != thing):
        if sent_by(thing) & heard_by(other):
            found.append(("Works", other))
        if heard_by(thing) & sent_by(other):
            found.append(("Worked by", other))
        if role(thing) == role(other) == "pairs" and word_of(thing) == word_of(other):
            found.append(("Leads to", other))
    return found


def set_word(thing: bpy.types.Object, word: str) -> None:
    if kind := type_of(thing):
        thing.name = element_name(kind.name, word)


def wire(chosen: list[bpy.types.Object], active: bpy.types.Object | None) -> None:
    """Senders work the listeners among `chosen`, or else the active logic element. Two gates alone pair."""
    gates = [each for each in chosen if role(each) == "pairs"]
    senders = [each for each in chosen if role(each) == "sends"]
    listeners = [each for each in chosen if role(each) == "hears"]
    if len(gates) == 2 and not senders:
        _share_word(gates, "pair")
    elif senders and (listeners or gates):
        word = _share_word(senders + listeners, "signal")
        for gate in gates:
            _listen(gate, word)
    else:
        logic = [each for each in senders if _lists_of(each)]
        if len(senders) < 2 or not logic:
            raise ValueError("Select a control and what it should work, or two gates.")
        target = active if active in logic else logic[0]
        for sender in senders:
            if sender != target:
                _listen(target, _share_word([sender], "signal"))


def _lists_of(thing: bpy.types.Object) -> list[str]:
    """Its properties that list signals."""
    kind = type_of(thing)
    return [each.name for each in kind.properties if each.hears] if kind else []


def _signals_in(thing: bpy.types.Object, name: str) -> list[str]:
    return str(thing.get(name, "")).casefold().replace(",", " ").split()


def _listen(thing: bpy.types.Object, word: str) -> None:
    name = _lists_of(thing)[0]
    thing[name] = " ".join(dict.fromkeys([*_signals_in(thing, name), word]))


def _share_word(things: list[bpy.types.Object], stem: str) -> str:
    """The first word that any of them has, or else a new one."""
    taken = {word_of(each) for each in elements()} | set(signals())
    fresh = (f"{stem}{number}" for number in count(1))
    word = next(filter(None, map(word_of, things)), "") or next(each for each in fresh if each not in taken)
    for thing in things:
        set_word(thing, word)
    return word
