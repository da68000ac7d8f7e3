"""The review page and its JSON API. Only `web/` needs the `serve` extra.

store       the items, in SQLite         intake     uploads and batches become items
correction  a draft and its edits        readers    files are read in worker processes
labels      words get another label      desk       what a cataloguer can do with an item
web/        the HTTP API                 static/    the page
"""
