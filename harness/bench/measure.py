"""What the benchmarks share: running a command for its cost, and printing a table."""
import json
import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
BINARY = os.environ.get("SOUNDCHECK", str(HERE.parents[1] / "build/bin/soundcheck"))
LANGUAGES = ["stlc", "tinyjs", "oatlite", "records", "oat", "oat2", "minisail"]


@dataclass
class Cost:
    answer: object
    seconds: float  # of processor time
    megabytes: float  # at the peak


def measure(*command, one_core=True, statuses=(0,)):
    """Runs a command that prints JSON and must end with one of those statuses."""
    pin = ["taskset", "-c", str(max(os.sched_getaffinity(0)))] if one_core else []
    # GNU time measures the peak, since a child forked from here would start with this process's own.
    with tempfile.NamedTemporaryFile("r") as peak:
        process = subprocess.Popen(["/usr/bin/time", "-f", "%M", "-o", peak.name, *pin, *map(str, command)], stdout=subprocess.PIPE)
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in statuses:
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{output.decode()[:2000]}")
        return Cost(json.loads(output), usage.ru_utime + usage.ru_stime, int(peak.read().split()[-1]) / 1024)


def soundcheck(command, *arguments, **options):
    return measure(BINARY, command, "--json", *arguments, **options)


def campaign(language, seconds, jobs=1):
    return soundcheck("test", language, "--no-corpus", "--seed", 1, "--time", seconds, "--jobs", jobs, one_core=jobs == 1)


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells):
    print()
    row(*cells)
    row(*["---"] * len(cells))
