"""Where the shipped model and training data are: inside a wheel, or beside the package."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parent

MODEL = _ROOT / "models"
TRAINING_DATA = _ROOT / "training_data"
