"""One module for each element of the record."""
