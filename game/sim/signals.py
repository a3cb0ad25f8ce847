"""The wiring between elements: a signal is on while any element that sends it is, or while all are."""

from collections import Counter
from collections.abc import Iterable


class Signals:
    def __init__(self, sent: Iterable[str]) -> None:
        """`sent` has a word once for each element that sends it."""
        self._senders = Counter(sent)
        self._senders_on: dict[str, set[str]] = {word: set() for word in self._senders}
        self._needed: dict[str, int] = {}
        self.changes = 0  # How many times any sender has turned on or off.

    def require_all(self, word: str) -> None:
        self._needed[word] = max(self._senders[word], 1)

    def send(self, word: str, sender: str, on: bool) -> None:
        if on != (sender in self._senders_on[word]):
            self._senders_on[word] ^= {sender}
            self.changes += 1

    def is_on(self, word: str) -> bool:
        return len(self._senders_on.get(word, ())) >= self._needed.get(word, 1)

    def any_on(self, words: Iterable[str]) -> bool:
        return any(map(self.is_on, words))

    def has_sender(self, word: str) -> bool:
        return word in self._senders_on
