"""A finite-state morphological parser for Turkish. The names here are the whole public interface."""

__version__ = "0.1.0"

from trmorph_fst.errors import TrmorphError
from trmorph_fst.morphology import Morphology, analyze, analyze_many, generate
from trmorph_fst.runtime.kernel.parse import Parse

__all__ = ["Morphology", "Parse", "TrmorphError", "analyze", "analyze_many", "generate"]
