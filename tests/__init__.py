"""A regular package, so that a dependency's own `tests` cannot shadow it."""
