"""The layouts of a report's forms: recalled from the cache, or else laid out by the workers."""

from collections.abc import Callable, Iterable, Mapping

from calcbook.build.cache import Store
from calcbook.build.workers import Progress, Workers
from calcbook.pdf.assets import Assets
from calcbook.pdf.blocks import Form
from calcbook.pdf.geometry import Frame, Layout
from calcbook.pdf.layout import lay_out, lay_out_frame

_PER_TASK, _FEW = 40, 150
FRAME = "frame"
"""The frame's key in the store."""


class Forms:
    """`refused` holds the addresses that their templates asked for and did not get."""

    def __init__(self, assets: Assets, store: Store, workers: Workers, progress: Progress) -> None:
        self._assets, self._store, self._workers, self._progress = assets, store, workers, progress
        self.known: dict[str, Form] = {}
        self.layouts: dict[str, Layout] = {}
        self.refused: set[str] = set()

    def recall(self, key: str) -> bool:
        if key not in self.layouts and (found := self._store.get(key)):
            self.known[key], self.layouts[key], refused = found
            self.refused |= refused
        return key in self.layouts

    def begin(self, forms: Mapping[str, Form]) -> Callable[[], None]:
        """Set the other processes to those that are new. Returns what finishes them."""
        wanted = [key for key in forms if key not in self.known and not self.recall(key)]
        self.known |= forms
        # Forms of one template share most of their styles, which WeasyPrint then works out once.
        wanted.sort(key=lambda key: forms[key].template)
        tasks = [wanted[start : start + _PER_TASK] for start in range(0, len(wanted), _PER_TASK)]
        made = self._workers.map(
            lay_out, ((self._assets, [forms[key] for key in keys]) for keys in tasks), len(wanted) < _FEW
        )

        def finish() -> None:
            for done, (keys, (layouts, refused)) in enumerate(zip(tasks, made, strict=True), 1):
                self.refused |= refused
                for key, layout in zip(keys, layouts, strict=True):
                    self.layouts[key] = layout
                    self._store.put(key, (forms[key], layout, refused))
                self._progress("Laying out the forms", done, len(tasks))

        return finish

    def lay_out(self, forms: Mapping[str, Form]) -> None:
        self.begin(forms)()

    def frame(self) -> Frame:
        framed: tuple[Frame, set[str]] | None = self._store.get(FRAME)
        if framed is None:
            framed = lay_out_frame(self._assets)
            self._store.put(FRAME, framed)
        self.refused |= framed[1]
        return framed[0]

    def bare(self, keys: Iterable[str]) -> dict[str, Layout]:
        """Without their drawings, which only the binding needs."""
        return {key: self.layouts[key]._replace(drawing=None, glyphs={}, fonts={}) for key in keys}  # type: ignore[arg-type]
