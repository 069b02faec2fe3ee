"""Writes synthetic weighed vehicles in the MON format: a road with one lane each way, and one lorry in ten."""
import random
from datetime import datetime, timedelta

MEAN_HEADWAY = 20  # s, over both lanes
CARS = [([900, 700], [2700])]  # kg and mm
LORRIES = [
    ([7000, 13000], [4500]),
    ([7000, 15000, 9000, 9000, 9000], [3200, 5200, 1300, 1300]),
    ([6000, 8000, 8000, 7000, 7000, 7000], [3600, 1300, 7000, 1300, 1300]),
]


def line(number, time, draw):
    loads, spacings = draw.choice(LORRIES if draw.random() < 0.1 else CARS)
    loads = [round(load * draw.uniform(0.5, 1.2)) for load in loads]
    stamp = f"{time.day:2}{time.month:2}{time.year:4}{time.hour:2}{time.minute:2}"
    stamp += f"{1000 * time.second + time.microsecond // 1000:5}"
    vehicle = f"{len(loads):2} 2{sum(loads):6}{draw.randint(60, 95):3}{sum(spacings) + 1000:5}1{number % 2}1800"
    axles = "".join(f"{load:5}{spacing:5}" for load, spacing in zip(loads, spacings + [0]))
    return f"{number:9}{stamp}{vehicle}{axles}{'    0    0' * (11 - len(loads))}\n"


def write(file, count):
    draw = random.Random(1)
    time = datetime(2020, 1, 1)
    with open(file, "w") as lines:
        for number in range(count):
            time += timedelta(seconds=0.6 + draw.expovariate(1 / MEAN_HEADWAY))
            lines.write(line(number, time, draw))
