"""The release number. It has a module of its own so that any layer may import it."""

__version__ = "1.0.0"
