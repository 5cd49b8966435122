//! What every image of a PDF states.

use lopdf::{Dictionary, Object, dictionary};

pub fn image_dictionary((width, height): (u32, u32), bits: u8, colours: Object) -> Dictionary {
    dictionary! {
        "Type" => "XObject", "Subtype" => "Image", "Width" => width, "Height" => height,
        "BitsPerComponent" => bits, "ColorSpace" => colours,
    }
}
