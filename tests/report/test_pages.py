"""What holds on every page of a built PDF, read back as a plan checker would read it."""

import re

import pikepdf
import pytest

import calcbook
from calcbook.pdf import fonts
from tests.helpers.calculator import agrees, sums_in
from tests.helpers.pdfs import Char, outside_margins, overlaps, read_pages, squeezed, text_of, value_lines
from tests.helpers.projects import write
from tests.helpers.reports import varied

CHINESE = "[\u3000-\u9fff\uff00-\uffef]"


VARIANTS = {
    ("both", "kgf"): {"src_code": "2021-draft"},
    ("both", "si"): {"compare": ["methods", "2021-draft"]},
    ("zh", "kgf"): {"method": "steel-code"},
    ("zh", "si"): {"method": "concrete-code", "compare": ["2021-draft"]},
    ("en", "kgf"): {"concrete_code": "2011", "compare": ["methods"]},
    ("en", "si"): {"stiffness": "Ilb", "deflection_total": 240},
}


# A report's tests stay on one worker, so that it is built and parsed once; so do a language's, which share forms.
REPORTS = [
    pytest.param(name, marks=pytest.mark.xdist_group(name[0] if name in VARIANTS else "both"))
    for name in ("tower", *VARIANTS, "rcs-frame", "example-8")
]


@pytest.fixture(scope="module", params=REPORTS, ids=str)
def report(request, tmp_path_factory, example):
    """The language, the build and its pages."""
    if request.param in VARIANTS:
        (lang, units), folder = request.param, tmp_path_factory.mktemp("report")
        built = calcbook.build(
            write(folder, **varied(units=units, **VARIANTS[request.param])), folder / "out", lang=lang
        )
    else:
        lang, built = "both", example(request.param)
    return lang, built, read_pages(built.pdf)


def test_every_substituted_line_gives_its_printed_result(report):
    sums = [pair for page in report[2] for line in value_lines(page) for pair in sums_in(line)]
    assert len(sums) > 2 * len(report[2])
    assert [pair for pair in sums if not agrees(*pair)] == []


def test_no_text_leaves_the_margins_or_overlaps_other_text(report):
    assert {
        number: found[:3]
        for number, page in enumerate(report[2], 1)
        if (found := outside_margins(page) or overlaps(page))
    } == {}


def test_the_search_for_overlaps_finds_them():
    def char(text, x, y, width=5):
        return Char(text, x, y, width, 10, True, "", ())

    wide, covered = char("W", 0, 0, 50), char("c", 40, 2)
    clear = [char("x", 5 * n, 20) for n in range(12)]
    assert overlaps([covered, *clear, wide]) == [(covered, wide)]
    for y in range(-25, 25):
        lower, upper, above = char("a", 0, y), char("b", 2, y + 5), char("c", 2, y + 11)
        assert overlaps([lower, upper, above]) == [(lower, upper)]


def least_size(char):
    return 4 if "Serif" in char.font else 6.99


def test_no_glyph_is_missing_and_nothing_is_too_small_to_read(report):
    _, built, pages = report
    assert built.warnings == []
    chars = [char for page in pages for char in page if char.text.strip()]
    assert [char for char in chars if char.text == fonts.REPLACEMENT or char.text.startswith("(cid")] == []
    # Only formulas are in the serif face, and only their subscripts and superscripts are smaller.
    small = {
        number: text_of(c for c in page if c.size < least_size(c) and c.text.strip())
        for number, page in enumerate(pages, 1)
    }
    assert {number: text[:60] for number, text in small.items() if text} == {}


def test_fonts_are_embedded_once_with_taiwan_glyph_forms(report):
    with pikepdf.open(report[1].pdf) as pdf:
        assert pdf.check_pdf_syntax() == []
        descriptors = [
            item
            for item in pdf.objects
            if isinstance(item, pikepdf.Dictionary) and item.get("/Type") == "/FontDescriptor"
        ]
        names = [str(item.FontName).partition("+")[2] for item in descriptors if item.FontFile2.read_bytes()]
    assert len(names) == len(set(names)) == len(descriptors) >= 4
    assert all("NotoSansTC" in char.font for page in report[2] for char in page if re.match(CHINESE, char.text))


def test_every_page_has_its_running_heads(report):
    lang, built, pages = report
    for number, page in enumerate(pages, 1):
        text = squeezed(text_of(page))
        assert (f"第{number}頁，共{built.pages}頁" if lang == "zh" else f"Page{number}of{built.pages}") in text
        assert built.results.project.fingerprint in text


def test_bookmarks_links_and_page_numbers_land_on_the_right_pages(report):
    _, built, pages = report
    texts = [squeezed(text_of(page)) for page in pages]
    with pikepdf.open(built.pdf) as pdf, pdf.open_outline() as outline:
        numbers = {page.objgen: number for number, page in enumerate(pdf.pages)}
        marks, seen = list(outline.root), 0
        while marks:
            mark = marks.pop()
            marks += mark.children
            assert squeezed(mark.title) in texts[numbers[mark.destination[0].objgen]]
        for number, page in enumerate(pdf.pages):
            for link in page.get("/Annots", []):
                left, bottom, right, top = map(float, link.Rect)
                label = squeezed(
                    text_of(c for c in pages[number] if left - 0.1 <= c.x < right - 0.1 and bottom <= c.y <= top)
                )
                target = numbers[link.Dest[0].objgen]
                if label.isdigit():
                    assert int(label) == target + 1
                    seen += 1
                elif number == 1 or "/" in label:
                    assert label in texts[target]
    assert seen > 15


def test_no_label_is_left_untranslated(report):
    lang, _, pages = report
    text = " ".join(text_of(page) for page in pages)
    if lang == "en":
        assert re.findall(CHINESE, text) == []
    elif lang == "zh":
        # What is left are symbols, the names of input cells, and the titles of foreign documents.
        prose = re.sub(r"[A-Z]\w+( for \w+| [A-Z]\w+)+|\w+ 表|之 \w+ 欄", "", text)
        assert (
            re.findall(r"\b(?:[Tt]he|of|and|with|[Ss]trength|[Ss]teel|Ratio|Page|Column|Shear|when|OK)\b", prose) == []
        )
    else:
        assert "鋼骨部分之標稱受壓強度" in text or "RCS" in text
        assert "Design basis" in text
