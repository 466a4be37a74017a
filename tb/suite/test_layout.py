"""The RTL's folders are layers, and its lists of files are whole."""

import re

from flows import lists
from helpers import LISTED, PUBLIC, ROOT, RTL, VERILOG

LAYERS = list(dict.fromkeys(ROOT / path.parent for path in LISTED))


def test_the_file_list_names_every_module_once():
    modules = {path.relative_to(ROOT) for path in ROOT.glob("rtl/**/*.v")}
    assert sorted(LISTED) == sorted(modules - {lists.RTL / "rsqrt_private.v"})


def test_the_other_lists_follow_from_it():
    stale = [path for path, text in lists.texts().items() if path.read_text() != text]
    assert stale == [], "run `make lists`"


def test_only_the_public_modules_are_at_the_top():
    assert {path.stem for path in RTL} == {*PUBLIC, "rsqrt_private"}


def test_a_layer_uses_only_those_below_it():
    files = {path.stem: path for path in VERILOG}
    assert len(files) == len(VERILOG)
    uses = [
        (path, files[name])
        for path in VERILOG
        for name in re.findall(
            r"\brsqrt_\w+(?=\.vh?\"| +[#\w])", re.sub("//.*", "", path.read_text())
        )
        if name in files
    ]
    upward = [(a.name, b.name) for a, b in uses if LAYERS.index(a.parent) < LAYERS.index(b.parent)]
    assert len(uses) > 300 and upward == []


def test_no_folder_of_sources_has_more_than_20_parts():
    """A C file and its header are one part."""
    roots = [ROOT / name for name in ("rtl", "cmodel", "sim/flows")]
    parts = {}
    for path in (path for root in roots for path in root.rglob("*.*")):
        if "__pycache__" not in path.parts:
            parts.setdefault(path.parent, set()).add(path.stem)
    assert {folder: len(names) for folder, names in parts.items() if len(names) > 20} == {}
