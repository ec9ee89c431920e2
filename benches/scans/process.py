"""Runs a program on one core and measures it."""

import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Run:
    status: int
    output: str
    errors: str
    # Of the processor, which other work on the machine disturbs less than it does the clock.
    seconds: float
    megabytes: float


def on_one_core(*command: str | Path) -> Run:
    core = str(max(os.sched_getaffinity(0)))
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        environment = os.environ | {"OMP_THREAD_LIMIT": "1"}
        child = subprocess.Popen(["taskset", "-c", core, *command], stdout=output, stderr=errors, env=environment)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        seconds = usage.ru_utime + usage.ru_stime
        return Run(child.returncode, output.read(), errors.read(), seconds, usage.ru_maxrss * 1024 / 1e6)
