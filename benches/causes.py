"""How often the first cause is where people marked it, and how long a match takes on real logs.

    python3 benches/causes.py target/release/precedent CASES...

Each file of cases is JSON Lines, plain or packed with xz. A case has `text` and, unless its run passed, `lines`: the
marked spans, as pairs of line numbers from 1. It may have `also_at`, spans that repeat the marked text, `passed`, a log
of the same job that passed, and `project`.
"""

import argparse
import hashlib
import json
import lzma
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any

Json = dict[str, Any]

# A line this near to a marked span counts as on it.
SLACK = 2
MEGABYTE = 1_000_000
ERROR_WORDS = "error|fail|fatal|exception|panic"


def read_cases(path: Path) -> list[Json]:
    data = path.read_bytes()
    text = (lzma.decompress(data) if path.suffix == ".xz" else data).decode()
    return [json.loads(line) for line in text.split("\n") if line]


def is_set_aside(case: Json) -> bool:
    """A third of the projects, on whose logs no format or score is tuned."""
    return "project" in case and hashlib.sha1(case["project"].encode()).digest()[0] % 3 == 0


def covered(spans: Iterable[list[int]], slack: int = 0) -> set[int]:
    return {number for first, last in spans for number in range(first - slack, last + slack + 1)}


def line_f1(case: Json, answer: Json) -> float:
    filled = {number for number, line in enumerate(case["text"].split("\n"), 1) if line.strip()}
    found = covered([cause["first_line"], cause["last_line"]] for cause in answer["causes"]) & filled
    choices = [case["lines"]] + [[span] for span in case.get("also_at", [])]
    marked = [covered(spans) & filled for spans in choices]
    return max(2 * len(found & lines) / (len(found) + len(lines) or 1) for lines in marked)


def resolve(match: list[str], folder: Path, text: str, baseline: str | None = None) -> Json:
    options = []
    if baseline is not None:
        (folder / "passed.log").write_bytes(baseline.encode())
        options = ["--baseline", str(folder / "passed.log")]
    done = subprocess.run(match + options, input=text.encode(), capture_output=True, check=False)
    answer: Json = json.loads(done.stdout)
    return answer


def report(name: str, results: list[tuple[Json, Json]]) -> None:
    first = at_mark = elsewhere = 0
    for case, answer in results:
        near = covered(case["lines"] + case.get("also_at", []), SLACK)
        first += any(cause["line"] in near for cause in answer["causes"][:1])
        at_mark += any(found["line"] in near for found in answer["matches"])
        elsewhere += any(found["line"] not in near for found in answer["matches"])
    count = len(results)
    f1 = statistics.mean(line_f1(case, answer) for case, answer in results)
    rules = f"a rule at the mark {at_mark / count:.0%}, elsewhere {elsewhere / count:.0%}"
    print(f"{name}: {count} logs, first cause {first / count:.0%}, line F1 {f1:.2f}, {rules}")


def measure_accuracy(match: list[str], folder: Path, name: str, cases: list[Json]) -> None:
    failed = [case for case in cases if "lines" in case]
    results = [(case, resolve(match, folder, case["text"])) for case in failed]
    groups = {
        name: results,
        f"{name}, set aside": [result for result in results if is_set_aside(result[0])],
        f"{name}, with a baseline": [
            (case, resolve(match, folder, case["text"], case["passed"])) for case in failed if "passed" in case
        ],
    }
    for title, group in groups.items():
        if group:
            report(title, group)
    passed = [text for case in cases if (text := case.get("passed") if "lines" in case else case["text"])]
    if passed:
        noisy = sum(bool(resolve(match, folder, text)["matches"]) for text in passed)
        print(f"{name}: a rule wins on {noisy} of {len(passed)} runs that passed")


def milliseconds(command: list[str], rounds: int) -> float:
    """The median, after one round of warming up."""
    times = []
    for _ in range(rounds + 1):
        start = time.perf_counter()
        subprocess.run(command, capture_output=True, check=False)
        times.append(time.perf_counter() - start)
    return statistics.median(times[1:]) * 1000


def write_logs(folder: Path, cases: list[Json]) -> dict[str, Path]:
    joined = "".join(case["text"] for case in cases).encode()
    large = (joined * (1 + 100 * MEGABYTE // len(joined)))[: 100 * MEGABYTE]
    marks = (b"travis_", b"##[", b"exited with", b"Post job", b"Cleaning up orphan")
    unmarked = b"\n".join(line for line in large.split(b"\n") if not any(mark in line for mark in marks))
    example = Path(__file__).parent.parent / "examples" / "ci.log"
    logs = {"examples/ci.log": example.read_bytes(), "100 MB of logs": large, "the same as one step": unmarked}
    for number, content in enumerate(logs.values()):
        (folder / f"{number}.log").write_bytes(content)
    return {name: folder / f"{number}.log" for number, name in enumerate(logs)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binary", type=Path)
    parser.add_argument("cases", type=Path, nargs="+")
    arguments = parser.parse_args()
    files = {path.name: read_cases(path) for path in arguments.cases}
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        match = [str(arguments.binary.resolve()), "--kb", scratch, "--offline", "--json", "match", "--similar", "0"]
        for name, cases in files.items():
            measure_accuracy(match, folder, name, cases)
        rg = shutil.which("rg")
        for name, log in write_logs(folder, [case for cases in files.values() for case in cases]).items():
            rounds = 5 if log.stat().st_size > MEGABYTE else 50
            beside = f", rg {milliseconds([rg, '-ci', ERROR_WORDS, str(log)], rounds):.1f} ms" if rg else ""
            print(f"{name}: {milliseconds([*match, str(log)], rounds):.1f} ms{beside}")


if __name__ == "__main__":
    main()
