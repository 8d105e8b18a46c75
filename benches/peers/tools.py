"""Times Precedent and its peers. Every result is in seconds."""

import ctypes
import ctypes.util
import json
import shutil
import statistics
import subprocess
import time
from collections.abc import Sequence
from pathlib import Path

Command = Sequence[str | Path]

THEOW_ONCE = "import sys, theow; theow.Theow(theow_dir=sys.argv[1]).resolve({'stderr': open(sys.argv[2]).read()})"
THEOW_RUNNING = """
import json, statistics, sys, time, theow
engine, times = theow.Theow(theow_dir=sys.argv[1]), []
for log in json.load(sys.stdin):
    start = time.perf_counter()
    engine.resolve({"stderr": log})
    times.append(time.perf_counter() - start)
print(statistics.median(times))
"""


def once(command: Command) -> float:
    start = time.perf_counter()
    subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=True)
    return time.perf_counter() - start


def medians(commands: Sequence[Command], rounds: int) -> list[float]:
    """The commands take turns, after a round of warming up."""
    times = [[once(command) for command in commands] for _ in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def peak_mib(command: Command) -> float | None:
    """Needs GNU time, since a child of this process would count this process's memory."""
    timer = shutil.which("time")
    if timer is None:
        return None
    done = subprocess.run([timer, "-f", "%M", *command], capture_output=True, check=True)
    return int(done.stderr.split()[-1]) / 1024


def running(command: Command, logs: list[str], together: int = 1) -> float:
    """The median answer of a `--batch` process that has seen each log. Requests sent `together` share a round trip."""
    requests = [json.dumps({"stderr": log}).encode() + b"\n" for log in logs]
    times = []
    # The pipes hold a whole round, or both sides could wait for the other to read.
    with subprocess.Popen(
        [*command, "--batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, pipesize=1 << 20
    ) as process:
        assert process.stdin and process.stdout
        for request in requests * 3:
            start = time.perf_counter()
            process.stdin.write(request * together)
            process.stdin.flush()
            *_, answer = (process.stdout.readline() for _ in range(together))
            times.append((time.perf_counter() - start) / together)
            if "error" in json.loads(answer):
                raise RuntimeError(answer)
    return statistics.median(times[len(requests) :])


def theow_running(python: str, kb: Path, logs: list[str]) -> float:
    command = [python, "-c", THEOW_RUNNING, str(kb)]
    done = subprocess.run(command, input=json.dumps(logs).encode(), capture_output=True, check=True)
    return float(done.stdout.split()[-1])


def hyperscan(patterns: list[str], log: Path) -> float | None:
    """The scan alone, on one core: the patterns are compiled and the log is in memory beforehand."""
    name = ctypes.util.find_library("hs")
    if name is None:
        return None
    library, count = ctypes.CDLL(name), len(patterns)
    multiline, single_match, block_mode = 4, 8, 1
    database, scratch, error = ctypes.c_void_p(), ctypes.c_void_p(), ctypes.c_void_p()
    sources = (ctypes.c_char_p * count)(*(pattern.encode() for pattern in patterns))
    flags = (ctypes.c_uint * count)(*[multiline | single_match] * count)
    numbers = (ctypes.c_uint * count)(*range(count))
    outputs = (ctypes.byref(database), ctypes.byref(error))
    if library.hs_compile_multi(sources, flags, numbers, count, block_mode, None, *outputs):
        raise RuntimeError("Hyperscan refuses one of the patterns")
    library.hs_alloc_scratch(database, ctypes.byref(scratch))
    go_on = ctypes.CFUNCTYPE(ctypes.c_int)(lambda: 0)
    text, times = log.read_bytes(), []
    for _ in range(5):
        start = time.perf_counter()
        if library.hs_scan(database, text, len(text), 0, scratch, go_on, None):
            raise RuntimeError("Hyperscan failed")
        times.append(time.perf_counter() - start)
    return statistics.median(times)
