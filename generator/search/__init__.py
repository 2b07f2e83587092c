"""The search index: one script a language, which the browser loads when a search begins."""
