"""The form's edits reach the text and change nothing else. Expected texts are written by hand."""

import copy
import json
import random
import re

import pytest
import yaml

from checker.reading import schemas
from checker.reading.document import parse
from checker.render.reference import starter
from checker.web.page import _form_schema
from checker.web.page.editing import COMMENT, SHARED, Uneditable, edited, typed_data
from checker.web.page.jobs import state
from checker.web.policy import Posted, load_policy
from tests.support import EXAMPLES, ROOT

CASES = {
    "a value": ("a:   4 mm  # why\nb: x\n", ("a",), "5 mm", "a:   5 mm  # why\nb: x\n", []),
    "after wide letters": ("a: {é😀: 1, b: 2}\n", ("a", "b"), "3", "a: {é😀: 1, b: 3}\n", []),
    "an empty value": ("a:  # why\nb: x\n", ("a",), "5", "a: 5  # why\nb: x\n", []),
    "a folded text": ("a: >-\n  one\n  two\n\nb: x\n", ("a",), "three", "a: three\n\nb: x\n", []),
    "text like YAML": ("a: x\n", ("a",), "#10-24, b: *c", 'a: "#10-24, b: *c"\n', []),
    "a steel's number": ("a: x\n", ("a",), "1.0570", 'a: "1.0570"\n', []),
    "a new field": ("a:\n  b: 1  # why\nc: 2\n", ("a", "d", "e"), "3", "a:\n  b: 1  # why\n  d: {e: 3}\nc: 2\n", []),
    "a first item": ("a: []\n", ("a", 0), {"id": "k", "type": "key"}, "a:\n  - id: k\n    type: key\n", []),
    "no first field": ("a:\n- b: 1\n  c: 2\n", ("a", 0, "b"), None, "a:\n- c: 2\n", []),
    "no item": ("a:\n- 1  # one\n- 2  # two\n", ("a", 0), None, "a:\n- 2  # two\n", [COMMENT]),
    "no last item": ("a:\n- 1\nb: 2\n", ("a", 0), None, "a: []\nb: 2\n", []),
    "an alias": ("a: &d 4\nb: *d\n", ("b",), "5", "a: &d 4\nb: 5\n", []),
    "an anchor": ("a: &d 4\nb: *d  # same\n", ("a",), "5", "a: 5\nb: 4  # same\n", [SHARED]),
    "merged from": ("a: &m {x: 1}\nb: {<<: *m}\n", ("a", "x"), "2", "a: &m {x: 2}\nb: {<<: *m, x: 1}\n", [SHARED]),
    "merged into": ("a: &m {x: 1}\nb: {<<: *m}\n", ("b", "x"), "2", "a: &m {x: 1}\nb: {<<: *m, x: 2}\n", []),
    "JSON's pairs": ('{"a": "\\ud83d\\ude00",\t"b": 1}', ("b",), "2", '{"a": "\\ud83d\\ude00",\t"b": 2}', []),
    "JSON": ('{\n  "a": "1 in"\n}', ("b",), "2 in", '{\n  "a": "1 in",\n  "b": "2 in"\n}', []),
}


@pytest.mark.parametrize("name", CASES)
def test_edit_keeps_the_rest_of_the_text(name):
    before, path, value, after, notices = CASES[name]
    assert edited(before, path, value) == (after, notices)


