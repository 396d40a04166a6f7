"""The links of a load path. Each checks its own pieces, draws them, and hands its loads on."""
