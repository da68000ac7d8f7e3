"""How printed text becomes recorded text, whatever the element (RDA 1.7, 1.8)."""
