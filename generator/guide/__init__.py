"""What the guide's pages in docs/*/guide share: their order, examples and drawings."""
