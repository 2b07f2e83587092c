"""What the site holds of each source, section by section, and what it does not."""
