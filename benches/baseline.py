"""What a user would script instead: 800 formula rows in 40 tables, through Python's `typst`."""

import sys
from pathlib import Path

import typst


def row(number: int) -> str:
    force = 900 + number
    formula = (
        f'$display(sigma_(y,{number}) = (3 F_x l) / (16 W_y) = (3 dot "{force},5" dot "1700") / (16 dot "11 400"))$'
    )
    stress = f"{3 * (force + 0.5) * 1700 / (16 * 11400):.2f}".replace(".", ",")
    return f"[Bending stress of the guide rail about its y axis, load case {number}], [{formula}], [{stress} MPa],"


def table(index: int) -> str:
    rows = "\n".join(row(20 * index + line) for line in range(20))
    return f"= Calculation {index + 1}\n#table(columns: 3, inset: 11pt,\n{rows}\n)\n"


source = '#set page(paper: "a4", numbering: "1")\n#set document(date: datetime(year: 2026, month: 1, day: 1))\n'
source += "\n".join(table(index) for index in range(40))
# Without the search of the system's fonts, which would only slow the baseline down.
pdf = typst.compile(source.encode(), pdf_standards=["a-3u"], ignore_system_fonts=True)
Path(sys.argv[1]).write_bytes(pdf)
