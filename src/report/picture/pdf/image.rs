//! The images of a PDF. Each keeps its bytes, unless PDF/A forbids the way they are packed.

use hayro_interpret::hayro_syntax::Filter;
use hayro_interpret::hayro_syntax::object::stream::ImageDecodeParams;
use hayro_interpret::hayro_syntax::object::{Dict, Object as Source, Stream as SourceStream};
use hayro_interpret::hayro_syntax::page::Resources;
use lopdf::{Dictionary, Object, ObjectId, Stream, dictionary};
use memchr::memmem;
use typst::utils::hash128;

use super::Result;
use super::copier::Copier;
use super::objects::{check_packing, items};
use crate::report::figure::{Objects, deflated};
use crate::report::picture::findings::Finding;
use crate::report::picture::raster::pixels::Pixels;
use crate::report::picture::raster::{self, jpeg};

impl Copier<'_, '_> {
    pub fn image(&mut self, image: &SourceStream, resources: &Resources) -> Result<ObjectId> {
        self.once(hash128(&("image", image.obj_id())), |this| {
            Ok(this.new_image(image, resources)?.into())
        })
    }

    /// Also takes one that stands among the instructions, whose keys may be short.
    pub fn new_image(&mut self, image: &SourceStream, resources: &Resources) -> Result<Stream> {
        let source = image.dict();
        let entry = |long: &str, short: &str| source.get::<Source>(long).or(source.get(short));
        let count =
            |long, short| entry(long, short)?.into_i32().and_then(|it| u32::try_from(it).ok());
        let size = count("Width", "W").zip(count("Height", "H")).ok_or_else(undecodable)?;
        let bits =
            count("BitsPerComponent", "BPC").filter(|bits| matches!(bits, 1 | 2 | 4 | 8 | 16));

        let mut copy = self.entries(source, "Matte SMaskInData")?;
        copy.extend(&dictionary! {"Type" => "XObject", "Subtype" => "Image"});
        copy.extend(&dictionary! {"Width" => size.0, "Height" => size.1});
        if let Some(ranges) = entry("Decode", "D") {
            copy.set("Decode", self.plain(&ranges)?);
        }
        if entry("ImageMask", "IM").and_then(Source::into_bool) == Some(true) {
            copy.extend(&dictionary! {"ImageMask" => true, "BitsPerComponent" => 1});
        } else {
            copy.set("BitsPerComponent", bits.unwrap_or(8));
            if let Some(colours) = entry("ColorSpace", "CS") {
                copy.set("ColorSpace", self.colour_space(&colours, resources)?);
            }
        }
        for key in ["Mask", "SMask"] {
            match source.get::<Source>(key) {
                Some(Source::Stream(mask)) => copy.set(key, self.image(&mask, resources)?),
                Some(ranges @ Source::Array(_)) => copy.set(key, self.plain(&ranges)?),
                None if source.get_ref(key).is_some() => return Err(undecodable()),
                _ => {}
            }
        }
        let bits = bits.map(|bits| bits as u8);
        let wanted =
            ImageDecodeParams { bpc: bits, width: size.0, height: size.1, ..Default::default() };
        self.samples(image, copy, &wanted)
    }

