"""Pure functions on numbers and arrays: no files, no words, no settings."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
