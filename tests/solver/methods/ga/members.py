import numpy as np

from meterroute.solver.methods.ga.population import member_of
from meterroute.solver.search.improver import Outcome


def member(*routes, objective=0):
    """Reads each task from its tail to its head."""
    return member_visiting([2 * np.array(route, np.int64) for route in routes], objective)


def member_visiting(routes, objective=0):
    tasks = sum(map(len, routes))
    mates = np.zeros(2 * (tasks + len(routes)), np.uint32)
    for number, visits in enumerate(routes):
        start = 2 * (tasks + number)
        leaving, entering = np.append(start, visits ^ 1), np.append(visits, start + 1)
        mates[leaving], mates[entering] = entering, leaving
    return member_of(Outcome(routes, objective, routes, np.ones(1), mates))
