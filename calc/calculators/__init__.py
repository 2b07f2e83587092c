"""One module for each calculator, named for its id. Each defines `CALCULATOR`."""
