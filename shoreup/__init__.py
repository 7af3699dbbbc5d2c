"""From a structural damage survey to graded, sized and ordered repairs.

The names in `__all__` are the public interface. Everything under `shoreup.engine` is internal.
"""

from shoreup._api import Result, assess
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.version import VERSION as __version__

__all__ = ["Result", "ShoreupError", "__version__", "assess"]
