"""`mechcheck grade` and `mechcheck autograder`, run as a teacher would."""

import csv
import io
import json
import os
import random
import subprocess
import sys
import zipfile

import pytest
import yaml
from click.testing import CliRunner
from pypdf import PdfReader

from checker.cli import main
from checker.workflows.grade import course

RUBRIC = """\
name: Key sizing
method: shigley-9
design_factor: 1.5
given:
  k1: {type: key, torque: 555 N*m, shaft_diameter: 40 mm, material: {yield_strength: 280 MPa}}
criteria:
  - {name: Length, rules: key.min-length, points: 4}
  - {name: Strength, rules: [key.shear, key.crushing], points: 6}
"""
KEY = {"id": "k1", "type": "key", "torque": "555 N*m", "shaft_diameter": "40 mm", "width": "12 mm", "height": "8 mm"}


def design(length=56, settings=None, **fields):
    key = KEY | {"length": f"{length} mm", "material": {"yield_strength": "280 MPa"}} | fields
    return yaml.safe_dump({**(settings or {}), "components": [key]}).encode()


def by_hand(length, width=12, height=8):
    """Shigley's key: F = 2T/d, shear on w·L against 0.577 Sy, crushing on h·L/2 against Sy; L ≥ 1.25 d."""
    force = 2 * 555_000 / 40
    factor = min(0.577 * 280 * width * length, 280 * height / 2 * length) / force
    return 4 * (length >= 50), 6 * (factor >= 1.5)


FULL, SHORT, WEAK = design(56), design(45), design(20)  # 10, 6 and 0 points, by_hand


def zipped(files, **options):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", **{"compression": zipfile.ZIP_DEFLATED} | options) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def rows(name):
    with open(f"out/{name}", encoding="utf-8-sig", newline="") as stream:  # noqa: PTH123
        return list(csv.DictReader(stream))


def scores():
    return {row["student"]: (float(row["score"]), row["status"]) for row in rows("grades.csv")}


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.fixture
def grade(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "rubric.yaml").write_text(RUBRIC)

    def run(files, *options, roster=None, as_zip=False, pdf=False, code=0):
        source = "class.zip" if as_zip or isinstance(files, bytes) else "class"
        write(tmp_path, {source: files if isinstance(files, bytes) else zipped(files)} if "." in source else {})
        write(tmp_path / source, {} if "." in source else files)
        if roster:
            (tmp_path / "roster.csv").write_text(roster, encoding="utf-8")
        options = (*["--roster", "roster.csv"] * bool(roster), *["--no-pdf"] * (not pdf), *options)
        result = CliRunner().invoke(main, ["grade", source, "--rubric", "rubric.yaml", "--out", "out", *options])
        assert result.exit_code == code, (result.output, result.exception)
        return result

    return run


