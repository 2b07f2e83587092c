"""One module for each drawing. Its `draw(lang)` returns the Canvas; texts/guide-drawings.toml
has its accessible name under the module's name, and its caption under NAME_caption.
"""
