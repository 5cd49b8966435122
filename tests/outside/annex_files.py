"""Outside documents as other programs write them, for the comparison in annexes.py."""

import io
import struct
import zlib
from dataclasses import dataclass
from pathlib import Path

from PIL import Image, ImageDraw

FONTS = Path(__file__).resolve().parents[2] / "fonts"
A4 = "/MediaBox[0 0 595 842]"
RAMP = "<</FunctionType 2/Domain[0 1]/C0[1 0 0]/C1[0 0 1]/N 1>>"
PARAGRAPH = "(Rated load 630 kg, speed 1.0 m/s)"


@dataclass
class Case:
    file: bytes
    # What Poppler is to draw, where it shows the file otherwise than a reader prints it.
    printed: bytes | None = None
    extension: str = "pdf"


def stream(keys: str, data: bytes | str) -> bytes:
    data = data.encode("latin-1") if isinstance(data, str) else data
    return f"<<{keys}/Length {len(data)}>>stream\n".encode() + data + b"\nendstream"


def pdf(content, resources="", extra=(), page=A4, catalogue="") -> bytes:
    """One page. The extra objects are numbered from 5."""
    objects = [
        f"<</Type/Catalog/Pages 2 0 R{catalogue}>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        f"<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<<{resources}>>{page}>>",
        stream("", content),
        *extra,
    ]
    file, table = b"%PDF-1.7\n", "0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(file):010} 00000 n \n"
        body = body.encode("latin-1") if isinstance(body, str) else body
        file += f"{number} 0 obj\n".encode() + body + b"\nendobj\n"
    size = len(objects) + 1
    end = f"xref\n0 {size}\n{table}trailer<</Size {size}/Root 1 0 R>>\nstartxref\n{len(file)}\n"
    return file + end.encode() + b"%%EOF\n"


def form(content: str, keys: str = "/BBox[0 0 100 100]") -> bytes:
    return stream(f"/Type/XObject/Subtype/Form{keys}", content)


def picture(mode: str = "RGB") -> Image.Image:
    image = Image.new("RGB", (240, 160), "wheat")
    draw = ImageDraw.Draw(image)
    draw.rectangle((16, 16, 111, 63), "firebrick")
    draw.ellipse((128, 64, 223, 143), "navy")
    return image.convert(mode, dither=Image.Dither.NONE)


def saved(image: Image.Image, kind: str, **options) -> bytes:
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def font_program(file: Path) -> bytes:
    """A TrueType font whole, or the outlines of an OpenType font."""
    font = file.read_bytes()
    if file.suffix == ".ttf":
        return font
    start, length = struct.unpack_from(">II", font, font.index(b"CFF ") + 8)
    return font[start : start + length]


def with_font(content: str, font: str, file: str | None, key="FontFile2", kind="") -> bytes:
    program = f"/{key} 7 0 R" if file else ""
    descriptor = (
        "<</Type/FontDescriptor/FontName/ArialMT/Flags 32/FontBBox[0 -200 1000 900]"
        f"/ItalicAngle 0/Ascent 900/Descent -200/StemV 80{program}>>"
    )
    data = stream(kind, font_program(FONTS / file)) if file else "null"
    return pdf(content, "/Font<</F 5 0 R>>", [f"<</Type/Font{font}>>", descriptor, data])


def simple(kind: str, encoding: str = "/WinAnsiEncoding") -> str:
    widths = f"/FirstChar 32/LastChar 255/Widths[{'780 ' * 224}]"
    return f"/Subtype/{kind}/BaseFont/ArialMT/FontDescriptor 6 0 R/Encoding{encoding}{widths}"


def composite(encoding: str) -> str:
    return (
        f"/Subtype/Type0/BaseFont/ArialMT/Encoding/{encoding}/DescendantFonts[<</Type/Font"
        "/Subtype/CIDFontType2/BaseFont/ArialMT/FontDescriptor 6 0 R/DW 600/CIDToGIDMap/Identity"
        "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>]"
    )


