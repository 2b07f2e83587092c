"""Ready-made, linked projects that a reader starts a load sheet from."""
