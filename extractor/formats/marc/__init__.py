"""MARC 21 as D-A-CH libraries code it."""
