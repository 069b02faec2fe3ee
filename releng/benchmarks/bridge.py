"""A bridge's many files, and the memory that a count of them holds."""
import os
import random
import re
import shutil
import subprocess
import time

GAUGES, ROWS = 100, 6000  # a minute at 100 Hz


def write(folder, files):
    """Links to one synthetic file, so that the disk plays no part. Its times start from zero, and so follow on."""
    folder.mkdir()
    draw = random.Random(1)
    levels = [0.0] * GAUGES
    with open(folder / "minute-0.csv", "w") as lines:
        lines.write("time (s)," + ",".join(f"SG{gauge + 1} (MPa)" for gauge in range(GAUGES)) + "\n")
        for row in range(ROWS):
            levels = [0.98 * level + draw.gauss(0, 2) for level in levels]
            lines.write(f"{row / 100:.2f}," + ",".join(f"{level:.2f}" for level in levels) + "\n")
    for number in range(1, files):
        os.link(folder / "minute-0.csv", folder / f"minute-{number}.csv")


def live_megabytes(command, logs, jcmd):
    """The most that a process of the command keeps through a full collection. One is forced about every second."""
    logs.mkdir()
    try:
        options = f"-Xmx512m -Xlog:gc:file={logs}/%p"
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=os.environ | {"BEACHMARK_JAVA_OPTS": options})
        while process.poll() is None:
            for log in sorted(logs.iterdir(), key=os.path.getmtime)[-1:]:
                subprocess.run([jcmd, log.name, "GC.run"], capture_output=True)
            time.sleep(0.5)
        if process.returncode != 0:
            raise SystemExit(f"benchmarks: {command} failed")
        return max(int(kept) for log in logs.iterdir() for kept in re.findall(r"Pause Full.*->(\d+)M", log.read_text()))
    finally:
        shutil.rmtree(logs)
