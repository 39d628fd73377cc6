import pytest
import uharfbuzz as hb

from calcbook.pdf import fonts


@pytest.mark.parametrize(("bold", "text"), [(False, "Wi1.−√×柱鋼堃"), (True, "Wi1.−√×柱鋼")])
def test_values_are_measured_as_the_font_that_is_laid_out_and_embedded_has_them(bold, text):
    for character in text:
        glyph = fonts.find_glyph(character, bold)
        whole, part = (
            hb.Font(hb.Face(data)) for data in (fonts.font_bytes(glyph.font), fonts.instance(glyph.font, [glyph.id]))
        )
        assert whole.get_nominal_glyph(ord(character)) == glyph.id
        assert [font.get_glyph_h_advance(glyph.id) / font.face.upem for font in (whole, part)] == [glyph.width] * 2
        assert whole.get_glyph_extents(glyph.id) == part.get_glyph_extents(glyph.id)