def texts() -> dict[str, Case]:
    styled = (
        f"BT/F 14 Tf 24 TL 40 780 Td{PARAGRAPH}Tj 9 Tw{PARAGRAPH}' 3 1{PARAGRAPH}\" 60 Tz"
        f"{PARAGRAPH}' 100 Tz T*[(m)-900(2)]TJ 6 Ts(2)Tj 0 Ts/F 60 Tf 0 -90 Td 1 Tr(Ab)Tj"
        " 3 Tr(no)Tj 7 Tr(Clip)Tj ET 1 0 0 rg 0 590 595 25 re f"
    )
    accents = "sacute cacute zacute nacute zdotaccent rcaron ecaron ccaron ohungarumlaut lslash"
    encoding = f"<</Differences[65/{'/'.join(accents.split())}]>>"
    line, glyphs = (
        "BT/F 40 Tf 40 700 Td(ABCDEFGHIJ)Tj ET",
        "BT/F 30 Tf 90 700 Td<000400050006>Tj ET",
    )
    sans, serif = "SourceSans3-Regular.ttf", "LibertinusSerif-Regular.otf"
    drawn = (
        "<</Type/Font/Subtype/Type3/FontBBox[0 0 15 10]/FontMatrix[.1 0 0 .1 0 0]/FirstChar 97"
        "/LastChar 98/Widths[12 15]/Encoding<</Differences[97/a/b]>>"
        "/CharProcs<</a 6 0 R/b 7 0 R>>>>"
    )
    bitmap = "BI/W 8/H 2/IM true/F/AHx ID 0FF0> EI"
    letters = [
        stream("", "11 0 0 0 8 8 d1 8 0 0 8 0 0 cm " + bitmap),
        stream("", "15 0 d0 0 0 1 rg 0 0 m 5 9 l 9 0 l f 4 0 0 4 9 5 cm " + bitmap),
    ]
    return {
        "truetype": Case(with_font(styled, simple("TrueType"), sans)),
        "compact": Case(
            with_font(line, simple("Type1", encoding), serif, "FontFile3", "/Subtype/Type1C")
        ),
        "composite": Case(with_font(glyphs, composite("Identity-H"), sans)),
        "vertical": Case(with_font(glyphs, composite("Identity-V"), sans)),
        "not-embedded": Case(
            with_font(line, simple("TrueType", encoding), None),
            with_font(line, simple("TrueType", encoding), "stand-ins/Arimo-Regular.ttf"),
        ),
        "type-3": Case(
            pdf("BT/F 40 Tf 60 700 Td(abba)Tj ET", "/Font<</F 5 0 R>>", [drawn, *letters])
        ),
    }


def drawings() -> dict[str, Case]:
    lines = (
        "0 w 50 50 400 100 re S 9 w 1 J 90 700 m 90 700 l S 150 700 m h S [20 14]3 d"
        " 60 600 m 300 660 400 500 500 600 c S 0 1 1 0 k 60 300 90 90 re 80 320 50 50 re f*"
    )
    inks = (
        "/ColorSpace<</S[/Separation/Gold/DeviceCMYK<</FunctionType 2/Domain[0 1]/N 1"
        "/C0[0 0 0 0]/C1[0 .3 1 0]>>]/N[/DeviceN[/Gold/Teal]/DeviceRGB 5 0 R]"
        "/I[/Indexed/DeviceRGB 1<ff000000aa00>]>>"
    )
    mixer = stream("/FunctionType 4/Domain[0 1 0 1]/Range[0 1 0 1 0 1]", "{0.5}")
    patches = (
        "/S cs 1 scn 50 600 99 99 re f/N cs .1 .6 scn 200 600 99 99 re f"
        "/I cs 1 sc 350 600 99 99 re f"
    )
    shading = f"<</ShadingType 2/ColorSpace/DeviceRGB/Coords[50 0 500 0]/Function{RAMP}>>"
    patterns = (
        f"/Pattern<</T 5 0 R/G<</PatternType 2/Shading{shading}>>>>/Shading<</S{shading}>>"
        "/ColorSpace<</P[/Pattern/DeviceRGB]>>"
    )
    tile = "/PatternType 1/PaintType 2/TilingType 1/BBox[0 0 100 100]/XStep 100/YStep 100"
    filled = (
        "/P cs 0 .5 0/T scn 25 475 250 200 re f/Pattern cs/G scn 50 300 450 99 re f"
        " 50 100 450 99 re W n/S sh"
    )
    deep = "q 1 0 0 1 1 0 cm 0 0 590 840 re W n " * 60
    veils = (
        "/ExtGState<</H<</ca .5/BM[/Odd/Multiply]/OPM 1>>/M<</SMask<</S/Luminosity/G 5 0 R>>>>>>"
        "/XObject<</X 6 0 R>>"
    )
    group = "/BBox[0 0 595 842]/Group<</S/Transparency/CS/DeviceGray>>"
    veiled = "1 1 0 rg 50 600 300 99 re f q/H gs/X Do Q/M gs 0 0 1 rg 50 100 400 300 re f"
    masks = [form("1 g 99 150 99 99 re f", group), form("0 1 1 rg 99 550 99 200 re f", group)]
    arrow = "60 60 m 300 100 l 60 200 l f"
    cases = {
        "lines": pdf(lines),
        "inks": pdf(patches, inks, [mixer]),
        "patterns": pdf(filled, patterns, [stream(f"{tile}/Resources<<>>", "0 0 50 50 re f")]),
        "deep": pdf(
            deep + "/Pattern cs/G scn 50 300 450 99 re f" + " Q" * 60 + f" {arrow}", patterns
        ),
        "transparency": pdf(veiled, veils, masks),
        "far-off": pdf("0 400 m 99999999999 400 l 0 420 l f"),
        "trailing": pdf(arrow) + b"<html>" + b"<p>Thank you for downloading</p>" * 99,
    }
    for turn in (90, 180, 270):
        box = f"/MediaBox[-50 -50 900 900]/CropBox[20 30 615 872]/Rotate {turn}"
        cases[f"turned-{turn}"] = pdf(arrow, page=box)
    large = Case(
        pdf(arrow, page="/MediaBox[0 0 421 595]/UserUnit 2"),
        pdf(f"2 0 0 2 0 0 cm {arrow}", page="/MediaBox[0 0 842 1190]"),
    )
    plain = {name: Case(file, file[: file.index(b"%%EOF") + 6]) for name, file in cases.items()}
    plain["far-off"].printed = pdf("0 400 595 20 re f")
    return plain | {"user-unit": large}


