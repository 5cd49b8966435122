//! Decoded pixels as an image of a PDF, for those that cannot be kept as they came.

use image::codecs::jpeg::JpegEncoder;
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use lopdf::{Object, ObjectId, Stream};

use super::dictionary::image_dictionary;
use super::{jpeg, png};
use crate::report::figure::{Objects, deflated};

pub const MOST_BYTES: u64 = 1 << 30;
const JPEG_QUALITY: u8 = 90;

/// One or three bytes to a pixel, row by row from the top.
pub struct Pixels {
    pub size: (u32, u32),
    pub samples: Vec<u8>,
}

impl Pixels {
    /// What came with loss is stored with loss again, since without it would be ten times the size.
    pub fn store(
        self,
        colours: Object,
        alpha: Option<Self>,
        was_lossy: bool,
        objects: &mut Objects,
    ) -> ObjectId {
        let lossy = was_lossy.then(|| self.as_jpeg(&colours)).flatten();
        let mut image = lossy.unwrap_or_else(|| self.lossless(colours));
        if let Some(alpha) = alpha.filter(|alpha| alpha.samples.iter().any(|&it| it != 255)) {
            image.dict.set("SMask", objects.add(alpha.lossless("DeviceGray".into())));
        }
        objects.add(image)
    }

    fn colour_type(&self) -> ExtendedColorType {
        match self.samples.len() == self.size.0 as usize * self.size.1 as usize {
            true => ExtendedColorType::L8,
            false => ExtendedColorType::Rgb8,
        }
    }

    fn as_jpeg(&self, colours: &Object) -> Option<Stream> {
        let mut bytes = Vec::new();
        JpegEncoder::new_with_quality(&mut bytes, JPEG_QUALITY)
            .encode(&self.samples, self.size.0, self.size.1, self.colour_type())
            .ok()?;
        Some(jpeg::Header::read(&bytes)?.image(&bytes, colours.clone()))
    }

    fn lossless(mut self, mut colours: Object) -> Stream {
        if self.colour_type() == ExtendedColorType::Rgb8 {
            let (pixels, _) = self.samples.as_chunks::<3>();
            if pixels.iter().all(|[red, green, blue]| red == green && red == blue) {
                self.samples = pixels.iter().map(|[grey, ..]| *grey).collect();
                colours = "DeviceGray".into();
            }
        }
        let kind = self.colour_type();
        if kind == ExtendedColorType::L8 && self.samples.iter().all(|it| matches!(it, 0 | 255)) {
            return deflated(image_dictionary(self.size, 1, colours), &self.bits());
        }
        // A PNG's prediction from row to row halves a photograph.
        let mut bytes = Vec::new();
        let encoded = PngEncoder::new_with_quality(
            &mut bytes,
            CompressionType::Default,
            FilterType::Adaptive,
        )
        .write_image(&self.samples, self.size.0, self.size.1, kind);
        let predicted = encoded.ok().and_then(|()| png::kept(&bytes, &colours));
        predicted
            .unwrap_or_else(|| deflated(image_dictionary(self.size, 8, colours), &self.samples))
    }

    fn bits(&self) -> Vec<u8> {
        let byte =
            |eight: &[u8]| eight.iter().zip(0..).map(|(it, at)| (it & 0x80) >> at).sum::<u8>();
        self.samples.chunks(self.size.0 as usize).flat_map(|row| row.chunks(8).map(byte)).collect()
    }
}
