"""Runs each comparison and prints its ratio. Processes take turns, and the median of each is used."""
import json
import os
import statistics
import subprocess
import sys
import time
from collections import namedtuple
from pathlib import Path

import weighed

PRODUCT, CLASSPATH, WORK = sys.argv[1], sys.argv[2], Path(sys.argv[3])
JAVA = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
PEER = [sys.executable, str(Path(__file__).with_name("peers.py"))]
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
    print(f"{what:<66}{first:>10.4g} {unit:<3}{second:>10.4g} {unit:<3}{first / second:>10.4g} x", flush=True)


def value(run, name):
    result = json.loads(run.output)
    return result.get("analyses", [result])[-1]["values"][name]["value"]


def agree(what, ours, expected, tolerance):
    if not abs(ours - expected) <= tolerance * abs(expected):
        sys.exit(f"benchmarks: {what} is {ours}, not {expected}")


def kernels():
    scores = WORK / "kernels.json"
    once([JAVA, "-cp", CLASSPATH, "org.openjdk.jmh.Main", "-foe", "true", "-rf", "json", "-rff", str(scores)])
    took = {row["benchmark"].split(".")[-1]: row["primaryMetric"]["score"] for row in json.loads(scores.read_text())}
    show("Rainflow of 1e7 samples: naive counter / Beachmark", took["naiveCount"], took["count"], "ms")
    show("Rainflow of 1e7 samples: Beachmark / one pass over the memory", took["count"], took["memoryPass"], "ms")
    show("One life: plain cycle sum / by integration", took["plainSum"], took["integrated"], "ms")
    show("One life: plain cycle sum / cycle by cycle", took["plainSum"], took["cycleByCycle"], "ms")
    show("A life of 1e10 cycles / one of 1e5", took["longLife"], took["shortLife"], "ms")


def count():
    files = [WORK / "record-1e7.csv", WORK / "record-1e8.csv"]
    try:
        for file, rows in zip(files, (10**7, 10**8)):
            once([JAVA, "-cp", CLASSPATH, "org.beachmark.benchmarks.Signal", str(file), str(rows)])
        capped = ["env", "BEACHMARK_JAVA_OPTS=-Xmx256m", PRODUCT, "count", "--json"]
        short, long, peer = in_turns(*[capped + [str(file)] for file in files], PEER + ["read", str(files[1])])
        agree("the number of samples", value(long, "samples"), int(peer.output), 0)
        show("1e8 rows: pandas, reading alone / count in a 256 MB heap", peer.seconds, long.seconds)
        show("count: 1e8 rows / 1e7 rows", long.seconds, short.seconds)
        show("count: 1e8 rows / 1e7 rows, peak memory", long.megabytes, short.megabytes, "MB")
    finally:
        for file in files:
            file.unlink(missing_ok=True)


def sampling():
    moments = dict(zip("abcdef", ["120,12"] * 4 + ["50,10", "40,8"]))
    ours = [PRODUCT, "reliability", "--json", "--method", "monte-carlo", "--limit-state", "a+2*b+2*c+d-5*e-5*f"]
    ours += [f"--var={name}=lognormal({pair})" for name, pair in moments.items()] + ["--samples"]
    few, many, more, peer_few, peer = in_turns(
        ours + ["20000"], ours + ["1e7"], ours + ["1e8"], PEER + ["rp8", "100"], PEER + ["rp8", "10000000"], rounds=5
    )
    agree("Pf", value(many, "pf"), float(peer.output), 0.06)
    show("RP8, 1e7 samples: OpenTURNS / Beachmark, whole process", peer.seconds, many.seconds)
    show("The same, each less its start-up", peer.seconds - peer_few.seconds, many.seconds - few.seconds)
    show("RP8: 1e8 samples / 1e7 samples", more.seconds, many.seconds)


def lives():
    study = WORK / "lives.beachmark"
    study.write_text(RANDOM_LIVES % 10**6)
    ours, peer = in_turns([PRODUCT, "run", "--json", str(study)], PEER + ["lives", "1000000"], rounds=1)
    agree("Pf", value(ours, "pf"), float(peer.output), 0.11)
    show("1e6 random lives: SciPy's quad / Beachmark, whole process", peer.seconds, ours.seconds)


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
    for samples in ("6000", "16000"):
        # Our error is the scatter between seeds, which one run's own estimate would give only roughly.
        error = statistics.stdev(value(once(ours + [samples, "--seed", str(seed)]), "expectedCost") for seed in range(20))
        own, other = in_turns(ours + [samples], peer + [str(round((scatter / error) ** 2))])
        cost = value(own, "expectedCost")
        agree("the cost", cost, float(other.output.split()[1]), 6 * error / cost)
        show(f"40 intervals to {100 * error / cost:.2f} % in cost: numpy / Beachmark, whole process", other.seconds, own.seconds)


def vehicles():
    files = [WORK / f"weighed-{count}.txt" for count in (10**3, 10**5, 10**6)]
    try:
        for file, count in zip(files, (10**3, 10**5, 10**6)):
            weighed.write(file, count)
        line = "--curve aashto:E --spans 20m --at 10m --section-modulus 40000cm3 --json --vehicles".split()
        capped = ["env", "BEACHMARK_JAVA_OPTS=-Xmx256m", PRODUCT, "damage"] + line
        few, many, more = in_turns(*[capped + [str(file)] for file in files], rounds=5)
        agree("the damage of ten times the vehicles", value(more, "damage"), 10 * value(many, "damage"), 0.05)
        show("Weighed vehicles in a 256 MB heap: 1e5 / 1e3", many.seconds, few.seconds)
        show("The same, less that start: 1e6 / 1e5", more.seconds - few.seconds, many.seconds - few.seconds)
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
    show("Under FLM4: 1,000 details / one, whole process", many.seconds, one.seconds)


def start():
    quick = [PRODUCT] + "life --a0 2 --af 16 --C 4e-12 --range 100".split()
    tuned, untuned = in_turns(quick, ["env", "BEACHMARK_TUNING=off"] + quick, rounds=9)
    show("A quick command: as shipped / untuned", tuned.seconds, untuned.seconds)


PARTS = {part.__name__: part for part in (kernels, count, sampling, lives, plans, vehicles, structure, start)}
if not set(sys.argv[4:]) <= set(PARTS):
    sys.exit("benchmarks: the parts are " + ", ".join(PARTS))
for name in sys.argv[4:] or PARTS:
    PARTS[name]()
