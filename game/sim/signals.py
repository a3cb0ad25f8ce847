"""The wiring between elements: a signal is on while any element that sends it is."""

from collections.abc import Iterable


class Signals:
    def __init__(self, sent: Iterable[str]) -> None:
        self._senders_on: dict[str, set[str]] = {word: set() for word in sent}

    def send(self, word: str, sender: str, on: bool) -> None:
        if on:
            self._senders_on[word].add(sender)
        else:
            self._senders_on[word].discard(sender)

    def is_on(self, word: str) -> bool:
        return bool(self._senders_on.get(word))

    def any_on(self, words: Iterable[str]) -> bool:
        return any(map(self.is_on, words))

    def has_sender(self, word: str) -> bool:
        return word in self._senders_on
