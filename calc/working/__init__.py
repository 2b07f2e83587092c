"""Numbers that carry their formula and source, and the working derived from them."""
