"""Importers for the data that libraries own."""
