"""Runs benchmarks by name, and prints Markdown tables."""

import os
import platform
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarks import advice, scale, versus
from benchmarks.measure import CLOCKS, PEERS_PYTHON, Bench, row

_TABLES = {
    "peers": (versus.HEADER, (versus.cold, versus.audit, versus.bearing, versus.pdf)),
    "advice": (advice.HEADER, (advice.commands, advice.revision)),
    "scale": (scale.HEADER, (scale.rows, scale.assembly, scale.report)),
}
_NAMES = [*_TABLES, *(benchmark.__name__ for _, benchmarks in _TABLES.values() for benchmark in benchmarks)]


@click.command()
@click.argument("names", nargs=-1, required=True, type=click.Choice(_NAMES))
@click.option("--size", default=1.0, type=click.FloatRange(0, min_open=True), help="Scales the counts: 0.1 is a tenth.")
@click.option("--rounds", default=5, type=click.IntRange(1), help="Timed rounds, after one to warm up.")
@click.option("--clock", type=click.Choice(list(CLOCKS)), help="Default: cpu for advice, else wall.")
def main(names: tuple[str, ...], size: float, rounds: int, clock: str | None) -> None:
    """Runs a table of benchmarks (peers, advice, scale), or single ones."""
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}"
    click.echo(f"{machine}; size {size:g}, rounds {rounds}")
    for table, (header, benchmarks) in _TABLES.items():
        if chosen := [benchmark for benchmark in benchmarks if {table, benchmark.__name__} & set(names)]:
            if table == "peers" and not PEERS_PYTHON.exists():
                raise click.ClickException("The peers are not installed. Run make bench.")
            own = clock or ("cpu" if table == "advice" else "wall")
            click.echo(f"\n{table}, in {own} time\n\n{row(*header)}\n{'|---' * len(header)}|")
            for benchmark in chosen:
                with TemporaryDirectory() as folder:
                    for line in benchmark(Bench(own, rounds, size, Path(folder))):
                        click.echo(line)


main()
