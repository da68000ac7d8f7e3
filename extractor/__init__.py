"""Draft RDA (D-A-CH) library records from title pages."""
