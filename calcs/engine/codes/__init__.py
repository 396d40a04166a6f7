"""One module per standard and chapter. The edition comes from the sheet."""
