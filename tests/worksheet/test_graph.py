"""A cell is worked out again only if something that it read has changed."""

import pytest

from checker.problems import Missing
from checker.worksheet.graph import Cell, Graph


@pytest.fixture
def sums():
    """Inputs a and b, and cells that log each time they are worked out."""
    graph, log, cells = Graph(tracks=True), [], {}
    for name, number in (("a", 2), ("b", 5)):
        cells[name] = Cell(graph, None, ("x", name))
        cells[name].change(number)

    def declare(name, work):
        cells[name] = Cell(graph, lambda: log.append(name) or work(lambda source: cells[source].get()))

    def root(read):
        if read("a") < 0:
            raise Missing("a")
        return read("a") ** 0.5

    declare("square", lambda read: read("a") ** 2)
    declare("total", lambda read: read("square") + read("b"))
    declare("choice", lambda read: read("b") if read("a") > 0 else 0)
    declare("root", root)
    return cells, log


def test_only_the_readers_of_a_change_are_worked_out_again(sums):
    cells, log = sums
    assert cells["total"].get() == 9
    cells["b"].change(6)
    assert (cells["total"].get(), log) == (10, ["total", "square", "total"])


def test_a_result_that_comes_out_the_same_stops_the_change(sums):
    cells, log = sums
    cells["total"].get()
    cells["a"].change(-2)
    assert (cells["total"].get(), log) == (9, ["total", "square", "square"])


def test_a_change_that_is_taken_back_costs_nothing(sums):
    cells, log = sums
    cells["total"].get()
    cells["a"].change(3)
    cells["a"].change(2)
    assert (cells["total"].get(), log) == (9, ["total", "square"])


def test_what_a_cell_reads_follows_its_branch(sums):
    cells, _ = sums
    assert (cells["choice"].get(), cells["choice"].inputs()) == (5, {("x", "a"), ("x", "b")})
    cells["a"].change(0)
    assert (cells["choice"].get(), cells["choice"].inputs()) == (0, {("x", "a")})


def test_a_failure_is_kept_until_its_cause_changes(sums):
    cells, log = sums
    cells["a"].change(-1)
    for _ in range(2):
        with pytest.raises(Missing):
            cells["root"].get()
    cells["a"].change(9)
    assert (cells["root"].get(), log) == (3, ["root", "root"])


def test_a_chain_may_be_far_longer_than_python_nests_calls():
    graph = Graph(tracks=True)
    chain = [start := Cell(graph, None)]
    for _ in range(3000):
        chain.append(Cell(graph, lambda before: before.get() + 1, (chain[-1],)))
    for number in (0, 7):
        start.change(number)
        assert graph.observed(chain[-1].get).result == 3000 + number


def test_a_circle_is_an_error_and_not_an_endless_loop():
    graph = Graph(tracks=True)
    cell = Cell(graph, lambda: cell.get())
    with pytest.raises(RecursionError):
        graph.observed(cell.get)
