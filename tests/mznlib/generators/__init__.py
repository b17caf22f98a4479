"""Importing this registers every generator. A seed picks one by its place in this order."""
from . import (all_different, builtins, counting, extensional, graphs, order,  # noqa: F401
               scheduling, sets)
