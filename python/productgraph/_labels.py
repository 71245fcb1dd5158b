"""The texts by which pgl knows the caller's labels, and the way back from them."""

import re
import unicodedata
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property

import pandas as pd

_BLANKS = re.compile(r"[\s\x00-\x1f\ud800-\udfff\u180e\u200b\ufeff]+")
_SYNTAX = re.compile(r'[,:=&|<>^%"]')


def _text(label: object) -> str:
    """Returns a text that pgl keeps as it is, except that it may put an apostrophe in front."""
    text = ", ".join(map(str, label)) if isinstance(label, tuple) else str(label)
    return unicodedata.normalize("NFC", _BLANKS.sub(" ", text)).lstrip("' ").rstrip()


def name_text(name: Hashable) -> str:
    """Returns the name of an axis without what has a meaning in an option, or to cmd.exe."""
    return _SYNTAX.sub("_", _text(name)) or "_"


@dataclass(frozen=True)
class Labels:
    """The labels of one key, such as a column or a dimension."""

    index: pd.Index

    @cached_property
    def texts(self) -> list[str]:
        """One text for each label, and no two alike."""
        index = self.index
        if isinstance(index, pd.PeriodIndex):
            index = index.to_timestamp()
        if isinstance(index, pd.DatetimeIndex):
            index = index.astype(str)
        distinct: dict[str, None] = {}
        for position, text in enumerate(map(_text, index)):
            while not text or text in distinct:
                text += f"#{position}"
            distinct[text] = None
        return list(distinct)

    def encode(self, labels: Iterable[Hashable]) -> list[str]:
        """Returns the texts of some labels. pgl itself judges any that are not among these."""
        known = dict(zip(self.index, self.texts, strict=True))
        return [known.get(label, _text(label)) for label in labels]

    def decode(self, texts: pd.Series, part: str = "") -> pd.Index:
        """Returns the labels for texts in a result, which may be of a part or a step of a time."""
        if part == "date":
            return pd.Index([pd.Timestamp(text).date() for text in texts])
        if part.isalpha():
            return pd.Index(texts.astype(int).to_numpy())
        positions = pd.Index(self.texts).get_indexer(texts.str.lstrip("'"))
        if (positions >= 0).all():
            return self.index.take(positions)
        # pgl has made times of its own, by rounding or for absent rows.
        times = [pd.Timestamp(text) for text in texts]
        zone = getattr(self.index[0], "tzinfo", None)
        return pd.Index([time.tz_convert(zone) for time in times] if zone else times)
