"""Poppler draws each annex and its page in the dossier, and the two must look alike."""

import io
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from annex_files import cases, pdf
from PIL import Image, ImageChops, ImageFilter

PROJECT = Path(__file__).resolve().parents[1] / "reference/de-hydraulic.yaml"
DPI = 100
# An annex stands 1 mm above the middle of its sheet.
RAISED = DPI / 25.4
# Rendering noise: an edge may lie a pixel aside, and a colour be this far off, of 255.
SHADE = 64


def run(*command: object) -> bytes:
    done = subprocess.run([str(word) for word in command], capture_output=True)
    if done.returncode != 0:
        raise AssertionError(f"{command}: {done.stdout.decode()}{done.stderr.decode()}")
    return done.stdout


def drawn(file: Path, page: int = 1, scale: float = 1.0) -> Image.Image:
    pixels = run("pdftoppm", "-cropbox", "-r", 2 * DPI * scale, "-f", page, "-l", page, file)
    # Poppler rounds a thin line to whole pixels, so it is given finer ones.
    return Image.open(io.BytesIO(pixels)).reduce(2)


def differing_pixels(one: Image.Image, other: Image.Image) -> int:
    """Those of either picture that are lighter or darker than all near them in the other."""
    # The rim is left out, where the picture's edge meets the paper.
    inner = (3, 3, one.width - 3, one.height - 3)
    one, other = (image.crop(inner).filter(ImageFilter.BoxBlur(1)) for image in (one, other))
    area = ImageChops.difference(one, other).point(lambda shade: shade > SHADE).getbbox()
    if area is None:
        return 0
    area = (max(area[0] - 2, 0), max(area[1] - 2, 0), area[2] + 2, area[3] + 2)
    one, other, count = one.crop(area), other.crop(area), 0
    for first, second in ((one, other), (other, one)):
        lighter = ImageChops.subtract(first, second.filter(ImageFilter.MaxFilter(3)))
        darker = ImageChops.subtract(second.filter(ImageFilter.MinFilter(3)), first)
        for channel in ImageChops.lighter(lighter, darker).split():
            count += sum(channel.histogram()[SHADE + 1 :])
    return count


class Annexes(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.cases, listed = cases(), ""
        for name, case in cls.cases.items():
            (cls.folder / f"{name}.{case.extension}").write_bytes(case.file)
            listed += f"  - {{title: {name}, file: {name}.{case.extension}}}\n"
        project = cls.folder / "lift.yaml"
        project.write_text(
            f"{PROJECT.read_text()}\ndossier: {{chapters: [summary]}}\nannexes:\n{listed}"
        )
        run(os.environ["LIFTDOSSIER"], "build", project, "--lang", "en", "--out", cls.folder)
        cls.dossier = cls.folder / "lift-en.pdf"

    def written(self, content: bytes) -> Path:
        (self.folder / "expected.pdf").write_bytes(content)
        return self.folder / "expected.pdf"

    def test_each_page_looks_like_its_original(self) -> None:
        pages = run("pdftotext", self.dossier, "-").decode().split("\f")[:-1]
        for page, (name, case) in enumerate(self.cases.items(), len(pages) - len(self.cases) + 1):
            with self.subTest(name):
                scale = int(re.search(r"reduced to (\d+)", pages[page - 1])[1]) / 100
                original = drawn(self.written(case.printed or case.file), scale=scale)
                sheet = drawn(self.dossier, page)
                self.assertAlmostEqual(sheet.width * scale, original.width, delta=2)
                left = round((sheet.width - original.width) / 2)
                top = round((sheet.height - original.height) / 2 - RAISED)
                copy = sheet.crop((left, top, left + original.width, top + original.height))
                self.assertLess(original.convert("L").getextrema()[0], 200, "it is blank")
                self.assertEqual(differing_pixels(original, copy), 0)

    def test_the_comparison_sees_a_lost_point_or_line(self) -> None:
        blank = drawn(self.written(pdf("")))
        for mark in ("99 99 1.5 1.5 re f", "0.7 w 99 99 m 120 99 l S"):
            self.assertGreater(differing_pixels(drawn(self.written(pdf(mark))), blank), 0, mark)

    def test_text_can_be_searched(self) -> None:
        text = "".join(run("pdftotext", self.dossier, "-").decode().split())
        self.assertIn("Ratedload630kg", text)
        self.assertIn("śćźńżřěčőł", text)

    def test_the_file_is_sound_and_embeds_every_font(self) -> None:
        run("qpdf", "--check", self.dossier)
        fonts = run("pdffonts", self.dossier).decode().splitlines()[2:]
        self.assertEqual({(line.split()[-5], line.split()[-3]) for line in fonts}, {("yes", "yes")})

    @unittest.skipUnless(shutil.which("verapdf"), "veraPDF is not installed")
    def test_the_dossier_is_pdf_a(self) -> None:
        verdict = run("verapdf", "--flavour", "3u", "--format", "text", "-v", self.dossier)
        self.assertTrue(verdict.startswith(b"PASS"), verdict)


if __name__ == "__main__":
    unittest.main()
