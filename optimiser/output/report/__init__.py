"""The calculation report. `document` builds one model from the results, and `render` only writes it out."""

import importlib.util
import os
from collections.abc import Sequence
from pathlib import Path

from optimiser.errors import InputError
from optimiser.output.files import PAGE_SUFFIXES, refuse_other_suffixes, replacing
from optimiser.output.language import Language
from optimiser.output.report.document import document
from optimiser.output.report.render import as_html, as_pdf, written_out
from optimiser.results import CheckResult, OptimiseResult
from optimiser.studies.schedule import ScheduleResult


def write_report(
    result: CheckResult | OptimiseResult | ScheduleResult | Sequence[CheckResult | OptimiseResult],
    path: str | os.PathLike[str],
    *,
    lang: str = "en",
) -> None:
    """Write the calculation as HTML or PDF, by the suffix of `path`, in "en" or "de". Raises `InputError`."""
    refuse_unwritable_report(Path(path))
    language = Language(lang)
    blocks = [
        block for one in (result if isinstance(result, Sequence) else [result]) for block in document(one)
    ]
    text = written_out(blocks, language)
    content = as_pdf(text) if Path(path).suffix.lower() == ".pdf" else as_html(text)
    with replacing(path) as temporary:
        temporary.write_bytes(content)


def refuse_unwritable_report(path: Path) -> None:
    refuse_other_suffixes({"--report": (path, (*PAGE_SUFFIXES, ".pdf"))})
    if path.suffix.lower() == ".pdf" and importlib.util.find_spec("typst") is None:
        raise InputError('a PDF report needs the extra "pdf": pip install "panelfix[pdf]", or write F.html')
