"""Runs each comparison, and prints both times and the second over the first.

Processes take turns, and the median of each is used.
"""
import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import time
from collections import namedtuple
from pathlib import Path

import bridge
import weighed

PARSER = argparse.ArgumentParser()
for operand in "product", "classpath", "work":
    PARSER.add_argument(operand)
PARSER.add_argument("parts", nargs="*")
PARSER.add_argument("--beside", nargs=2, metavar=("PRODUCT", "CLASSPATH"))
ASKED = PARSER.parse_args()
PRODUCT, CLASSPATH, WORK = ASKED.product, ASKED.classpath, Path(ASKED.work)
JAVA = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
PEER = [sys.executable, str(Path(__file__).with_name("peers.py"))]
CAPPED = ["env", "BEACHMARK_JAVA_OPTS=-Xmx256m", PRODUCT]
QUICK = "life --a0 2 --af 16 --C 4e-12 --range 100".split()
Run = namedtuple("Run", "seconds megabytes output")

RANDOM_LIVES = """<beachmark:study xmlns:beachmark="urn:beachmark:study" formatVersion="1">
<material id="m"><growthLaw id="paris"><set name="C">4e-12</set><set name="threshold">2</set></growthLaw></material>
<joint id="j"><geometry id="penny"/></joint>
<loading id="l"><source id="beta"><set name="p">2</set><set name="q">5</set><set name="max-range">140</set></source></loading>
<analysis id="a" joint="j" material="m" loading="l">
<method id="crack-growth-life"><set name="a0">1</set><set name="af">16</set></method></analysis>
<reliability id="r" analysis="a"><question id="probability"><set name="at-least">2e7</set>
<set name="method">monte-carlo</set><set name="samples">%d</set></question>
<random input="a0" distribution="lognormal(1, 40%%)"/><random input="growthLaw.C" distribution="lognormal(4e-12, 40%%)"/>
</reliability></beachmark:study>"""


def once(command):
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"benchmarks: {command} failed")
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024, output)


def in_turns(*commands, rounds=3):
    runs = [[once(command) for command in commands] for _ in range(rounds)]
    return [
        Run(statistics.median(run.seconds for run in own), max(run.megabytes for run in own), own[0].output)
        for own in zip(*runs)
    ]


def show(what, first, second, unit="s"):
    print(f"{what:<66}{first:>10.4g} {unit:<3}{second:>10.4g} {unit:<3}{second / first:>10.4g} x", flush=True)


def value(run, name):
    result = json.loads(run.output)
    return result.get("analyses", [result])[-1]["values"][name]["value"]


def agree(what, ours, expected, tolerance):
    if not abs(ours - expected) <= tolerance * abs(expected):
        sys.exit(f"benchmarks: {what} is {ours}, not {expected}")


def by_jmh(classpath, *chosen):
    scores = WORK / "kernels.json"
    once([JAVA, "-cp", classpath, "org.openjdk.jmh.Main", *chosen, "-foe", "true", "-rf", "json", "-rff", str(scores)])
    return {row["benchmark"].split(".")[-1]: row["primaryMetric"]["score"] for row in json.loads(scores.read_text())}


def kernels():
    took = by_jmh(CLASSPATH)
    show("Rainflow of 1e7 samples: Beachmark, a naive counter", took["count"], took["naiveCount"], "ms")
    show("Rainflow of 1e7 samples: Beachmark, one pass over the memory", took["count"], took["memoryPass"], "ms")
    show("One life: by integration, a plain cycle sum", took["integrated"], took["plainSum"], "ms")
    show("One life: cycle by cycle, a plain cycle sum", took["cycleByCycle"], took["plainSum"], "ms")
    show("A life of 1e5 cycles, one of 1e10", took["shortLife"], took["longLife"], "ms")


def polars_peer():
    """Debian ships neither polars nor a Numba for it, so both come from conda-forge."""
    home = Path(os.environ.get("BEACHMARK_PEERS", Path.home() / ".cache" / "beachmark-peers"))
    if not (home / "bin" / "python").exists():
        if not shutil.which("micromamba"):
            sys.exit("benchmarks: the part count needs micromamba, with which it installs polars and Numba")
        once(["micromamba", "create", "-qy", "-p", str(home), "-c", "conda-forge", "python=3.12", "polars", "numba"])
    script = Path(__file__).with_name("polars_peer.py")
    return ["env", f"NUMBA_CACHE_DIR={WORK / 'numba'}", str(home / "bin" / "python"), "-B", str(script)]


