"""WeasyPrint, with calcbook's fonts, and able to fetch only the report's assets."""

import mimetypes
import os
import re
import weakref
from contextlib import AbstractContextManager
from typing import Any
from urllib.parse import unquote

from calcbook.pdf import fonts, scratch
from calcbook.pdf.assets import Assets
from calcbook.pdf.mishaps import listening
from calcbook.pdf.pango import import_weasyprint
from calcbook.pdf.rules import Stylesheet, lean
from calcbook.pdf.templating import Templates

# A reserved name that no server has. It only gives relative addresses something to be relative to.
BASE = "https://calcbook.invalid/"
STYLESHEETS = ("blocks.css", "drawings.css", "report.css", "custom.css")
_BETWEEN_BLOCKS = re.compile(r"(</?div[^>]*>) *\n[ \n]*(?=</?div)")
"""White space that shows nothing, and of which WeasyPrint would make a box."""


def font_faces(names: list[str], base: str = BASE) -> str:
    rule = '@font-face {{ font-family: "{}"; font-weight: {}; font-style: {}; src: url({}@fonts/{}); }}'
    sources = ((name, fonts.SOURCES[name]) for name in names)
    return "\n".join(
        rule.format(s.family, s.weight, "italic" if s.italic else "normal", base, name) for name, s in sources
    )


class Engine:
    """One for each process: WeasyPrint's memory grows with each new font configuration."""

    def __init__(self, assets: Assets) -> None:
        self.weasyprint, self.templates = import_weasyprint(), Templates(assets)
        self.font_config = self.weasyprint.text.fonts.FontConfiguration()
        # WeasyPrint's own folder would be left to the collector, which does not run at exit.
        self.folder = self.font_config._folder = scratch.make()
        self.close = weakref.finalize(self, scratch.remove, self.folder)
        # calcbook's own drawings are parts of formulas.
        self.needed = {name for name in assets.files if f"calcbook/{name.removeprefix('calcbook/')}" in assets.files}
        self.needed |= {source.family for source in fonts.SOURCES.values()}
        self.refused: set[str] = set()
        self.loaded: list[str] = []
        self.fetcher = self._fetcher(assets)
        self._load([name for name in fonts.SOURCES if name not in fonts.FALLBACKS])
        sources = (self.templates.source(name) for name in STYLESHEETS)
        self.stylesheets = [Stylesheet(source, self._css) for source in sources if source]
        # A firm's styles may use margin boxes, fixed boxes or markers.
        self.only_ours = not assets.overrides(
            *(n for n in assets.files if not n.startswith("calcbook/") and n.endswith((".css", ".html")))
        )

    def renew(self) -> bool:
        """Mark the fonts' folder as in use; False if it has been cleared away."""
        try:
            os.utime(self.folder)
        except OSError:
            return False
        return True

    def _fetcher(self, assets: Assets) -> Any:
        urls, refused = self.weasyprint.urls, self.refused

        class Fetcher(urls.URLFetcher):  # type: ignore[misc, name-defined]
            def fetch(self, url: str, headers: Any = None) -> Any:
                name = unquote(url.removeprefix(BASE)) if url.startswith(BASE) else ""
                if url.startswith("data:"):
                    return super().fetch(url, headers)
                if name.removeprefix("@fonts/") in fonts.SOURCES:
                    return urls.URLFetcherResponse(url, fonts.font_bytes(name.removeprefix("@fonts/")))
                if name not in assets.files:
                    refused.add(name or url)
                    raise ValueError("not one of the report's files")
                kind = {"svg": "image/svg+xml", "css": "text/css"}.get(name.rpartition(".")[2]) or mimetypes.guess_type(
                    name
                )[0]
                return urls.URLFetcherResponse(
                    url, assets.files[name], {"Content-Type": kind or "application/octet-stream"}
                )

        return Fetcher(allowed_protocols=("data",))

    def _css(self, source: str, **options: Any) -> Any:
        with self.listening():
            try:
                return self.weasyprint.CSS(
                    string=source, base_url=BASE, url_fetcher=self.fetcher, font_config=self.font_config, **options
                )
            except BaseException as error:
                # WeasyPrint would take a font's half-written file for a loaded font.
                self.close()
                if isinstance(error, OSError):
                    raise scratch.unwritable(self.folder.parent, error) from None
                raise

    def _load(self, names: list[str]) -> None:
        if names := [name for name in names if name not in self.loaded]:
            # Read first, as WeasyPrint would drop the reason why one cannot be.
            for name in names:
                fonts.font_bytes(name)
            self._css(font_faces(names))
            self.loaded += names

    def listening(self) -> AbstractContextManager[None]:
        """Around all that WeasyPrint does, painting included."""
        return listening(BASE, self.needed, self.refused)

    def _parsed(self, html: str) -> tuple[Any, list[Any]]:
        """The document, and the stylesheets for it."""
        self._load(sorted({glyph.font for character in set(html) if (glyph := fonts.find_glyph(character))}))
        page = self.weasyprint.HTML(string=html, base_url=BASE, url_fetcher=self.fetcher)
        classes = {name for element in page.etree_element.iter() for name in element.get("class", "").split()}
        return page, [sheet.for_classes(classes) for sheet in self.stylesheets]

    def render(self, html: str, styled: bool = True) -> Any:
        page, stylesheets = self._parsed(html)
        with self.listening():
            return page.render(font_config=self.font_config, stylesheets=stylesheets if styled else [])

    def bare_pages(self, html: str) -> list[Any]:
        """The pages of `render`, without the margin boxes, fixed boxes and markers that our own templates never use."""
        weasyprint, (page, stylesheets) = self.weasyprint, self._parsed(_BETWEEN_BLOCKS.sub(r"\1", html))
        defaults = list(map(lean, page._ua_stylesheets()))
        page._ua_stylesheets = lambda forms: defaults
        counters, options = (
            weasyprint.css.counters.CounterStyle(),
            weasyprint.DEFAULT_OPTIONS | {"stylesheets": stylesheets},
        )
        with self.listening():
            context = weasyprint.Document._build_layout_context(page, self.font_config, counters, {}, options)
            root = weasyprint.formatting_structure.build.build_formatting_structure(
                page.etree_element,
                context.style_for,
                context.get_image_from_uri,
                BASE,
                context.target_collector,
                counters,
                context.footnotes,
            )
            weasyprint.layout.initialize_page_maker(context, root)
            boxes = list(weasyprint.layout.make_all_pages(context, root, page, []))
            for box in boxes:
                box.children = box.children[:1]
                weasyprint.layout.layout_backgrounds(box, context.get_image_from_uri)
            return list(map(weasyprint.Page, boxes))