def images() -> dict[str, Case]:
    def shown(keys: str, data: bytes, *more: bytes) -> Case:
        image = stream(f"/Subtype/Image/Width 240/Height 160/Interpolate true{keys}", data)
        content = "0 .5 0 rg 0 500 595 40 re f 480 0 0 320 50 400 cm/I Do"
        return Case(pdf(content, "/XObject<</I 5 0 R>>", [image, *more]))

    def tiff(mode: str, compression: str) -> bytes:
        file = saved(picture(mode), "TIFF", compression=compression, strip_size=1 << 20)
        tags = Image.open(io.BytesIO(file)).tag_v2
        return file[tags[273][0] :][: tags[279][0]]

    rgb, grey = (f"/BitsPerComponent 8/ColorSpace/Device{name}" for name in ("RGB", "Gray"))
    inks = "/BitsPerComponent 8/ColorSpace/DeviceCMYK/Decode[1 0 1 0 1 0 1 0]"
    alpha = stream(f"/Subtype/Image/Width 2/Height 1{grey}", b"\xff\x40")
    fax = "/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns 240>>"
    return {
        "jpeg": shown(f"{rgb}/Filter/DCTDecode/SMask 6 0 R", saved(picture(), "JPEG"), alpha),
        "jpeg-inks": shown(f"{inks}/Filter/DCTDecode", saved(picture("CMYK"), "JPEG")),
        "jpeg-2000": shown("/Filter/JPXDecode", saved(picture(), "JPEG2000")),
        "jpeg-2000-bare": shown(
            f"{rgb}/Filter/JPXDecode", saved(picture(), "JPEG2000", no_jp2=True)
        ),
        "lzw": shown(f"{rgb}/Filter/LZWDecode", tiff("RGB", "tiff_lzw")),
        "fax": shown(f"/ImageMask true{fax}", tiff("1", "group4")),
        "keyed": shown(
            f"{rgb}/Filter/FlateDecode/Mask[240 250 0 255 0 255]",
            zlib.compress(picture().tobytes()),
        ),
    }


def scans() -> dict[str, Case]:
    """Each stands for a sheet of A4 with the picture on it."""
    sheet = picture().resize((1190, 1684))
    whole = stream(
        "/Subtype/Image/Width 1190/Height 1684/BitsPerComponent 8/ColorSpace/DeviceRGB",
        sheet.tobytes(),
    )
    printed = pdf("595 0 0 842 0 0 cm/I Do", "/XObject<</I 5 0 R>>", [whole])
    sideways = Image.Exif()
    sideways[0x0112] = 6
    files = {
        "scan.jpg": saved(sheet, "JPEG", dpi=(144, 144), progressive=True),
        "sideways.jpg": saved(sheet.rotate(90, expand=True), "JPEG", dpi=(144, 144), exif=sideways),
        "inks.jpg": saved(sheet.convert("CMYK"), "JPEG", dpi=(144, 144)),
        "palette.png": saved(sheet.quantize(), "PNG", dpi=(144, 144)),
        "alpha.png": saved(sheet.convert("RGBA"), "PNG", dpi=(144, 144)),
        "fax.png": saved(sheet.resize((1190, 842)), "PNG", dpi=(144, 72)),
    }
    return {name.replace(".", "-"): Case(file, printed, name[-3:]) for name, file in files.items()}


