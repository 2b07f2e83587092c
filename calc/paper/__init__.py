"""A sheet as the chapter that is handed in: one document, written as HTML or as a Word file."""
