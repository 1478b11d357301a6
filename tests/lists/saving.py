"""Lists saved to a file and read back."""

import openpyxl

from optimiser.scenario.lists.reader import read_list


def read_text(folder, text, encoding="utf-8"):
    path = folder / "list.csv"
    path.write_bytes(text.encode(encoding))
    return read_list(path)


def save_workbook(folder, rows, edit=None):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    if edit:
        edit(workbook.active)
    workbook.save(folder / "list.xlsx")
    return folder / "list.xlsx"


def summary(panels):
    """Each row as mark, count and the panel's stated values."""
    return [(row.mark, row.count, *(v for v in row.panel if v is not None)) for row in panels.rows]


def told(panels):
    return " ".join(panels.notes)