def annotations() -> dict[str, Case]:
    def annotated(*annotations: str, content="", resources="", catalogue="") -> bytes:
        listed = "".join(f"<</Type/Annot{annotation}>>" for annotation in annotations)
        looks = [
            form("10 50 m 40 10 l 90 90 l 40 30 l f"),
            form("9 w 10 10 80 80 re S"),
            form("1 0 0 rg 10 10 m 200 20 l 10 60 l f", "/BBox[10 10 210 60]/Matrix[0 1 -1 0 5 5]"),
            "<</Type/OCG/Name(on)>>",
            "<</Type/OCG/Name(off)>>",
            "<</Type/OCG/Name(screen)/Usage<</Print<</PrintState/OFF>>>>>>",
        ]
        return pdf(content, resources, looks, f"{A4}/Annots[{listed}]", catalogue)

    box = "/Subtype/Widget/FT/Btn/F 4/AP<</N<</Yes 5 0 R/Off 6 0 R>>>>"
    stamp = "/Subtype/Stamp/AP<</N 7 0 R>>/Rect[{0} 300 {1} 600]{2}".format
    red = "/F 4/C[1 0 0]"
    layers = (
        "/OCProperties<</OCGs[8 0 R 9 0 R 10 0 R]/D<</OFF[9 0 R]"
        "/AS[<</Event/Print/Category[/Print]/OCGs[10 0 R]>>]>>>>"
    )
    named = "/Properties<</A 8 0 R/B 9 0 R/C 10 0 R/D<</Type/OCMD/VE[/Not 9 0 R]>>>>"
    marked = {
        name: f"/OC/{name} BDC {at}00 700 50 50 re f EMC " for at, name in enumerate("ABCD", 1)
    }
    return {
        "ticks": Case(
            annotated(f"{box}/AS/Yes/Rect[50 700 80 730]", f"{box}/AS/Off/Rect[150 700 180 730]")
        ),
        "mark-up": Case(
            annotated(
                f"/Subtype/StrikeOut{red}/Rect[50 700 250 730]"
                "/QuadPoints[50 730 250 730 50 700 250 700]",
                f"/Subtype/Ink{red}/BS<</W 3>>/Rect[40 490 310 610]"
                "/InkList[[50 500 99 600 300 520]]",
                f"/Subtype/Square{red}/IC[0 1 0]/BS<</W 4>>/Rect[50 300 200 400]",
                f"/Subtype/Circle{red}/BS<</W 2>>/Rect[300 300 500 400]",
                f"/Subtype/Polygon{red}/BS<</W 2>>/Rect[40 90 210 210]"
                "/Vertices[50 99 200 99 99 200]",
                f"/Subtype/Line{red}/BS<</W 2>>/Rect[290 90 510 210]/L[300 99 500 200]",
            )
        ),
        "stamps-and-layers": Case(
            annotated(
                stamp(50, 150, "/F 4"),
                stamp(160, 260, "/F 0"),
                stamp(270, 370, "/F 4/OC 9 0 R"),
                stamp(380, 480, "/F 36"),
                content="".join(marked.values()),
                resources=named,
                catalogue=layers,
            ),
            annotated(
                stamp(50, 150, ""),
                stamp(380, 480, ""),
                content="100 700 50 50 re 400 700 50 50 re f",
            ),
        ),
    }


def vectors() -> dict[str, Case]:
    def svg(body: str, encoding: str = "utf-8") -> bytes:
        size = 'width="595pt" height="842pt" viewBox="0 0 595 842"'
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{body}</svg>'.encode(encoding)

    bar, printed = '<path d="M0 100H595V142H0z"/>', pdf("0 700 595 42 re f")
    clips = "".join(
        f'<clipPath id="c{n}"><circle r="{2000 + n}"/></clipPath><g clip-path="url(#c{n})">'
        for n in range(40)
    )
    return {
        "utf-16": Case(svg(bar, "utf-16"), printed, "svg"),
        "clips": Case(svg(clips + bar + "</g>" * 40), printed, "svg"),
        "far-off-svg": Case(svg(bar.replace("595", "1e12")), printed, "svg"),
    }


def cases() -> dict[str, Case]:
    return texts() | drawings() | images() | scans() | annotations() | vectors()
