from meterroute import set_crew
from meterroute.model import RouteKey
from meterroute.planning.verify import with_routes
from tests.gui.planner import cells, choosing


def test_a_move_offers_first_the_route_whose_streets_the_selection_caught(on_plan, solved):
    first, *_, last = solved.plan.routes
    # With time to spare, since a route that the move would overload is offered later.
    on_plan.document.show(with_routes(set_crew(solved, shift_minutes=60), solved.plan.routes, solved.plan))
    on_plan.document.select([*first.read_segments[:2], last.read_segments[0]])
    on_plan.expect("Move")
    on_plan.press("Move to…")
    assert on_plan.district.route_of[first.read_segments[0]] == last.key


def test_a_move_that_overfills_a_route_is_flagged_and_can_be_undone(on_plan, solved):
    on_plan.work.selecting.everything.trigger()
    on_plan.expect(choosing("Bo, day 1", "Move"))
    on_plan.press("Move to…")
    assert on_plan.district.plan_is_current
    assert [(row[0], row[-1]) for row in cells(on_plan.work.route_table.table)] == [
        ("Bo, day 1", "⚠ over shift")
    ]
    on_plan.work.history.undo.trigger()
    assert on_plan.district is solved


def test_a_solve_honours_a_lock_and_a_pin(on_plan, solved):
    first, *_, last = solved.plan.routes
    on_plan.work.route_table.table.selectRow(0)
    on_plan.press("Lock")
    segment = last.read_segments[0]
    on_plan.document.select([segment])
    on_plan.expect(choosing("Bo, day 1", "Pin"))
    on_plan.press("Pin…")
    on_plan.solve()
    assert on_plan.district.plan.routes[0] == first
    assert on_plan.district.route_of[segment] == RouteKey(1, 2)


def test_a_move_offers_a_route_next_door_first(on_plan, solved):
    streets, route_of = solved.streets, solved.route_of
    on_plan.document.show(with_routes(set_crew(solved, shift_minutes=60), solved.plan.routes, solved.plan))

    def routes_beside(segment):
        ways = streets.at_junction[segment.tail] + streets.at_junction[segment.head]
        return {route_of[way.id] for way in ways} - {route_of[segment.id]}

    border = min(filter(routes_beside, streets), key=lambda segment: len(routes_beside(segment)))
    on_plan.document.select([border.id])
    on_plan.expect("Move")
    on_plan.press("Move to…")
    assert on_plan.district.route_of[border.id] in routes_beside(border)
