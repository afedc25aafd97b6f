"""The release number. It has a module of its own so that any layer may import it."""

__version__ = "1.0.0"
USER_AGENT = f"meterroute/{__version__} (route planner for meter readers)"