    fn samples(
        &mut self,
        image: &SourceStream,
        mut copy: Dictionary,
        wanted: &ImageDecodeParams,
    ) -> Result<Stream> {
        check_packing(image, self.findings)?;
        let (filters, packed) = (image.filters(), image.raw_data());
        let decode = || image.decoded_image(wanted).map_err(|_| undecodable());
        let names: Option<Vec<Object>> =
            filters.iter().map(|it| Some(allowed(*it)?.into())).collect();
        let mut components = None;
        let is_kept = match filters[..] {
            [Filter::FlateDecode] => true,
            [Filter::DctDecode] => {
                let start = memmem::find(&packed, b"\xff\xd8\xff").ok_or_else(undecodable)?;
                let header = jpeg::Header::read(&packed[start..]).ok_or_else(undecodable)?;
                if !header.has_end {
                    raster::store(&packed[start..], &mut Objects::default())?;
                }
                components = Some(header.components);
                true
            }
            [Filter::JpxDecode] => {
                components = jpeg_2000_channels(&packed);
                components.is_some()
            }
            [] | [.., Filter::JpxDecode] => false,
            _ => names.is_some() && decode().is_ok(),
        };
        let stream = if is_kept {
            copy.set("Filter", names.unwrap_or_default());
            copy.set("DecodeParms", self.filter_settings(image.dict(), filters.len())?);
            Stream::new(copy, packed.into_owned())
        } else {
            let decoded = decode()?;
            copy.remove(b"SMaskInData");
            match decoded.image_data {
                Some(found) if !copy.has(b"ImageMask") => {
                    let (size, bits) = ((found.width, found.height), found.bits_per_component);
                    let row = (decoded.data.len() as u32).checked_div(size.1).unwrap_or(0);
                    components = (row * 8).checked_div(size.0 * u32::from(bits));
                    copy.set("Width", size.0);
                    copy.set("Height", size.1);
                    copy.set("BitsPerComponent", bits);
                    if let Some(samples) =
                        found.alpha.filter(|_| image.dict().get("SMaskInData") > Some(0))
                    {
                        let alpha = Pixels { size, samples };
                        copy.set(
                            "SMask",
                            alpha.store("DeviceGray".into(), None, false, &mut self.objects),
                        );
                    }
                }
                _ => {}
            }
            deflated(copy, &decoded.data)
        };
        Ok(self.with_colours(stream, components))
    }

    /// A JPEG 2000 need not name its colour space, and other images sometimes do not.
    fn with_colours(&mut self, mut image: Stream, components: Option<u32>) -> Stream {
        if !image.dict.has(b"ColorSpace") && !image.dict.has(b"ImageMask") {
            image.dict.set("ColorSpace", self.device_colours(components.unwrap_or(1)));
        }
        image
    }

    fn filter_settings(&mut self, image: &Dict, count: usize) -> Result<Vec<Object>> {
        let mut settings = match image.get::<Source>("DecodeParms").or(image.get("DP")) {
            Some(Source::Array(list)) => items(&list, self.xref),
            single => vec![single],
        };
        settings.resize(count, None);
        settings
            .iter()
            .map(|it| it.as_ref().map_or(Ok(Object::Null), |it| self.plain(it)))
            .collect()
    }
}

fn undecodable() -> Finding {
    Finding::damaged("a picture cannot be decoded")
}

fn allowed(filter: Filter) -> Option<&'static str> {
    Some(match filter {
        Filter::AsciiHexDecode => "ASCIIHexDecode",
        Filter::Ascii85Decode => "ASCII85Decode",
        Filter::FlateDecode => "FlateDecode",
        Filter::RunLengthDecode => "RunLengthDecode",
        Filter::CcittFaxDecode => "CCITTFaxDecode",
        Filter::Jbig2Decode => "JBIG2Decode",
        Filter::DctDecode => "DCTDecode",
        Filter::JpxDecode => "JPXDecode",
        Filter::LzwDecode | Filter::Crypt => return None,
    })
}

/// The number of channels of a whole JPEG 2000 in grey or three colours, which PDF/A allows as it is.
fn jpeg_2000_channels(file: &[u8]) -> Option<u32> {
    let head = &file[..memmem::find(file, b"jp2c")?];
    let content = |name| Some(&head[memmem::find(head, name)? + 4..]);
    let [high, channels, depth] = *content(b"ihdr")?.get(8..)?.first_chunk()?;
    let is_plain = matches!(content(b"colr")?, [1, _, _, 0, 0, 0, 16..=18, ..] | [2, ..])
        && memmem::find_iter(head, b"colr").count() == 1
        && content(b"pclr").is_none();
    let is_whole = file.trim_ascii_end().ends_with(b"\xff\xd9");
    (is_plain && is_whole && high == 0 && matches!(channels, 1 | 3) && depth < 16)
        .then_some(channels.into())
}
