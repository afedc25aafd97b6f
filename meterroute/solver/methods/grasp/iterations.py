"""GRASP with evolutionary path relinking: Usberti, França and França (CBA 2012), §3 to §5.

An iteration is one construction, by `path_scanning`, and all that follows from it.

Where the text leaves a choice:

- The filter compares a construction with the best solution, not with the best construction.
- Each path starts from where the search through infeasible solutions takes its initial solution. So one of
  the pool's best also has a path to itself.
- A solution on a path may be overloaded, and the paper does not say what its local search does then. Here
  overload first has a price, then a higher one, and is then forbidden; what stays overloaded is dropped.
- A block that starts a route of the guide goes to the lightest route that no such block starts yet.
- A candidate too near to members of the pool replaces them if it is better than them all.

Departures:

- It runs until the budget is spent, not for 10,000 iterations.
- The local search looks at the 128 nearest ends at most.
- Those of `path_scanning`, whose construction it uses.
"""

from __future__ import annotations

import math
import statistics
from dataclasses import dataclass, field

from meterroute.solver.budget import Budget
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods.dense import INFINITE, batch_size
from meterroute.solver.methods.grasp.chains import Chains, chains_of, measure, routes_in
from meterroute.solver.methods.grasp.descent import FORBIDDEN, descend, near_ends
from meterroute.solver.methods.grasp.relinking import Pool, Solution, approach, solution_of
from meterroute.solver.methods.path_scanning import Parameters as ScanningParameters
from meterroute.solver.methods.path_scanning import scan_within, scanner_for
from meterroute.solver.methods.trial import Trial
from meterroute.solver.problem import NONE, Problem, Routes
from meterroute.solver.rng import seeded


@dataclass(frozen=True)
class Parameters:
    """The defaults are those of Table 1, §4.2 and §5."""

    scanning: ScanningParameters = field(default_factory=ScanningParameters)
    filter_samples: int = 100
    infeasible_moves: int = 4
    pool_size: int = 100
    pool_distance_share: float = 0.4  # of the number of tasks
    guides: int = 5
    steps_between_searches: int = 4
    iterations_between_evolutions: int = 100
    overload_prices: tuple[float, ...] = (1.0, 10.0)  # not in the paper; in costs of serving a unit of demand

    def __post_init__(self) -> None:
        if min(self.pool_size, self.infeasible_moves, self.steps_between_searches) < 1:
            raise ValueError("the pool's size and the counts of moves and steps must be positive")


def solve(
    problem: Problem, budget: Budget, seed: int, best: Incumbent, parameters: Parameters | None = None
) -> Routes | None:
    if trial := Trial.of(problem, budget, best):
        Grasp(trial, parameters or Parameters()).run(seed)
    return best.routes


class Filter:
    """The statistical filter (§3.2.3): it learns by what ratio the local search lowers a cost."""

    def __init__(self, samples: int) -> None:
        self._samples = samples
        self._ratios: list[float] = []
        self._largest_ratio = math.inf

    def learn(self, constructed_cost: int, searched_cost: int) -> None:
        if len(self._ratios) < self._samples and searched_cost > 0:
            self._ratios.append(constructed_cost / searched_cost)
            if len(self._ratios) == self._samples:
                self._largest_ratio = statistics.fmean(self._ratios) + 2 * statistics.pstdev(self._ratios)

    def highest_cost(self, best_cost: int) -> int:
        """That of the worst construction that is worth a search."""
        return int(min(self._largest_ratio * best_cost, INFINITE))


class Grasp:
    """One run."""

    def __init__(self, trial: Trial, parameters: Parameters) -> None:
        problem, dense = trial.problem, trial.dense
        self.trial, self.problem, self.dense, self.budget = trial, problem, dense, trial.budget
        self.parameters = parameters
        self.near = near_ends(dense)
        self.pool = Pool(parameters.pool_size, parameters.pool_distance_share * dense.tasks)
        self.relinked: set[frozenset[Solution]] = set()
        unit = max(1, problem.network.serve_cost) / max(1, int(dense.demand.sum()))
        self.prices = [unit * price for price in parameters.overload_prices]

    @property
    def interrupted(self) -> bool:
        return self.trial.solved or self.budget.out_of_time

    def run(self, seed: int) -> None:
        scanner, rng = scanner_for(self.problem, self.dense, self.parameters.scanning), seeded(seed)
        sieve, serving = Filter(self.parameters.filter_samples), self.problem.network.serve_cost
        evolved_at = self.budget.done
        while not self.trial.finished:
            cutoff = sieve.highest_cost(serving + self.trial.least) - serving + 1
            constructed = scan_within(self.budget, self.dense, scanner, cutoff, rng)
            if constructed != NONE:
                chains = chains_of(self.dense, scanner.tour, scanner.cuts)
                deadhead = self.improve(chains)
                sieve.learn(serving + constructed, serving + deadhead)
                if solution := self.admit(chains, deadhead):
                    self.relink_with_best(solution)
            if self.budget.done - evolved_at >= self.parameters.iterations_between_evolutions:
                self.evolve()
                evolved_at = self.budget.done

    def search(self, chains: Chains, price: float) -> None:
        moves = batch_size(1000 * self.dense.tasks)
        while descend(self.dense, self.near, chains, price, moves) and not self.interrupted:
            pass

    def improve(self, chains: Chains) -> int:
        """Search to a local optimum and report it. Returns its deadhead, or INFINITE if it is overloaded."""
        for price in self.prices:
            if not measure(self.dense, chains)[1]:
                break
            self.search(chains, price)
        self.search(chains, FORBIDDEN)
        deadhead, overload = measure(self.dense, chains)
        if overload:
            return INFINITE
        if deadhead < self.trial.least:
            self.trial.report(routes_in(self.dense, chains), deadhead)
        return deadhead

    def admit(self, chains: Chains, deadhead: int) -> Solution | None:
        if deadhead == INFINITE or not self.pool.may_admit(deadhead):
            return None
        solution = solution_of(self.dense, chains, deadhead)
        return solution if self.pool.admit(solution) else None

    def relink_with_best(self, solution: Solution) -> None:
        """Walk the paths to and from the pool's best. A path is the same each time, so once is enough."""
        for guide in self.pool.members[: self.parameters.guides]:
            pair = frozenset((solution, guide))
            if pair not in self.relinked and not self.interrupted:
                self.relinked.add(pair)
                self.relink(solution, guide)
                self.relink(guide, solution)

    def relink(self, initial: Solution, guide: Solution) -> None:
        """Offer the pool the best that a search finds from the solutions on the way."""
        walker = initial.chains.copy()
        descend(self.dense, self.near, walker, 0.0, self.parameters.infeasible_moves)
        found, least = walker, INFINITE
        steps = self.parameters.steps_between_searches
        while approach(self.dense, walker, guide.mates, guide.entries, steps) and not self.interrupted:
            searched = walker.copy()
            deadhead = self.improve(searched)
            if deadhead < least:
                found, least = searched, deadhead
        self.admit(found, least)

    def evolve(self) -> None:
        for member in list(self.pool.members):
            if member in self.pool.members:
                self.relink_with_best(member)
        members = set(self.pool.members)
        self.relinked = {pair for pair in self.relinked if pair <= members}
