"""Draws a block diagram."""

from typing import Any, NamedTuple

from reportlab.graphics import shapes
from reportlab.lib.colors import white

from checker.render.pdf.labels import SIZE, arrowhead, plain
from checker.render.pdf.text import shortened
from checker.render.pdf.theme import colour
from checker.worksheet.figures import Block

_COLUMNS, _GAP, _LINE, _TALLEST = 7, 10, SIZE + 2.4, 600


class _Cell(NamedTuple):
    block: Block
    column: int
    row: int
    before: "_Cell | None"


def _place(block: Block, cells: list[_Cell], before: _Cell | None = None) -> list[_Cell]:
    """A chain runs along a row. A branch, or a chain that reaches the margin, starts a new one."""
    column = (before.column + 1) % _COLUMNS if before else 0
    row = cells[-1].row + (not column or before is not cells[-1]) if cells else 0
    cells.append(cell := _Cell(block, column, row, before))
    for following in block.following:
        _place(following, cells, cell)
    return cells


def block_diagram(root: Block, width: float) -> shapes.Drawing:
    cells = _place(root, [])
    pitch, height = width / _COLUMNS, _LINE * (1 + max(len(cell.block.lines) for cell in cells)) + 6
    total, box_width = (cells[-1].row + 1) * (height + _GAP), pitch - _GAP
    group = shapes.Group()

    def corner(cell: _Cell) -> tuple[float, float]:
        return cell.column * pitch + _GAP / 2, total - _GAP / 2 - cell.row * (height + _GAP)

    for cell in cells:
        (left, top), block = corner(cell), cell.block
        fill = colour("fill") if block.filled else white
        pen: dict[str, Any] = {"fillColor": fill, "strokeWidth": 0.6}
        group.add(shapes.Rect(left, top - height, box_width, height, **pen))
        for number, line in enumerate((block.title, *block.lines), 1):
            shown, ink = shortened(line, SIZE, box_width - 2), "accent" if number == 1 else "ink"
            group.add(plain(shown, left + box_width / 2, top - number * _LINE, ink, anchor="middle"))
        if cell.before:
            x, y = corner(cell.before)
            x, y, middle = x + box_width, y - height / 2, top - height / 2
            path = [(x, y), (x + 3, y), (x + 3, middle), (left, middle)]
            if not cell.column:
                lane, centre = top + _GAP * 0.8, left + box_width / 2
                path[2:] = [(x + 3, lane), (centre, lane), (centre, top)]
            points = [number for point in (path[::-1] if block.feeds_back else path) for number in point]
            group.add(shapes.PolyLine(points, strokeColor=colour("ink"), strokeWidth=0.7))
            group.add(arrowhead(points, colour("ink")))
    shrink = min(1, _TALLEST / total)
    group.scale(shrink, shrink)
    return shapes.Drawing(width, total * shrink, group)
