"""Threads and grades as people type them, and what must hold for any bolted joint."""

import random

import pytest

import checker
from tests.support import finding, review, starter, values


def bolt(thread, grade="8.8"):
    return values(review({"type": "bolted_joint", "thread": thread, "grade": grade}))


@pytest.mark.parametrize(
    ("spellings", "area"),  # areas as printed in thread tables
    [
        (["M12", "m 12", "M12x1.75", "M12 × 1,75", "M12-1.75", "M12x1.75-6g", "M۱۲"], 84.3),
        (["M12x1.25"], 92.1),
        (["M8x1", "M8 x 1.0"], 39.2),
        (["M1.6"], 1.27),
        (["M64"], 2680),
        (["5/8-11 UNC", "5/8-11", '5/8"-11 UNC-2A', "5/8 UNC", "0.625-11", "⅝-11", "5/8 in-11 NC"], 0.226 * 25.4**2),
        (["#10-24", "10-24 UNC", "No. 10-24"], 0.0175 * 25.4**2),
        (["1/2-20 UNF", "1/2 UNF"], 0.1599 * 25.4**2),
        (["1 1/4-7", "1-1/4-7 UNC", "1¼-7"], 0.969 * 25.4**2),
        (["1-8", "1 UNC"], 0.606 * 25.4**2),
    ],
)
def test_thread_spellings(spellings, area):
    for thread in spellings:
        assert bolt(thread)["tensile_stress_area"] == pytest.approx(area, rel=0.004), thread


@pytest.mark.parametrize(
    ("thread", "grades", "proof"),
    [
        ("M16", [8.8, "8.8", "class 8.8", "ISO 8.8", "8,8"], 580),
        ("M18", [8.8], 600),
        ("1-8", [5, "SAE 5", "grade 5", "SAE J429 Grade 5", "A325", "ASTM A449"], 586.05),
        ("1 1/8-7", ["SAE 5"], 510.2),
    ],
)
def test_grade_spellings_and_size_steps(thread, grades, proof):
    for grade in grades:
        assert bolt(thread, grade)["proof_strength"] == pytest.approx(proof, rel=1e-4), grade


def test_a_bad_thread_and_a_bad_grade_are_each_refused_on_their_own_line():
    with pytest.raises(checker.DesignError) as refusal:
        checker.check_text("components:\n- id: x\n  type: bolted_joint\n  thread: M81\n  grade: 8.9\n")
    assert [problem.line for problem in refusal.value.problems] == [4, 5]


@pytest.mark.parametrize("seed", range(10))
def test_more_load_never_helps(seed):
    low = random.Random(seed).uniform(0.5, 8)
    light, heavy = (review(starter("bolted_joint", pressure={"min": 0, "max": f"{p} MPa"})) for p in (low, 1.3 * low))
    for rule in ("bolt.preload-min", "bolt.preload-max", "bolt.fatigue", "gasket.residual-pressure"):
        assert finding(heavy, rule).margin < finding(light, rule).margin


@pytest.mark.parametrize("seed", range(10))
def test_bolts_needed_is_the_least_count_that_puts_the_preload_in_its_window(seed):
    draw = random.Random(seed).uniform
    joint = {"type": "bolted_joint", "thread": "M12", "grade": 8.8, "joint_constant": draw(0.1, 0.9)}
    joint |= {"load": f"{draw(100, 400)} kN", "preload_fraction": draw(0.2, 0.9)}
    needed = int(values(review(joint))["bolts_needed"])
    assert [review(joint | {"count": count}).verdict for count in (needed - 1, needed)] == ["fail", "pass"]


@pytest.mark.parametrize("seed", range(10))
def test_turning_the_stack_over_changes_no_stiffness(seed):
    draw = random.Random(seed).uniform
    members = [{"thickness": f"{draw(1, 30)} mm", "modulus": f"{draw(1, 210)} GPa"} for _ in range(4)]
    up, down = (values(review({"type": "bolted_joint", "thread": "M10", "members": members[::way]})) for way in (1, -1))
    assert up["member_stiffness"] == pytest.approx(down["member_stiffness"])


def test_the_starter_has_all_three_figures():
    assert len(review(starter("bolted_joint")).record.workings[0].draw()) == 3
