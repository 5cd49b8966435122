//! Colour spaces that PDF/A allows beside the dossier's sRGB.

use hayro_interpret::CacheKey;
use hayro_interpret::hayro_syntax::object::{Name, Object as Source, Stream};
use hayro_interpret::hayro_syntax::page::Resources;
use lopdf::{Dictionary, Object, dictionary};
use typst::utils::hash128;

use super::Result;
use super::copier::Copier;
use super::objects::items;
use crate::report::figure::numbers;
use crate::report::picture::findings::Finding;
use crate::report::picture::raster::profile;

const MOST_INKS: usize = 32;

impl Copier<'_, '_> {
    pub fn colour_space(&mut self, space: &Source, resources: &Resources) -> Result<Object> {
        match space {
            Source::Name(name) => self.named_colours(name, resources),
            Source::Array(array) => {
                let parts: Vec<_> =
                    items(array, self.xref).into_iter().map_while(|it| it).collect();
                if let [only] = &parts[..] {
                    return self.deeper(|this| this.colour_space(only, resources));
                }
                let key = hash128(&("colours", space.cache_key()));
                Ok(self.once(key, |this| this.compound_colours(&parts, resources))?.into())
            }
            _ => Err(Finding::unreadable_part()),
        }
    }

    pub fn named_colours(&mut self, name: &Name, resources: &Resources) -> Result<Object> {
        match &**name {
            b"DeviceGray" | b"G" | b"CalGray" => Ok(self.device_colours(1)),
            b"DeviceRGB" | b"RGB" | b"CalRGB" => Ok(self.device_colours(3)),
            b"DeviceCMYK" | b"CMYK" | b"CalCMYK" => Ok(self.device_colours(4)),
            b"Pattern" => Ok("Pattern".into()),
            _ => {
                let named = resources.get_color_space(name).ok_or_else(Finding::unreadable_part)?;
                self.deeper(|this| this.colour_space(&named, resources))
            }
        }
    }

    /// Grey, light or inks, by the number of components.
    pub fn device_colours(&mut self, components: u32) -> Object {
        if components != 4 {
            return profile::colour_space(None, components, &mut self.objects);
        }
        let inks = |this: &mut Self| Ok(profile::colour_space(None, 4, &mut this.objects));
        self.once(hash128(&"inks"), inks).map_or(Object::Null, Object::from)
    }

    fn compound_colours(&mut self, parts: &[Source], resources: &Resources) -> Result<Object> {
        let [Source::Name(family), rest @ ..] = parts else {
            return Err(Finding::unreadable_part());
        };
        let copied: Vec<Object> = match (&**family, rest) {
            (b"ICCBased", [Source::Stream(stream), ..]) => return self.profiled_colours(stream),
            (b"CalCMYK", _) => return Ok(self.device_colours(4)),
            (b"CalGray" | b"CalRGB" | b"Lab", [details, ..]) => {
                vec![self.plain(&parts[0])?, self.plain(details)?]
            }
            (b"Pattern", [base, ..]) => vec!["Pattern".into(), self.colour_space(base, resources)?],
            (b"Indexed" | b"I", [base, highest, table, ..]) => {
                let base = self.colour_space(base, resources)?;
                vec!["Indexed".into(), base, self.plain(highest)?, self.plain(table)?]
            }
            (b"Separation" | b"DeviceN", [inks, base, function, ..]) => {
                let mixture = [self.colour_space(base, resources)?, self.plain(function)?];
                self.spot_colours(inks, mixture)?
            }
            _ => return Err(Finding::unreadable_part()),
        };
        Ok(copied.into())
    }

    fn profiled_colours(&mut self, stream: &Stream) -> Result<Object> {
        let components = stream.dict().get::<u32>("N").filter(|count| matches!(count, 1 | 3 | 4));
        let components = components.ok_or_else(Finding::unreadable_part)?;
        Ok(profile::colour_space(stream.decoded().ok().as_deref(), components, &mut self.objects))
    }

    /// PDF/A wants an ink to be mixed alike throughout a file, so each mixture gets a name of its own.
    fn spot_colours(&mut self, inks: &Source, mixture: [Object; 2]) -> Result<Vec<Object>> {
        let mark = hash128(&(self.source, format!("{mixture:?}")));
        let rename = |ink: &[u8], index: usize| match ink {
            b"None" => "None".to_owned(),
            _ => format!("Ink{mark:x}-{index}"),
        };
        let inks: Vec<_> = match inks {
            Source::Name(ink) if &**ink == b"None" => return Ok(grey_ink("None")),
            Source::Name(ink) => {
                return Ok([["Separation".into(), rename(ink, 0).into()], mixture].concat());
            }
            Source::Array(inks) => {
                let names = inks.iter::<Source>().filter_map(Source::into_name);
                names.zip(1..).map(|(ink, index)| rename(&ink, index)).collect()
            }
            _ => Vec::new(),
        };
        if !(1..=MOST_INKS).contains(&inks.len()) {
            return Err(Finding::unreadable_part());
        }
        // No printer has these inks, so only the mixture is ever used.
        let each: Dictionary = inks.iter().map(|ink| (&**ink, grey_ink(ink).into())).collect();
        let names: Vec<_> = inks.into_iter().map(Object::from).collect();
        let [base, function] = mixture;
        Ok(vec![
            "DeviceN".into(),
            names.into(),
            base,
            function,
            dictionary! {"Colorants" => each}.into(),
        ])
    }
}

fn grey_ink(name: &str) -> Vec<Object> {
    let function = dictionary! {
        "FunctionType" => 2, "Domain" => numbers([0.0, 1.0]), "N" => 1,
        "C0" => numbers([1.0]), "C1" => numbers([0.0]),
    };
    vec!["Separation".into(), name.into(), "DeviceGray".into(), function.into()]
}
