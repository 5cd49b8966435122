"""The DXF files of the examples, as ezdxf reads, audits, measures and draws them."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import ezdxf
from ezdxf import recover
from ezdxf.addons.drawing import Frontend, RenderContext, recorder
from ezdxf.lldxf.tagger import ascii_tags_loader
from ezdxf.math import Vec3

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
# From the project files: the well's width and depth, the car's, and a text with accents.
LIFTS = {
    "cz-rope-life-V1-cs": ([1700, 1800], [1100, 1400], "Půdorys šachty"),
    "de-hydraulic-A1-de": ([1650, 1800], [1100, 1400], "Ärztehaus Musterstadt"),
    "hu-duplex-L1-hu": ([2200, 1800], [1600, 1400], "Műszaki jellemzők"),
    "hu-duplex-L2-hu": ([1700, 1800], [1100, 1400], "Műszaki jellemzők"),
    "pl-modernisation-D1-pl": ([2295, 3080], [1400, 2500], "Obciążenia przekazywane"),
}


def length(dimension) -> float:
    measured = dimension.get_measurement()
    if isinstance(measured, Vec3):
        return abs(measured.x if dimension.dxf.dimtype & 64 else measured.y)
    return measured


class Drawings(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        for name, language in {(name.rsplit("-", 2)[0], name[-2:]) for name in LIFTS}:
            command = ["dxf", EXAMPLES / f"{name}.yaml", "--lang", language, "--out", cls.folder]
            subprocess.run([os.environ["LIFTDOSSIER"], *command], check=True, capture_output=True)
        cls.drawings = {path.stem: ezdxf.readfile(path) for path in cls.folder.iterdir()}

    def test_each_lift_has_a_file_that_needs_no_repair(self) -> None:
        self.assertEqual(set(self.drawings), set(LIFTS))
        for name in LIFTS:
            drawing, auditor = recover.readfile(self.folder / f"{name}.dxf")
            self.assertEqual([it.message for it in auditor.errors + auditor.fixes], [], name)
            self.assertEqual(drawing.units, ezdxf.units.MM)
            self.assertEqual(drawing.header["$DIMSTYLE"], f"LIFT-{drawing.header['$DIMSCALE']:g}")

    def test_everything_has_a_handle_of_its_own_and_no_pointer_dangles(self) -> None:
        # ezdxf would mend these in silence, but AutoCAD discards such a file.
        for name in LIFTS:
            with open(self.folder / f"{name}.dxf", encoding="utf-8") as file:
                tags = list(ascii_tags_loader(file))
            seed, *handles = [int(tag.value, 16) for tag in tags if tag.code in (5, 105)]
            marks = ("SECTION", "ENDSEC", "ENDTAB", "CLASS", "EOF")
            things = [tag for tag in tags if tag.code == 0 and tag.value not in marks]
            self.assertEqual(len(set(handles)), len(things))
            self.assertEqual(sum(tag.code == 330 for tag in tags), len(things))
            self.assertGreater(seed, max(handles))
            pointers = {int(tag.value, 16) for tag in tags if tag.code in (330, 340, 350, 390)}
            self.assertEqual(pointers - set(handles), {0})

    def test_the_well_and_the_car_are_among_the_dimensions(self) -> None:
        for name, (well, car, _) in LIFTS.items():
            dimensions = self.drawings[name].modelspace().query("DIMENSION")
            found = {(it.dxf.angle, round(length(it), 3)) for it in dimensions if it.dimtype == 0}
            for width, depth in (well, car):
                self.assertLessEqual({(0, width), (90, depth)}, found, name)

    def test_each_dimension_shows_what_it_measures(self) -> None:
        for name, drawing in self.drawings.items():
            for dimension in drawing.modelspace().query("DIMENSION"):
                shown = dimension.get_geometry_block().query("TEXT")[-1].dxf.text
                figure = shown.split(" ")[-1].strip("()").replace(",", ".")
                size = abs(float(figure))
                self.assertAlmostEqual(size, length(dimension), delta=0.51, msg=name)
                self.assertIn(figure if "-" in figure else "<>", dimension.dxf.text)

    def test_text_keeps_its_accents(self) -> None:
        for name, (*_, words) in LIFTS.items():
            texts = [it.plain_text() for it in self.drawings[name].modelspace().query("TEXT")]
            self.assertTrue(any(words in text for text in texts), words)

    def test_everything_lies_on_a_named_layer(self) -> None:
        expected = {"WALLS", "PART-CAR", "PART-CAR_RAIL", "DIMENSIONS", "CLEARANCES", "LOADS"}
        for drawing in self.drawings.values():
            used = {entity.dxf.layer for entity in drawing.modelspace()}
            self.assertTrue(all(name[:5] == "LIFT-" and name in drawing.layers for name in used))
            self.assertLessEqual(expected, {name[5:] for name in used})

    def test_it_is_drawn_within_the_extents_that_it_states(self) -> None:
        drawing, paper = self.drawings["de-hydraulic-A1-de"], recorder.Recorder()
        Frontend(RenderContext(drawing), paper).draw_layout(drawing.modelspace())
        drawn = paper.player().bbox()
        self.assertLess(drawn.extmin.distance(Vec3(drawing.header["$EXTMIN"]).vec2), 1000)
        self.assertLess(drawn.extmax.distance(Vec3(drawing.header["$EXTMAX"]).vec2), 1000)


if __name__ == "__main__":
    unittest.main(verbosity=2)
