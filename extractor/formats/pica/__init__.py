"""PICA as K10plus and hebis code it."""
