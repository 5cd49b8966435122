//! What a file is by its content, whatever it is called.

use std::fmt;

use memchr::memmem;

/// How far from its start a PDF may have its first marker.
const PDF_SLACK: usize = 1024;

/// Each kind that holds a name is one that cannot be used as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Empty,
    /// What a broken copy or a file that is only in the cloud leaves.
    Zeros,
    Pdf,
    Png,
    Jpeg,
    Gzip,
    WebPage,
    Dxf,
    Picture(&'static str),
    Document(&'static str),
    Workbook(&'static str),
    Drawing(&'static str),
    Archive(&'static str),
    /// Something that only points at the file.
    Pointer(&'static str),
    Unknown,
}

const BY_START: &[(&[u8], FileKind)] = &[
    (b"\x89PNG\r\n\x1a\n", FileKind::Png),
    (b"\xff\xd8\xff", FileKind::Jpeg),
    (b"\x1f\x8b", FileKind::Gzip),
    (b"GIF87a", FileKind::Picture("a GIF picture")),
    (b"GIF89a", FileKind::Picture("a GIF picture")),
    (b"II*\0", FileKind::Picture("a TIFF picture")),
    (b"MM\0*", FileKind::Picture("a TIFF picture")),
    (b"8BPS", FileKind::Picture("a Photoshop picture")),
    (b"\0\0\0\x0cjP  ", FileKind::Picture("a JPEG 2000 picture")),
    (b"\0\0\0\x0cJXL ", FileKind::Picture("a JPEG XL picture")),
    (b"\xff\x0a", FileKind::Picture("a JPEG XL picture")),
    (b"\xd7\xcd\xc6\x9a", FileKind::Drawing("a Windows metafile (WMF)")),
    (b"\xc5\xd0\xd3\xc6", FileKind::Drawing("a PostScript file")),
    (b"%!PS", FileKind::Drawing("a PostScript file")),
    (b"AutoCAD Binary DXF", FileKind::Drawing("a DXF drawing")),
    (b"AT&TFORM", FileKind::Document("a DjVu document")),
    (b"{\\rtf", FileKind::Document("an RTF document")),
    (b"Rar!\x1a", FileKind::Archive("a RAR archive")),
    (b"7z\xbc\xaf", FileKind::Archive("a 7-Zip archive")),
    (b"L\0\0\0\x01\x14\x02\0", FileKind::Pointer("a Windows shortcut")),
    (b"version https://git-lfs", FileKind::Pointer("a Git LFS pointer")),
];

/// By the names of the files inside, which a ZIP archive does not compress.
const ZIPPED: &[(&str, FileKind)] = &[
    ("word/document", FileKind::Document("a Word document")),
    ("xl/workbook", FileKind::Workbook("an Excel workbook")),
    ("ppt/presentation", FileKind::Document("a PowerPoint presentation")),
    ("opendocument.spreadsheet", FileKind::Workbook("an OpenDocument workbook")),
    ("vnd.oasis.opendocument", FileKind::Document("an OpenDocument file")),
    (".fdseq", FileKind::Document("an XPS document")),
];

/// By the names of the streams inside a file of the older Office.
const COMPOUND: &[(&str, FileKind)] = &[
    ("__substg1.0_", FileKind::Archive("an Outlook message")),
    ("WordDocument", FileKind::Document("a Word document")),
    ("Workbook", FileKind::Workbook("an Excel workbook")),
];

impl FileKind {
    pub fn of(bytes: &[u8]) -> Self {
        if let Some((_, kind)) = BY_START.iter().find(|(start, _)| bytes.starts_with(start)) {
            return *kind;
        }
        let at = |offset: usize, mark: &[u8]| {
            bytes.get(offset..).is_some_and(|rest| rest.starts_with(mark))
        };
        let holding = |kinds: &[(&str, Self)], spelled: fn(&str) -> Vec<u8>| {
            let mut found =
                kinds.iter().filter(|(name, _)| memmem::find(bytes, &spelled(name)).is_some());
            found.next().map(|(_, kind)| *kind)
        };
        match bytes {
            [] => Self::Empty,
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => {
                holding(ZIPPED, |name| name.into()).unwrap_or(Self::Archive("a ZIP archive"))
            }
            [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                holding(COMPOUND, |name| name.encode_utf16().flat_map(u16::to_le_bytes).collect())
                    .unwrap_or(Self::Document("a Microsoft Office file"))
            }
            [b'A', b'C', b'1', b'0', _, _, 0, ..] => Self::Drawing("a DWG drawing"),
            [b'B', b'M', _, _, _, _, 0, 0, ..] => Self::Picture("a BMP picture"),
            _ if at(0, b"RIFF") && at(8, b"WEBP") => Self::Picture("a WebP picture"),
            _ if at(0, b"RIFF") && at(8, b"CDR") => Self::Drawing("a CorelDRAW drawing"),
            _ if at(4, b"ftypavi") => Self::Picture("an AVIF picture"),
            _ if at(4, b"ftyphe") || at(4, b"ftypmif") => Self::Picture("a HEIC picture"),
            _ if at(0, &[1, 0, 0, 0]) && at(40, b" EMF") => {
                Self::Drawing("a Windows metafile (EMF)")
            }
            _ if Self::pdf_start(bytes).is_some() => Self::Pdf,
            _ if bytes.iter().all(|&byte| byte == 0) => Self::Zeros,
            _ => Self::of_text(bytes),
        }
    }

    /// Where a PDF begins. Mail and web servers may put a few lines before it.
    pub fn pdf_start(bytes: &[u8]) -> Option<usize> {
        memmem::find(&bytes[..bytes.len().min(PDF_SLACK + 4)], b"%PDF-")
    }

    fn of_text(bytes: &[u8]) -> Self {
        let head = String::from_utf8_lossy(&bytes[..bytes.len().min(512)]).to_lowercase();
        let head = head.trim_start_matches('\u{feff}').trim();
        let words: Vec<_> = head.split_whitespace().collect();
        if head.starts_with("<!doctype html") || head.starts_with("<html") {
            Self::WebPage
        } else if words.windows(3).any(|words| words == ["0", "section", "2"]) {
            Self::Dxf
        } else if bytes.trim_ascii().is_empty() {
            Self::Empty
        } else {
            Self::Unknown
        }
    }
}

/// What follows "it is".
impl fmt::Display for FileKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match *self {
            Self::Empty => "empty",
            Self::Zeros => "filled with zeros",
            Self::Pdf => "a PDF",
            Self::Png => "a PNG picture",
            Self::Jpeg => "a JPEG picture",
            Self::Gzip => "a gzip archive",
            Self::WebPage => "a web page (HTML)",
            Self::Dxf => "a DXF drawing",
            Self::Picture(name)
            | Self::Document(name)
            | Self::Workbook(name)
            | Self::Drawing(name)
            | Self::Archive(name)
            | Self::Pointer(name) => name,
            Self::Unknown => "of an unknown kind",
        })
    }
}
