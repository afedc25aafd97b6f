import numpy as np

from meterroute.solver.methods.ga.population import member_of


def member(*routes, objective=0):
    """Reads each task from its tail to its head."""
    return member_of([2 * np.array(route, np.int64) for route in routes], objective, np.ones(1))
