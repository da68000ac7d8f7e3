"""The review page (`static/`) and its JSON API (`web/`, which alone needs the `serve` extra).

intake    uploads and batches become items      correction  a proposal and its edits
store     keeps each `item` in SQLite           edits       typed changes
readers   run `reading` in worker processes     labels      words get another element
desk      what a cataloguer can do              overruling  even against the rules
"""
