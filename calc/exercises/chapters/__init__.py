"""One module for each chapter of the guide. Its exercises appear in the order written."""