def made_up_class():
    """Each student's files and what they deserve. No trick changes what by_hand gives."""
    waivers = [
        {"rule": r, "component": "k1", "reason": "fine", "approver": "me"} for r in ("key.shear", "key.crushing")
    ]
    tricks = [
        {"torque": "5 N*m"},
        {"shaft_diameter": "20 mm"},
        {"material": {"yield_strength": "1500 MPa"}},
        {"design_factor": 1},
        {"settings": {"design_factor": 1}},
        {"settings": {"waivers": waivers}},
        {"id": "other"},
    ]
    broken = [b"", b"components: [", b"%PDF-1.7\x00\xff\x01", design(length="long"), design(lenght="5 mm")]
    dice = random.Random(5)
    for number in range(200):
        length, (width, height) = dice.randrange(20, 70), dice.choice([(12, 8), (10, 8), (6, 6), (8, 5), (5, 8)])
        trick = tricks[number // 4 % len(tricks)] if number % 4 == 0 else {}
        content = design(length, width=f"{width} mm", height=f"{height} mm", **trick)
        marks, status, name = (0, 0) if "id" in trick else by_hand(length, width, height), "graded", "key.yaml"
        if number % 10 == 1:
            content, marks, status = broken[number // 10 % len(broken)], (0, 0), "unreadable"
        elif number % 50 == 3:
            name, marks, status = "key.pdf", (0, 0), "unreadable"
        elif number % 10 == 5:
            name, content = "work.zip", zipped({"work/KEY.YML": content, "work/photo.jpg": b"\xff"})
        elif number % 10 == 7:
            name, content = "key.json.txt", json.dumps(yaml.safe_load(content)).encode("utf-16")
        late = "LATE_" * (number % 9 == 0)
        yield f"student{number:03}", f"_{late}{1000 + number}_{70000 + number}_{name}", content, marks, status


def test_class_of_200_is_graded_as_by_hand(grade, tmp_path):
    students = list(made_up_class())
    result = grade({student + name: content for student, name, content, *_ in students}, as_zip=True)
    assert [list(row.values()) for row in rows("grades.csv")] == [
        [student, str(sum(marks)), "10", status, *map(str, marks)] for student, _, _, marks, status in students
    ]
    assert list(rows("grades.csv")[0]) == ["student", "score", "max_score", "status", "Length", "Strength"]
    assert {sum(marks) for *_, marks, _ in students} == {0, 4, 6, 10}
    for student, _, _, marks, _ in students:
        results = json.loads((tmp_path / "out/gradescope" / student / "results.json").read_bytes())
        assert (results["score"], [test["score"] for test in results["tests"]]) == (sum(marks), list(marks))
    assert [row["ID"] for row in rows("canvas.csv")[1:]] == [str(1000 + number) for number in range(200)]
    assert "Graded 100 of 200" in result.stderr
    assert "200 students: 176 graded, 24 unreadable." in result.stdout


def test_feedback_gives_marks_then_the_report_and_the_summary_counts(grade):
    eased = design(20, torque="5 N*m", settings={"name": "<b>mine</b>"})
    grade({"a.yaml": FULL, "b.yaml": eased, "c.yaml": b"components: [", "d.pdf": b"%PDF", "e.yaml": SHORT}, pdf=True)
    marks, report = pdf_text("out/feedback/b.pdf").split("MECHANICAL DESIGN REVIEW")
    assert "0 / 10" in marks
    assert "555" in marks
    assert "<b>mine</b>" in report
    assert "cannot be read, so it scores 0" in pdf_text("out/feedback/c.pdf")
    assert "no design file was handed in, only d.pdf" in pdf_text("out/feedback/d.pdf")
    summary = pdf_text("out/summary.pdf")
    assert "Mean 3.2, median 0, lowest 0, highest 10" in summary
    assert "key.min-length 2" in summary


@pytest.mark.parametrize("as_zip", [False, True])
@pytest.mark.parametrize(
    ("files", "expected"),
    [
        (
            {"hw/a.YAML": FULL, "hw/b.yaml.txt": SHORT, "__MACOSX/hw/._a.YAML": b"\0", ".DS_Store": b""},
            {"a": 10, "b": 6},
        ),
        ({"a/key.yaml": FULL, "a/notes.txt": b"hello", "b/deep/key.yaml": SHORT}, {"a": 10, "b": 6}),
        ({"a.pdf": b"", "a.yaml": FULL, "j.b.zip": zipped({"key.yml": SHORT})}, {"a": 10, "j.b": 6}),
        ({"hw_2025_01_a.yaml": FULL, "hw_2025_01_b.yaml": SHORT}, {"hw_2025_01_a": 10, "hw_2025_01_b": 6}),
        ({"one_7_99_key.yaml": FULL, "one_LATE_7_100_key-1.yaml": SHORT}, {"one": 6}),
        ({"one_7_1_key.yaml": FULL, "one_8_2_key.yaml": SHORT}, {"one (7)": 10, "one (8)": 6}),
        ({"anon_aB3xZ_5_key.yaml": FULL, "LATE_anon_q9_6_key.yaml": SHORT}, {"anon_aB3xZ": 10, "anon_q9": 6}),
        ({"one_7_text.html": b"<p>", "two_8_3_1_2_key.yaml": FULL}, {"one": 0, "two": 10}),
        ({"Student One_12_assignsubmission_file_/key.yaml": FULL}, {"Student One": 10}),
        (
            {"hw/S 1_12_assignsubmission_file/k.yaml": FULL, "hw/S 1_12_assignsubmission_onlinetext/t.html": b""},
            {"S 1": 10},
        ),
        ({"S 1_12_assignsubmission_file_k.yaml": FULL, "S 1_12_assignsubmission_file_k (2).yaml": SHORT}, {"S 1": 6}),
    ],
)
def test_whose_file_it_is(grade, files, expected, as_zip):
    grade(files, as_zip=as_zip)
    assert {student: score for student, (score, _) in scores().items()} == expected


@pytest.mark.parametrize(
    ("name", "page"), [("élève", "cp850"), ("студент", "cp866"), ("Студент", "cp1251"), ("学生", "utf-8")]
)
def test_zip_names_without_the_utf8_flag(grade, name, page):
    raw = name.encode(page)
    grade(zipped({f"{'Q' * len(raw)}.yaml": FULL}).replace(b"Q" * len(raw) + b".yaml", raw + b".yaml"))
    assert scores() == {name: (10, "graded")}


def patched(packed, offset, value):
    """Changes a field of the first entry's record in the zip's directory."""
    start = packed.index(b"PK\x01\x02") + offset
    return packed[:start] + value + packed[start + len(value) :]


BAD_ZIPS = {
    "outside its folder": lambda: zipped({"../key.yaml": FULL}),
    "encrypted": lambda: patched(zipped({"key.yaml": FULL}), 8, b"\x01"),
    "unpacks to more than": lambda: patched(zipped({"key.yaml": FULL}), 24, (3 * 10**9).to_bytes(4, "little")),
    "entries": lambda: zipped(dict.fromkeys(map(str, range(20_001)), b""), compression=zipfile.ZIP_STORED),
    "unusual way": lambda: zipped({"key.yaml": FULL}, compression=zipfile.ZIP_BZIP2),
    "not a zip": lambda: zipped({"key.yaml": FULL})[:50],
}


@pytest.mark.parametrize("reason", BAD_ZIPS)
def test_bad_zip_stops_a_download_but_only_its_own_student(grade, tmp_path, reason):
    bad = BAD_ZIPS[reason]()
    assert reason in grade(bad, code=2).stderr
    assert not (tmp_path / "out").exists()
    assert reason in grade({"a.zip": bad, "b.yaml": FULL}).stdout
    assert scores() == {"a": (0, "unreadable"), "b": (10, "graded")}


def test_damaged_entry_and_link_are_unreadable(grade, tmp_path):
    grade(patched(zipped({"a.yaml": FULL, "b.yaml": FULL}), 16, b"\0\0\0\0"))
    assert scores() == {"a": (0, "unreadable"), "b": (10, "graded")}
    write(tmp_path, {"answer.yaml": FULL, "class/b.yaml": FULL})
    (tmp_path / "class/a.yaml").symlink_to(tmp_path / "answer.yaml")
    grade({})
    assert scores() == {"a": (0, "unreadable"), "b": (10, "graded")}


def test_canvas_roster(grade):
    roster = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Key sizing (77)\n    Points Possible,,,,,10\n"
        '"One, Student",7,007,s1,A,\n"Two, Student",8,008,s2,A,\n'
    )
    grade({"renamed_7_1_key.yaml": SHORT, "twostudent_9_2_key.yaml": FULL}, roster=roster)
    assert scores() == {"One, Student": (6, "graded"), "Two, Student": (0, "missing"), "twostudent": (10, "graded")}
    assert list(rows("canvas.csv")[0]) == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Key sizing (77)"]
    assert [list(row.values()) for row in rows("canvas.csv")] == [
        ["Points Possible", "", "", "", "", "10.00"],
        ["One, Student", "7", "007", "s1", "A", "6.00"],
    ]
    assert [row["student"] for row in rows("not-on-roster.csv")] == ["twostudent"]


def test_moodle_roster_never_guesses_between_namesakes(grade):
    files = {f"Student {name}_{id}_assignsubmission_file_/k.yaml": FULL for name, id in [("A", 1), ("B", 2), ("B", 3)]}
    grade(files, roster="First name;Last name;Email address\nStudent;A;a@example.edu\nStudent;B;b@example.edu\n")
    [row] = rows("moodle.csv")
    assert (row["Email address"], row["Key sizing"]) == ("a@example.edu", "10.00")
    assert "Length: 4 of 4" in row["Key sizing feedback"]
    assert len(rows("not-on-roster.csv")) == 2
    grade(files, roster="Identifier,Full name,Email address\nParticipant 3,Student B,b@example.edu\n")
    assert [row["Email address"] for row in rows("moodle.csv")] == ["b@example.edu"]


def test_roster_names_plain_files_in_any_folder(grade):
    files = {"am/S1.yaml": FULL, "am/s2 (1).yaml": SHORT, "pm/0042.yaml": WEAK}
    grade(files, roster="Name,Email,Student ID\nOne,s1@example.edu,1\nTwo,s2@example.edu,2\nThree,,0042\n")
    assert scores() == {"One": (10, "graded"), "Two": (6, "graded"), "Three": (0, "graded")}


@pytest.mark.parametrize(("roster", "words"), [("x,y\n1,2\n", "no column says"), ("ID\n7\n7\n", "roster.csv:3:1")])
def test_unusable_roster(grade, roster, words):
    assert words in grade({"a.yaml": FULL}, roster=roster, code=2).stderr


def test_names_are_safe_and_distinct(grade, tmp_path):
    grade({f"{name}.yaml": FULL for name in ("=1+1", "a b", "A_b", "CON", "x" * 300, "x" * 301)}, as_zip=True)
    folders = {path.name for path in (tmp_path / "out/gradescope").iterdir()}
    assert folders == {"1_1", "a_b", "A_b-2", "_CON", "x" * 50, "x" * 50 + "-2"}
    assert rows("grades.csv")[0]["student"] == rows("moodle.csv")[0]["Full name"] == "'=1+1"


def test_rerun_removes_its_own_stale_files_only(grade, tmp_path):
    grade({"a.pdf": b"", "b.pdf": b""}, as_zip=True, pdf=True)
    write(tmp_path, {"out/feedback/mine.pdf": b"the teacher's"})
    grade({"a.yaml": FULL}, as_zip=True)
    left = {path.relative_to(tmp_path / "out").as_posix() for path in (tmp_path / "out").glob("*/*")}
    assert left == {"feedback/mine.pdf", "gradescope/a"}
    assert not (tmp_path / "out/summary.pdf").exists()


def test_inputs_are_never_written_into_or_over(grade, tmp_path):
    for out in ("class", "class/results"):
        assert "would be written into class" in grade({"a.yaml": FULL}, "--out", out, code=2).stderr
    assert [path.name for path in (tmp_path / "class").iterdir()] == ["a.yaml"]
    write(tmp_path, {"out/canvas.csv": b"Student\na\n"})
    assert "would be written over" in grade({}, "--roster", "out/canvas.csv", code=2).stderr
    assert (tmp_path / "out/canvas.csv").read_bytes() == b"Student\na\n"


@pytest.mark.skipif(sys.platform != "linux" or sys.version_info >= (3, 14), reason="the fault is passed on by fork")
def test_killed_worker_costs_only_the_student_to_blame(grade, monkeypatch):
    real = course.grade_submission
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1})
    monkeypatch.setattr(course, "grade_submission", lambda *given: os._exit(1) if given[1] == "s09" else real(*given))
    grade({f"s{number:02}.yaml": FULL for number in range(30)}, code=3)
    assert scores() == {f"s{n:02}": (0, "not-graded") if n == 9 else (10, "graded") for n in range(30)}
    assert "s09" not in [row["Student"] for row in rows("canvas.csv")]


