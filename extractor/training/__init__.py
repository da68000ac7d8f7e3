"""Building and measuring a model."""
