"""The methods' titles in plain words."""

from meterroute.language import tr


def method_title(name: str) -> str:
    """`name` is a key of `METHODS`."""
    return {
        "ga": tr("Our genetic algorithm"),
        "ga-2016": tr("Genetic algorithm of 2016"),
        "grasp": tr("Randomised greedy search"),
        "path-scanning": tr("Path scanning"),
        "ga-2006": tr("Genetic algorithm of 2006"),
        "matheuristic": tr("Integer program in parts"),
        "exact": tr("Ours, then an exact search"),
    }[name]
