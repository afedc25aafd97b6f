"""The tuning of territories and balance."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Parameters:
    """Overlap is the share of the tasks inside another route's area. Prices are in tenths of a second."""

    most_stages: int = 11
    stage_seconds_a_task: float = 3e-4  # of one thread, at least
    last_stage_length: int = 4  # times that of the others
    fewest_stages_to_redraw: int = 7  # with which the first stage only shows where walking is needed
    # Overlap
    loosest_overlap: float = 0.45  # wanted at a tidiness of 0
    overlap_fall: float = 0.065  # what that is multiplied by at a tidiness of 1
    least_overlap: float = 0.005  # added to the overlap measured, so that it is never 0
    early_overlap: float = 1.5  # times the overlap wanted, at the first stage
    tightening_share: float = 0.55  # of the stages, over which the overlap allowed falls to what is wanted
    overlap_leeway: float = 1.25  # times the overlap wanted, up to which a plan counts as tidy
    # The price of a metre outside its territory, which each route has of its own
    usual_price: float = 1.2  # at first, at a tidiness of 0.5
    replan_price_share: float = 0.17  # of that, in a re-plan, which must not move streets just to tidy up
    price_range: float = 100  # its ratio between a tidiness of 1 and of 0
    usual_block: float = 700  # the cost of a segment on foot; with cheaper ones, the price falls in step
    least_block_share: float = 0.05  # but no further than this
    gain: float = 1.0  # the power of the excess overlap by which a stage changes the price
    price_change: tuple[float, float] = (0.4, 4)  # the limits of that factor
    rise_once_short: float = 1.3  # its upper limit for a route that has been too short
    dearest: float = 2.5  # times the routes' median; above it, a remote route sheds the work that it needs
    easing: float = 4  # what the price is divided by after a stage that found no routes
    # Balance
    band: float = 0.09  # of the mean duration, on either side, in which a route pays nothing
    most_uneven: float = 0.097  # of the mean duration, up to which a plan counts as even
    price_below: float = 0.85  # under 1, so that a short route gains nothing by walking for no reason
    price_above: float = 3.0
    rise_above: float = 2.5  # what that is multiplied by while a route is too long
    lift: float = 0.07  # of the mean, by which a stage raises the foot of a short route's band
    highest_aim: float = 0.06  # above the mean, to which it can be raised
    padding: float = 0.5  # the most deadhead that a re-plan may add, for each second that it evens out
    free_padding: float = 0.005  # of all the work, which it may add in any case
    # Choosing among the stages' plans
    least_deadhead: float = 0.01  # of the work, added to the deadhead so that the markup always counts
    weight_of_faults: float = 5  # of excess overlap and of imbalance
    most_imbalance: float = 0.4  # that counts; an island's route cannot be evened out
    weight_of_any_fault: float = 0.05
    weight_of_moves: float = 2.5

    def overlap_wanted(self, tidiness: float) -> float:
        return float(self.loosest_overlap * self.overlap_fall**tidiness)

    def first_price(self, tidiness: float, block: float, replan: bool) -> float:
        """`block` is the median cost of a task."""
        scale = min(max(block / self.usual_block, self.least_block_share), 1)
        scale *= self.replan_price_share if replan else 1
        return float(self.usual_price * self.price_range ** (tidiness - 0.5) * scale)

    def markup(self, overlap: float, imbalance: float, moved: float) -> float:
        """The factor on a plan's deadhead, for its excess overlap and imbalance and its share of moves."""
        faults = overlap + min(imbalance, self.most_imbalance)
        any_fault = self.weight_of_any_fault * (faults > 0)
        return 1 + self.weight_of_faults * faults + any_fault + self.weight_of_moves * moved


PARAMETERS = Parameters()
