"""The time of writing the Word file against that of the PDF, from one composed document."""

from timing import CASES, best_of

import posudek
from posudek.report.composing import compose
from posudek.writers.docx import write_docx
from posudek.writers.pdf.document import write_pdf

for case in sorted(CASES.iterdir()):
    document = compose(posudek.compute(case))
    pdf = best_of(3, lambda document=document: write_pdf(document))
    word = best_of(3, lambda document=document: write_docx(document))
    print(f"{case.name}: PDF {pdf:.1f} s, Word {word:.1f} s, {word / pdf:.2f}", flush=True)
