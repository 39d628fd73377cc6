"""Words in both languages."""

from typing import NamedTuple


class Text(NamedTuple):
    zh: str
    en: str

    def say(self, lang: str = "both", separator: str = " ") -> str:
        if lang == "zh" or self.zh == self.en:
            return self.zh
        return self.en if lang == "en" else f"{self.zh}{separator}{self.en}"

    def format(self, *args: object) -> "Text":
        """Fill `{}` fields; a Text argument gives each language its own half."""
        return Text(
            self.zh.format(*(a.zh if isinstance(a, Text) else a for a in args)),
            self.en.format(*(a.en if isinstance(a, Text) else a for a in args)),
        )
