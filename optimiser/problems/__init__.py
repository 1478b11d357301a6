"""Each design method as a problem: from a scenario to variables, and from candidates to results."""
