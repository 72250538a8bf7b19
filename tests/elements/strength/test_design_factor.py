"""The design factor: by Pugsley's method, and a component's own."""

import pytest

from tests.support import finding, review, starter, values


@pytest.mark.parametrize(
    ("grades", "expected"),
    [  # X from Pugsley's table, times Y
        ("very-good very-good very-good not-serious not-serious", 1.1),
        ("fair fair fair not-serious not-serious", 2.7),  # misprinted in course notes as 3.7
        ("poor good very-good not-serious not-serious", 2.05),  # misprinted as 2.15
        ("poor poor poor very-serious very-serious", 3.95 * 1.6),
        ("fair fair fair serious not-serious", 2.7 * 1.2),
        ("fair fair fair not-serious serious", 2.7 * 1.0),
    ],
)
def test_pugsley(grades, expected):
    pugsley = dict(zip(("materials", "load", "analysis", "danger", "economic_impact"), grades.split(), strict=True))
    result = review(starter("key"), design_factor={"pugsley": pugsley})
    assert values(result)["design_factor"] == pytest.approx(expected)
    assert finding(result, "key.shear").limit == pytest.approx(expected)


def test_a_components_design_factor_replaces_the_designs():
    assert finding(review(starter("key", design_factor=3), design_factor=2), "key.shear").limit == 3
