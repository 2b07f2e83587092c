"""Input fields: declared once, they validate and describe themselves."""
