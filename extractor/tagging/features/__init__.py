"""What the network sees. Each module is named for what it looks at."""

# Raise this with every change to the number, order or meaning of features. A model that was
# trained on another version is refused.
FEATURE_VERSION = 2
