"""The benchmark runner behind benchmarks/run."""
