"""The steps of `build_lexicon.py`."""
