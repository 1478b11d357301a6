"""Files out: terminal, JSON, workbook, charts, report and drawing."""
