"""The parameters to tune, and their values."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean, geometric_mean

from .index import parse_number

Setting = dict[str, float]


@dataclass(frozen=True)
class Span:
    """The values that one parameter may take."""

    name: str
    low: float
    high: float

    @property
    def is_whole(self) -> bool:
        return isinstance(self.low, int) and isinstance(self.high, int)

    @property
    def is_logarithmic(self) -> bool:
        return self.low > 0

    def rounded(self, value: float) -> float:
        if self.is_whole:
            return round(value)
        return min(max(float(f"{value:.3g}"), self.low), self.high)

    def centre(self, values: Sequence[float]) -> float:
        return self.rounded(geometric_mean(values) if self.is_logarithmic else fmean(values))


def parse_span(text: str) -> Span:
    match = re.fullmatch(r"([^=]+)=(.+)\.\.(.+)", text)
    if not match:
        raise ValueError("expected NAME=LOW..HIGH")
    span = Span(match[1], parse_number(match[2]), parse_number(match[3]))
    if not 0 <= span.low < span.high < float("inf"):
        raise ValueError("expected 0 <= LOW < HIGH")
    return span


def as_flags(setting: Setting) -> list[str]:
    return [word for name, value in setting.items() for word in ("--param", f"{name}={value}")]
