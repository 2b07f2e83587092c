"""From TOML to the model. Parsing is the only definition of what a valid file is."""