def counted(label, rows, times, channels):
    """Both sides have a first turn that is not timed: it fills the page cache, and Numba compiles in it."""
    file, columns = WORK / "record.csv", [f"g{i}" for i in range(channels)]
    sides = [*CAPPED, "count", str(file), "--column", ",".join(columns), "--json"], [*polars_peer(), str(file), *columns]
    try:
        once([JAVA, "-cp", CLASSPATH, "org.beachmark.benchmarks.Signal", str(file), str(rows), times, str(channels)])
        in_turns(*sides, rounds=1)
        ours, peer = in_turns(*sides)
    finally:
        file.unlink(missing_ok=True)
    agree("the number of samples", value(ours, "samples"), rows, 0)
    agree("the duration", value(ours, "duration"), rows / 100, 1e-6)
    agree("the equivalent range", value(ours, "equivalentRange"), float(peer.output.split()[0]), 1e-9)
    show(f"{label}: count in a 256 MB heap, polars with Numba", ours.seconds, peer.seconds)
    return ours


def count():
    short = counted("1e7 rows", 10**7, "seconds", 1)
    long = counted("1e8 rows", 10**8, "seconds", 1)
    counted("5e6 rows of 16 channels", 5 * 10**6, "seconds", 16)
    counted("2e7 rows with stamps", 2 * 10**7, "stamps", 1)
    show("count: 1e7 rows, 1e8 rows", short.seconds, long.seconds)
    show("The same, peak memory", short.megabytes, long.megabytes, "MB")


def sampling():
    moments = dict(zip("abcdef", ["120,12"] * 4 + ["50,10", "40,8"]))
    ours = [PRODUCT, "reliability", "--json", "--method", "monte-carlo", "--limit-state", "a+2*b+2*c+d-5*e-5*f"]
    ours += [f"--var={name}=lognormal({pair})" for name, pair in moments.items()] + ["--samples"]
    few, many, more, peer_few, peer = in_turns(
        ours + ["20000"], ours + ["1e7"], ours + ["1e8"], PEER + ["rp8", "100"], PEER + ["rp8", "10000000"], rounds=5
    )
    agree("Pf", value(many, "pf"), float(peer.output), 0.06)
    show("RP8, 1e7 samples, whole processes: Beachmark, OpenTURNS", many.seconds, peer.seconds)
    show("The same, each less its start-up", many.seconds - few.seconds, peer.seconds - peer_few.seconds)
    show("RP8: 1e7 samples, 1e8 samples", many.seconds, more.seconds)


def lives():
    study = WORK / "lives.beachmark"
    study.write_text(RANDOM_LIVES % 10**6)
    ours, peer = in_turns([PRODUCT, "run", "--json", str(study)], PEER + ["lives", "1000000"], rounds=1)
    agree("Pf", value(ours, "pf"), float(peer.output), 0.11)
    show("1e6 random lives, whole processes: Beachmark, SciPy's quad", ours.seconds, peer.seconds)


def plans():
    ours = [PRODUCT, "plan", "--json"] + (
        "--geometry constant --Y 1.12 --a0 0.15 --af 20 --C 2.5e-13 --C-units N-mm --range 25 --cycle-rate 1e6/year"
        " --random a0=lognormal(0.15,66%) --random growthLaw.C=lognormal(2.5e-13,50%)"
        " --random stress-factor=lognormal(1,20%) --years 40 --pod-size 2 --interval best --costs 1,20,2000"
        " --discount 3% --samples"
    ).split()
    peer = [sys.executable, str(Path(__file__).with_name("plans.py"))]
    pilot = 200_000
    scatter = float(once(peer + [str(pilot)]).output.split()[2]) * pilot**0.5
    for samples in ("4500", "16000"):
        search = once([JAVA, "-cp", CLASSPATH, "org.beachmark.benchmarks.PlanSearch", samples])
        seconds, cost, error = map(float, search.output.split())
        own, other = in_turns(ours + [samples], peer + [str(round((scatter / error) ** 2))])
        _, their_cost, _, their_seconds = map(float, other.output.split())
        agree("the cost", cost, their_cost, 4 * error / cost)
        show(f"40 intervals to {100 * error / cost:.2f} % in cost, once running: Beachmark, numpy", seconds, their_seconds)
        show("The same as whole processes", own.seconds, other.seconds)


def vehicles():
    files = [WORK / f"weighed-{count}.txt" for count in (10**3, 10**5, 10**6)]
    try:
        for file, count in zip(files, (10**3, 10**5, 10**6)):
            weighed.write(file, count)
        line = "--curve aashto:E --spans 20m --at 10m --section-modulus 40000cm3 --json --vehicles".split()
        capped = CAPPED + ["damage"] + line
        few, many, more = in_turns(*[capped + [str(file)] for file in files], rounds=5)
        agree("the damage of ten times the vehicles", value(more, "damage"), 10 * value(many, "damage"), 0.05)
        show("Weighed vehicles in a 256 MB heap: 1e3, 1e5", few.seconds, many.seconds)
        show("The same, less that start: 1e5, 1e6", many.seconds - few.seconds, more.seconds - few.seconds)
    finally:
        for file in files:
            file.unlink(missing_ok=True)


