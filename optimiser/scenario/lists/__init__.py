"""Panel lists as planners save them: file → grid of cells → header → numbers → rows."""
