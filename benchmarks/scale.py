"""How time and memory grow with the work."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from statistics import mean

import psutil

import checker
from benchmarks import inputs
from benchmarks.measure import Bench, duration, met, row
from benchmarks.versus import run_audit
from checker.reading import schemas

HEADER = ("Work", "Smaller", "Larger", "Ratio", "Target", "Met")
_MOST_MEGABYTES = 500


def _growth(work: str, small: float, large: float, most: float) -> str:
    ratio = large / small
    return row(work, duration(small), duration(large), f"{ratio:.3g}", f"at most {most:g} times", met(ratio <= most))


def _megabytes(process: psutil.Process) -> float:
    """Linux keeps a process's peak. Elsewhere, only the peak of our samples is known."""
    if psutil.LINUX:
        with open(f"/proc/{process.pid}/status", encoding="utf-8") as status:  # noqa: PTH123
            return sum(int(line.split()[1]) * 1024 / 1e6 for line in status if line.startswith("VmHWM"))
    return float(process.memory_info().rss / 1e6)


def _watched_audit(bench: Bench, rows: int, seed: int) -> tuple[float, list[float]]:
    """The time, and the peak memory of each process in the order in which they started."""
    register = inputs.write_register(bench.folder / "sections.csv", inputs.sections(rows, seed))
    peaks: dict[psutil.Process, float] = {}
    with ThreadPoolExecutor(1) as thread:
        seconds = thread.submit(bench.time, partial(run_audit, register, rows))
        while not seconds.done():
            time.sleep(0.1)
            for process in psutil.Process().children(recursive=True):
                with suppress(psutil.Error, OSError):  # it has just ended
                    peaks[process] = max(peaks.get(process, 0), _megabytes(process))
    return seconds.result(), list(peaks.values())


def _each(peaks: list[float]) -> str:
    main, *workers = (f"{peak:.0f}" for peak in peaks)
    return f"main {main} MB" + (f"; workers {', '.join(workers)} MB" if workers else "")


def rows(bench: Bench) -> Iterator[str]:
    few = bench.sized(100_000)
    _watched_audit(bench, min(few, 2_000), 0)  # warms up
    (short, low), (long, high) = _watched_audit(bench, few, 1), _watched_audit(bench, 10 * few, 2)
    yield _growth(f"Audit of {few:,} and {10 * few:,} rows, all cores", short, long, 11)
    ratio, target = f"{max(high) / max(low):.3g}", f"under {_MOST_MEGABYTES} MB"
    yield row("Peak memory of each process", _each(low), _each(high), ratio, target, met(max(high) < _MOST_MEGABYTES))


def assembly(bench: Bench) -> Iterator[str]:
    checks = {}

    def review(count: int, seed: int) -> float:
        design, reviews = inputs.gearboxes(count, seed), []
        seconds = bench.time(lambda: reviews.append(checker.check_text(design, remedies=False)))
        checks[count] = len(reviews[0].findings)
        return seconds

    count = max(2, bench.sized(10))
    one, many = bench.medians(partial(review, 1), partial(review, count))
    work = f"Assembly of 1 and {count} gearboxes ({checks[1]:,} and {checks[count]:,} checks)"
    yield _growth(work, one, many, 1.2 * count)


def report(bench: Bench) -> Iterator[str]:
    """Keys with no load, whose many findings all go in the summary's table: that is the hardest to lay out."""
    key = {name: given for name, given in schemas.schema("key")["examples"][0].items() if name != "torque"}

    def written(count: int) -> float:
        review = checker.check_data({"components": [key | {"id": f"k{n}"} for n in range(count)]}, remedies=False)
        return bench.time(lambda: checker.write_pdf(review, bench.folder / "report.pdf"))

    few = bench.sized(100)
    written(1)  # warms up
    small, large = mean(written(few) for _ in range(bench.rounds)), written(10 * few)
    yield _growth(f"PDF of {few:,} and {10 * few:,} components", small, large, 12)
