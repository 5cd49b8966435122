//! How large a picture is on paper, and whether it has such a size at all.

use exif::{Exif, In, Tag, Value};

use super::{jpeg, png};

const POINTS_PER_INCH: f64 = 72.0;
const SCREEN_DPI: f64 = 96.0;
/// Cameras and screenshots claim 72 or 96 dots per inch, which says nothing of a size on paper.
const SCAN_DPI: std::ops::Range<f64> = 99.0..5000.0;
/// The long side of a camera's picture over its short side.
const CAMERA_SHAPES: [f64; 5] = [1.0, 4.0 / 3.0, 3.0 / 2.0, 16.0 / 9.0, 20.0 / 9.0];

/// Width and height in points, and whether they are those of a scanned sheet.
pub fn on_paper(bytes: &[u8], size: (u32, u32), exif: Option<&Exif>) -> ((f64, f64), bool) {
    let stated = [jpeg::density(bytes), png::density(bytes), exif.and_then(exif_density)];
    // A fax has pixels twice as high as wide. More than that is a slip.
    let mut stated = stated.into_iter().flatten().filter(|(x, y)| (0.24..4.2).contains(&(x / y)));
    let scanned = stated.clone().find(|(x, y)| SCAN_DPI.contains(&x.max(*y)));
    let unscaled = stated.next().map(|(x, y)| (SCREEN_DPI, SCREEN_DPI * y / x));
    let (across, down) = scanned.or(unscaled).unwrap_or((SCREEN_DPI, SCREEN_DPI));
    let (width, height) = (f64::from(size.0) / across, f64::from(size.1) / down);

    // Many cameras and photo editors write 300 dots per inch.
    let shape = width.max(height) / width.min(height);
    let is_photograph = CAMERA_SHAPES.iter().any(|known| (shape / known - 1.0).abs() < 0.006)
        || exif.is_some_and(|exif| exif.get_field(Tag::ExposureTime, In::PRIMARY).is_some());
    ((width * POINTS_PER_INCH, height * POINTS_PER_INCH), scanned.is_some() && !is_photograph)
}

fn exif_density(exif: &Exif) -> Option<(f64, f64)> {
    let value = |tag| exif.get_field(tag, In::PRIMARY).map(|field| &field.value);
    let is_metric = value(Tag::ResolutionUnit).and_then(|unit| unit.get_uint(0)) == Some(3);
    let dpi = |tag| match value(tag)? {
        Value::Rational(values) => {
            Some(values.first()?.to_f64() * if is_metric { 2.54 } else { 1.0 })
        }
        _ => None,
    };
    let across = dpi(Tag::XResolution)?;
    Some((across, dpi(Tag::YResolution).unwrap_or(across)))
}
