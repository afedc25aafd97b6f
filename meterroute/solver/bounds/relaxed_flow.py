"""The relaxed flow bound, for open routes.

Source: Arakaki, "Estudos Computacionais para o Problema de Roteamento em Arcos Capacitado e Aberto" (2016),
chapter 5. Each task gets artificial nodes, at which a route may start or end (`programs.arcs`). On that
graph the dissertation's model is the aggregate model of `programs.flow_model`, with these departures:

- Its M flows are summed into one. Only their sum is tied to the arcs, and any sum splits into M equal
  flows, so the bound is the same from a smaller model.
- As printed, (5.7) and (5.8) can both hold only if the demand fills the fleet exactly. Here a route carries
  at most the capacity, and there are at most M routes.
- The lower limit in (5.11), a unit of flow for each pass, is left out: a full route has none to spare on its
  last task, so the limit could lift the bound above the optimum. With it, the bound also depends on which
  end of each task is given the demand, which the dissertation leaves arbitrary. So the printed values can
  be higher: `benchmarks/printed_models.py` shows a case.
- Each direction of a task has its own two nodes, which makes (5.2) and (5.3) the usual balance of a node.
"""

from meterroute.solver.budget import Budget
from meterroute.solver.problem import Problem
from meterroute.solver.programs.relaxation import relaxed_bound


def lower_bound(problem: Problem, budget: Budget) -> int:
    return relaxed_bound(problem, budget)