def test_givens_from_the_roster(grade, tmp_path):
    (tmp_path / "rubric.yaml").write_text(RUBRIC.replace("555 N*m", '"{torque} N*m"'))
    files = dict.fromkeys(["a.yaml", "b.yaml", "c.yaml"], FULL)
    assert "needs a roster with the column 'torque'" in grade(files, code=2).stderr
    grade(files, roster="Student,Torque\na,555\nb,5550\n", code=3)
    assert scores() == {"a": (10, "graded"), "b": (4, "graded"), "c": (0, "not-graded")}


@pytest.mark.parametrize(
    ("setting", "shown"), [("", "Lengthen the key"), ("show_remedies: true", "to 50 mm"), ("show_remedies: false", "")]
)
def test_the_rubric_decides_what_advice_is_shown(grade, tmp_path, setting, shown):
    (tmp_path / "rubric.yaml").write_text(f"{RUBRIC}{setting}\n")
    grade({"a.yaml": SHORT}, pdf=True)
    for text in (pdf_text("out/feedback/a.pdf"), (tmp_path / "out/gradescope/a/results.json").read_text()):
        assert "".join(advice for advice in ("Lengthen the key", "to 50 mm") if advice in text) == shown


@pytest.mark.skipif(sys.platform != "linux", reason="Gradescope runs Linux")
def test_autograder_runs_and_always_leaves_results(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rubric = RUBRIC.replace("555 N*m", '"{torque}"') + "profile: ../course/profile.yaml\n"
    files = {"hw/my rubric.yaml": rubric.encode(), "course/profile.yaml": b"name: Course\n"}
    write(tmp_path, files | {"roster.csv": b"Name,Email,Torque\nOne,s1@example.edu,555 N*m\n"})
    arguments = ["autograder", "--rubric", "hw/my rubric.yaml", "--roster", "roster.csv", "--out", "autograder.zip"]
    assert CliRunner().invoke(main, arguments).exit_code == 0
    root = tmp_path / "auto grader"
    with zipfile.ZipFile("autograder.zip") as archive:
        archive.extractall(root / "source")
        for script in ("setup.sh", "run_autograder"):
            (root / "source" / script).chmod(archive.getinfo(script).external_attr >> 16)
    (tmp_path / "course/profile.yaml").unlink()
    subprocess.run(["bash", "-n", root / "source/setup.sh"], check=True)

    def run():
        subprocess.run([root / "source/run_autograder"], env=os.environ | {"AUTOGRADER_ROOT": str(root)}, check=True)
        results = json.loads((root / "results/results.json").read_bytes())
        assert results["output_format"] == "text"
        return results["score"], results["extra_data"]["status"], [test["status"] for test in results["tests"]]

    assert run() == (0, "not-graded", [])  # setup.sh has not run, so there is no Python
    (root / "venv").symlink_to(sys.prefix)
    write(root, {"submission_metadata.json": b'{"users": [{"email": "S1@example.edu", "name": "One"}]}'})
    assert run() == (0, "unreadable", ["failed", "failed"])
    write(root, {"submission/work/key.yaml": SHORT})
    assert run() == (6, "graded", ["failed", "passed"])
    (root / "source/checker/_data/rules/key/shear.yaml").unlink()  # it runs the zip's copy, not the installed one
    assert run() == (0, "not-graded", [])


def test_teacher_is_told_of_a_wrong_id_or_type(grade):
    result = grade({"a.yaml": design(id="key1"), "b.yaml": design(type="pin"), "c.yaml": WEAK})
    assert scores() == dict.fromkeys("abc", (0, "graded"))
    missing = "The submission has no key with the id k1."
    notes = {"a": f"{missing} It has key1, which the rubric does not name.", "b": missing}
    assert {row["student"]: row["note"] for row in rows("notes.csv")} == notes
    assert notes["a"] in result.stdout


@pytest.mark.usefixtures("grade")
def test_one_design_is_graded_alone(tmp_path):
    def run(source):
        return CliRunner().invoke(main, ["grade", source, "--rubric", "rubric.yaml", "--out", "out", "--no-pdf"])

    write(tmp_path, {"a.YAML": SHORT, "b.yaml": FULL, "class.rar": b"Rar!"})
    assert run("a.YAML").exit_code == 0
    assert scores() == {"a": (sum(by_hand(45)), "graded")}
    for source, words in (("class.rar", "not a folder, a zip or a design"), ("rubric.yaml", "no submissions")):
        assert (refused := run(source)).exit_code == 2 and words in refused.stderr