def structure():
    traffic = "--spans 25m,40m,25m --traffic flm4-long --vehicles-per-year 5e5 --gamma-Mf 1.35 --service-life 100years"
    commands = []
    for details in (1000, 1):
        # Synthetic details, each at a place of its own.
        rows = [f"d{i},{(45 + 0.0899 * i) % 90:.4f},{90000 + 30000 * (i % 3)},en1993:{(71, 80, 90)[i % 3]}" for i in range(details)]
        table = WORK / f"details-{details}.csv"
        table.write_text("\n".join(["name,at (m),section-modulus (cm3),curve"] + rows))
        commands.append([PRODUCT, "structure", str(table), "--json"] + traffic.split())
    many, one = in_turns(*commands, rounds=7)
    agree("the number of details", value(many, "details"), 1000, 0)
    listed = json.loads(many.output)["tables"]["details"]
    damage = [column["name"] for column in listed["columns"]].index("damage")
    agree("the damage of d0", next(row[damage] for row in listed["rows"] if row[0] == "d0"), value(one, "worstDamage"), 0)
    show("Under FLM4, whole processes: one detail, 1,000", one.seconds, many.seconds)


def with_processor_time(command):
    """A run whose seconds are those of all cores together, which other work on the machine hardly changes."""
    before = os.times()
    run = once(command)
    after = os.times()
    return run._replace(seconds=after.children_user + after.children_system - before.children_user - before.children_system)


def files():
    sizes = (2, 20, 200)
    folders = [WORK / f"bridge-{size}" for size in sizes]
    # The checkout's launcher finds Spark, and builds its jar into the product.
    checkout = Path(__file__).parents[2]
    once([str(checkout / "beachmark"), "count", "--master", "local", "--version"])
    os.environ.setdefault("SPARK_HOME", once([str(checkout / "releng/spark"), "home"]).output.strip())
    try:
        for folder, size in zip(folders, sizes):
            bridge.write(folder, size)
        threads = [[PRODUCT, "count", f"{folder}/*.csv", "--column", "all", "--json"] for folder in folders]
        spark = [command + ["--master", "local[*]"] for command in threads]
        runs = [with_processor_time(command) for command in threads + spark]
        for size, own, other in zip(sizes, runs, runs[len(sizes):]):
            agree("the number of samples", value(own, "samples"), size * bridge.ROWS, 0)
            agree("whether Spark prints the same", other.output == own.output, True, 0)
            show(f"{size} files of 100 gauges, processor time: threads, Spark", own.seconds, other.seconds)
        for name, commands, (_, few, many) in (("Threads", threads, runs[:3]), ("Spark", spark, runs[3:])):
            show(f"{name}: 20 files, 200", few.seconds, many.seconds)
            kept = [bridge.live_megabytes(command, WORK / "gc", JAVA[:-4] + "jcmd") for command in commands[1:]]
            show("The same, live heap", kept[0], kept[1], "MB")
            if many.seconds > 11 * few.seconds:
                sys.exit("benchmarks: ten times the files took more than eleven times as long")
    finally:
        for folder in folders:
            shutil.rmtree(folder, ignore_errors=True)


def start():
    tuned, untuned = in_turns([PRODUCT] + QUICK, ["env", "BEACHMARK_TUNING=off", PRODUCT] + QUICK, rounds=9)
    show("A quick command: as shipped, untuned", tuned.seconds, untuned.seconds)


def builds():
    if not ASKED.beside:
        sys.exit("benchmarks: the part builds needs --beside CHECKOUT")
    product, classpath = ASKED.beside
    turns = [[by_jmh(path, r"RainflowKernels\.count$")["count"] for path in (CLASSPATH, classpath)] for _ in range(3)]
    show("Rainflow of 1e7 samples: this build, the other", *map(statistics.median, zip(*turns)), "ms")
    ours, other = in_turns([PRODUCT] + QUICK + ["--json"], [product] + QUICK + ["--json"], rounds=9)
    agree("the life", value(ours, "life"), value(other, "life"), 1e-9)
    show("A quick command: this build, the other", ours.seconds, other.seconds)


PARTS = {part.__name__: part for part in (kernels, count, sampling, lives, plans, vehicles, structure, files, start, builds)}
if not set(ASKED.parts) <= set(PARTS):
    sys.exit("benchmarks: the parts are " + ", ".join(PARTS))
for name in ASKED.parts or [part for part in PARTS if part != "builds" or ASKED.beside]:
    PARTS[name]()