@pytest.mark.parametrize(
    ("text", "path"), [("a: [", ("a",)), ("a: 1", ("a", "b")), ("a: [1]", ("a", 5)), ("x", ("a",))]
)
def test_edit_that_does_not_fit_is_refused(text, path):
    with pytest.raises(Uneditable):
        edited(text, path, "1")


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.name)
def test_random_edits_change_only_their_own_field(file):
    """Against the same edit made to plain dictionaries and lists."""
    chance, text = random.Random(1), file.read_text(encoding="utf-8")
    values = [
        None,
        None,
        None,
        "7 mm",
        "",
        "a: b # c",
        "null",
        "two\nlines",
        {"min": "1 N", "max": "2.50"},
        [{"x": "1"}],
    ]
    for _ in range(25):
        document = parse(text, "")
        path, value = chance.choice([path for path in document.values if path]), chance.choice(values)
        holder = wanted = typed_data(document)
        for key in path[:-1]:
            holder = holder[key]
        if value is None:
            del holder[path[-1]]
        else:
            holder[path[-1]] = copy.deepcopy(value)
        before, (text, notices) = text, edited(text, path, value)
        assert typed_data(parse(text, "")) == wanted, (path, value)
        assert COMMENT in notices or all(comment in text for comment in re.findall(r"(?m)(?:^|  )#.*", before))
        assert file.suffix != ".json" or json.loads(text)


def test_removing_an_anchored_component_leaves_the_others_as_they_were():
    """Against PyYAML's own reading of the merges."""
    text = (ROOT / "examples/gearbox.yaml").read_text(encoding="utf-8")
    wanted = yaml.safe_load(text)
    index = next(index for index, component in enumerate(wanted["components"]) if component["id"] == "motor-key")
    del wanted["components"][index]
    after, notices = edited(text, ("components", index), None)
    assert (yaml.safe_load(after), notices) == (wanted, [SHARED])


def answer(text, *edits):
    return json.loads(state(load_policy(), Posted(json.dumps({"text": text, "edits": edits}).encode(), "design.yaml")))


def test_every_starter_is_written_as_the_schema_gives_it():
    for name in schemas.component_types():
        text, _ = edited("components: []\n", ("components", 0), _form_schema(name)["examples"][0])
        assert "review" in answer(text) or "x-companions" in schemas.schema(name)
        assert typed_data(parse(text, "")) == typed_data(
            parse(json.dumps({"components": schemas.schema(name)["examples"][:1]}), "")
        )


def test_errors_and_findings_name_their_fields():
    shaft = "components:\n- {id: s, type: shaft, segments: [{length: 5 kg}], colour: red}\n"
    segment = ["components", 0, "segments", 0]
    paths = [path for error in answer(shaft)["errors"] for path in error["paths"]]
    assert paths == [[*segment, "diameter"], [*segment, "length"], ["components", 0, "colour"]]
    keys = "components:\n- &k {id: a, type: key, shaft_diameter: 40 mm, length: 45 mm}\n- {<<: *k, id: b}\n"
    found = {(x["component"], x["rule"]): x["paths"] for x in answer(keys)["review"]["findings"]}
    assert found["b", "key.min-length"] == [["components", 1, "length"]]
    assert found["b", "key.shear"][0][:2] == ["components", 1]


@pytest.mark.parametrize(
    ("old", "new"), [("45 mm", "50 mm"), ("'45 ± 0.1 mm'", "'56 ± 0.1 mm'"), ("&l 45 mm", "&l 50 mm")]
)
def test_fix_replaces_the_number_alone(old, new):
    """The least length is 1.25 × 40 mm, and the standard lengths from there are 50 and 56 mm."""
    key = "components: [{id: é😀, type: key, shaft_diameter: 40 mm, length: %s}]"
    (splice,) = answer(text := key % old)["review"]["findings"][0]["splices"]
    start = splice["column"] - 1
    assert text[:start] + splice["text"] + text[start + splice["width"] :] == key % new


def test_refused_edit_is_reported_and_the_text_is_kept():
    got = answer("name: x\n", {"path": ["name", "a"], "value": "1"}, {"path": ["name"], "value": "y"})
    assert got["text"] == "name: x\n"
    assert "could not make" in got["notices"][0]


def test_a_finding_on_a_part_opens_what_its_kind_has_in_common():
    review = answer(starter("shaft"))["review"]
    titles = [chapter["title"] for chapter in review["chapters"]]
    common = {index for index, title in enumerate(titles) if title.startswith("Common to each")}
    assert common and common <= {index for found in review["findings"] for index in found["chapters"]}
