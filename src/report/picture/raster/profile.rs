//! Colour profiles. One that PDF/A does not allow gives way to the dossier's own sRGB.

use lopdf::{Object, dictionary};

use crate::report::figure::{Objects, deflated};

/// The colour space of grey (one component), of red, green and blue (three) or of inks (four).
pub fn colour_space(profile: Option<&[u8]>, components: u32, objects: &mut Objects) -> Object {
    // PDF/A allows inks only with a profile that says how they look.
    let usual = (components == 4).then_some(typst_assets::icc::CMYK_TO_XYZ);
    match profile.filter(|profile| is_fit(profile, components)).or(usual) {
        Some(profile) => {
            let stream = objects.add(deflated(dictionary! {"N" => components}, profile));
            vec!["ICCBased".into(), stream.into()].into()
        }
        None if components == 1 => "DeviceGray".into(),
        None => "DeviceRGB".into(),
    }
}

/// Whether a profile is whole, of version 2 or 4, of a device and of so many components.
pub fn is_fit(profile: &[u8], components: u32) -> bool {
    let Some(header) = profile.first_chunk::<132>() else { return false };
    let length = u32::from_be_bytes([header[0], header[1], header[2], header[3]]) as usize;
    (header.len()..=profile.len()).contains(&length)
        && matches!(header[8], 2 | 4)
        && matches!(&header[12..16], b"mntr" | b"scnr" | b"prtr" | b"spac")
        && matches!((&header[16..20], components), (b"GRAY", 1) | (b"RGB ", 3) | (b"CMYK", 4))
        && &header[36..40] == b"acsp"
}
