"""What users ask: check, optimise, sweep, schedule and formats."""
