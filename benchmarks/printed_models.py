"""Solves the two bounds' models as their papers print them, with none of the solver's code.

    python benchmarks/printed_models.py DATA_FOLDER

It explains the two kinds of difference that bounds.py finds. The relaxed flow model's value depends on which
end of each segment is given the demand. The aggregate model gives on Lpr-b-02 what we give.
"""

import argparse
import math
from collections import defaultdict
from pathlib import Path

import highspy

from meterroute.bench.data import instance_path
from meterroute.importers.benchmark import read_benchmark
from meterroute.model import District

SOURCE = "source"


def optimum(model: highspy.Highs, cost: object) -> int:
    model.setOptionValue("mip_rel_gap", 0)
    model.minimize(cost)
    if model.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        raise SystemExit("The model was not solved.")
    return round(model.getObjectiveValue())


def relaxed_flow(district: District, readers: int, demand_end: int, lower_limit: bool) -> int:
    """Arakaki's (5.1) to (5.13), with the routes' flows summed, and (5.7) as an upper limit."""
    rules, model = district.benchmark, highspy.Highs()
    model.silent()
    arcs, demand, pairs = [], {}, []
    for segment in district.streets:
        cost = rules.walk_costs[segment.id]
        arcs += [(segment.tail, segment.head, cost), (segment.head, segment.tail, cost)]
        if segment.id in district.required:
            ends = (segment.id, 0), (segment.id, 1)
            demand |= dict.fromkeys(ends, 0) | {ends[demand_end]: rules.demands[segment.id]}
            pairs.append(len(arcs))
            arcs += [(*ends, cost), (*ends[::-1], cost)]
            for end, junction in zip(ends, (segment.tail, segment.head), strict=True):
                arcs += [(end, junction, 0), (junction, end, 0), (SOURCE, end, 0)]
    passes, flows = [model.addIntegral() for _ in arcs], [model.addVariable() for _ in arcs]
    out, into = defaultdict(list), defaultdict(list)
    for arc, (tail, head, _) in enumerate(arcs):
        out[tail].append(arc)
        into[head].append(arc)
        model.addConstr(flows[arc] <= (rules.capacity - demand.get(tail, 0)) * passes[arc])
        if lower_limit:
            model.addConstr(flows[arc] >= passes[arc])
    for arc in pairs:
        model.addConstr(passes[arc] + passes[arc + 1] == 1)
    model.addConstr(model.qsum(passes[arc] for arc in out[SOURCE]) == readers)
    for node in into:
        arriving, leaving = (model.qsum(passes[arc] for arc in side[node]) for side in (into, out))
        model.addConstrs([arriving == 1, leaving <= 1] if node in demand else [arriving == leaving])
        brought, taken = (model.qsum(flows[arc] for arc in side[node]) for side in (into, out))
        model.addConstr(brought - taken == demand.get(node, 0))
    return optimum(model, model.qsum(cost * times for (*_, cost), times in zip(arcs, passes, strict=True)))


def aggregate(district: District) -> int:
    """(16) to (27) and (29) of the dissertation on the mixed problem, with no limit on the fleet."""
    rules, model = district.benchmark, highspy.Highs()
    model.silent()
    costs, balance, kept = [], defaultdict(list), defaultdict(list)
    for segment in district.streets:
        ways = [(segment.tail, segment.head), (segment.head, segment.tail)][: 1 if segment.one_way else 2]
        readings = [model.addBinary() for _ in ways]
        model.addConstr(model.qsum(readings) == int(segment.id in district.required))
        for (tail, head), reads in zip(ways, readings, strict=True):
            walks, flow = model.addIntegral(), model.addVariable()
            model.addConstr(flow <= rules.capacity * (reads + walks))
            model.addConstr(flow >= rules.demands.get(segment.id, 0) * reads)
            costs += [rules.serve_costs.get(segment.id, 0) * reads, rules.walk_costs[segment.id] * walks]
            balance[head].append(reads + walks)
            balance[tail].append(-reads - walks)
            kept[head].append(flow - rules.demands.get(segment.id, 0) * reads)
            kept[tail].append(-flow)
    # The routes leave an artificial depot, so that a pass through the real one pays for no dump.
    routes, supply = model.addIntegral(), model.addVariable()
    model.addConstr(supply <= rules.capacity * routes)
    model.addConstr(routes >= math.ceil(sum(rules.demands.values()) / rules.capacity))
    costs.append(rules.dump_cost * routes)
    kept[rules.depot].append(supply)
    for node in balance:
        model.addConstrs([model.qsum(balance[node]) == 0, model.qsum(kept[node]) == 0])
    return optimum(model, model.qsum(costs))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    print("aggregate, Lpr-b-02:", aggregate(read_benchmark(instance_path("Lpr-b-02", data))), flush=True)
    district = read_benchmark(instance_path("egl-e1-A", data))
    for title, *variant in (
        ("demands at the first ends", 0, True),
        ("demands at the second ends", 1, True),
        ("without the lower limit of (5.11)", 0, False),
    ):
        print(f"relaxed-flow, egl-e1-A, 6 readers, {title}:", relaxed_flow(district, 6, *variant), flush=True)


if __name__ == "__main__":
    main()
