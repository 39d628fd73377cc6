"""WeasyPrint lays out each distinct form once in a run, whichever test, project or worker asks first.

This stands below calcbook's own cache and shares no key with it: a layout is known by the very HTML, stylesheets and
images that WeasyPrint would be given. So templates still run, and a stale entry in calcbook's cache still shows.
"""

import hashlib
import os
import pickle
from pathlib import Path

from calcbook.pdf.layout import lay_out
from calcbook.pdf.templating import Templates

FOLDER = "CALCBOOK_TEST_LAYOUTS"


_compiled = {}


def _templates(assets):
    return _compiled.get(assets.key) or _compiled.setdefault(assets.key, Templates(assets))


def lay_out_once(assets, forms):
    templates, folder, refused = _templates(assets), Path(os.environ[FOLDER]), set()
    rest = repr(
        [
            (name, hashlib.sha256(data).digest())
            for name, data in sorted(assets.files.items())
            if not name.endswith(".html")
        ]
    )
    pages = (templates.document([[templates.block(form)]]) for form in forms)
    files = [folder / hashlib.sha256((rest + page).encode()).hexdigest() for page in pages]
    layouts = {file: pickle.loads(file.read_bytes()) for file in files if file.exists()}
    if new := {file: form for file, form in zip(files, forms, strict=True) if file not in layouts}:
        made, refused = lay_out(assets, list(new.values()))
        for file, layout in zip(new, made, strict=True):
            layouts[file] = layout
            # A refusal is learnt only by laying out.
            if not refused:
                draft = file.with_suffix(f".{os.getpid()}")
                draft.write_bytes(pickle.dumps(layout))
                draft.replace(file)
    return [layouts[file] for file in files], refused
