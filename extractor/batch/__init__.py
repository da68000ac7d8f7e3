"""Draft many files: worker processes, a journal to resume from, and the output folder."""
