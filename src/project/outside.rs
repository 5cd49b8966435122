//! Designs that the method does not cover, recognised in whatever words a user tries.

use super::yaml::{Content, Node};
use crate::diagnostic::Diagnostic;

pub struct Design {
    name: &'static str,
    /// What the calculations take for granted instead.
    covered: &'static str,
    /// Words that give it away, separated by spaces; a final `*` admits any ending.
    signs: &'static str,
    /// One of these words must be in the key's path or beside the sign, if there are any.
    subjects: &'static str,
}

const DRIVES: &str = "traction lifts and hydraulic lifts";
const ROPES: &str = "round steel wire ropes";
const JACKS: &str = "single-stage rams that push";

pub const DRUM: Design = Design {
    name: "a drum drive",
    covered: DRIVES,
    signs: "drum* positive winding trommel* bęb* buben bubn* dob dobos",
    subjects: "",
};
pub const BELTS: Design = Design {
    name: "suspension by belts",
    covered: ROPES,
    signs: "belt* flatbelt* riemen flachriemen tragriemen gurt* pas pasy pás pásy řemen* szíj* heveder*",
    subjects: "",
};
pub const CHAINS: Design = Design {
    name: "suspension by chains",
    covered: ROPES,
    signs: "chain* kette* łańcuch* řetěz* lánc*",
    subjects: "suspension drive",
};
pub const TELESCOPIC: Design = Design {
    name: "a telescopic ram",
    covered: JACKS,
    signs: "telescop* teleskop* teleszkóp* stage stages multistage sections",
    subjects: "drive ram jack* cylinder",
};
pub const PULLING_JACK: Design = Design {
    name: "a pulling jack",
    covered: JACKS,
    signs: "pull pulling pulls tension zugkolben",
    subjects: "drive ram jack* cylinder",
};
pub const BALANCING_WEIGHT: Design = Design {
    name: "a balancing weight on a hydraulic lift",
    covered: "hydraulic lifts without one; a traction lift has a `counterweight`",
    signs: "balancing ausgleichsgewicht",
    subjects: "weight mass ausgleichsgewicht",
};
const MACHINE_BELOW: Design = Design {
    name: "a machine below or beside the well",
    covered: "traction lifts with the machine above: in a machine room, on beams or on the rails",
    signs: "below bottom basement pit beside side lower under underneath down adjacent cellar unten dole dolna dolní alul alsó",
    subjects: "machine* position location arrangement kind at sheave",
};

const DESIGNS: &[Design] = &[
    DRUM,
    BELTS,
    CHAINS,
    TELESCOPIC,
    PULLING_JACK,
    BALANCING_WEIGHT,
    MACHINE_BELOW,
    Design { name: "a rack-and-pinion drive", covered: DRIVES, signs: "rack pinion", subjects: "" },
    Design {
        name: "a screw drive",
        covered: DRIVES,
        signs: "screw spindle spindel*",
        subjects: "drive",
    },
    Design { name: "a scissor lift", covered: DRIVES, signs: "scissor*", subjects: "" },
    Design {
        name: "a pneumatic lift",
        covered: DRIVES,
        signs: "pneumatic vacuum",
        subjects: "drive",
    },
    Design { name: "an inclined lift", covered: "vertical lifts", signs: "inclin*", subjects: "" },
    Design {
        name: "a double-deck car",
        covered: "cars with one deck",
        signs: "deck decks decker",
        subjects: "",
    },
    Design {
        name: "a lift that carries no persons",
        covered: "the uses `passenger` and `goods_passenger`",
        signs: "only dumbwaiter",
        subjects: "use",
    },
];

impl Design {
    pub fn refusal(&self) -> Diagnostic {
        Diagnostic::error(format!("{} is outside the method", self.name)).hint(format!(
            "the calculations cover {}; this design must be worked by other means",
            self.covered
        ))
    }

    pub fn is_named_in(&self, text: &str) -> bool {
        has_any(text, self.signs)
    }
}

fn has_any(text: &str, wanted: &str) -> bool {
    text.to_lowercase().split(|c: char| !c.is_alphabetic()).any(|word| {
        wanted
            .split(' ')
            .any(|sign| sign.strip_suffix('*').map_or(sign == word, |stem| word.starts_with(stem)))
    })
}

/// The refusal for a key or a value that could not be read, if it describes such a design.
pub fn recognise(path: &str, value: &Node) -> Option<Diagnostic> {
    // Doors are telescopic, chains compensate, buffers stand in the pit, and an old machine may have had a drum.
    let elsewhere =
        "door* compensation buffer* safety governor modernisation description deviations landings";
    let is_denied = matches!(value.scalar(), Some("false" | "no" | "none" | "0" | "1"));
    if !path.starts_with("lifts[") || has_any(path, elsewhere) || is_denied {
        return None;
    }
    let mut said = path.rsplit('.').next().unwrap_or_default().to_owned();
    gather(value, 2, &mut said);
    let context = format!("{path} {said}");
    let fits = |design: &&Design| {
        design.is_named_in(&said)
            && (design.subjects.is_empty() || has_any(&context, design.subjects))
    };
    let design = DESIGNS.iter().find(fits)?;
    // Other parts than the machine stand below or beside the car in any lift.
    let is_other_part = has_any(path, "ram jack* cylinder car counterweight shaft controller")
        || has_any(&said, "deflector* hydraulic");
    (design.name != MACHINE_BELOW.name || !is_other_part).then(|| design.refusal())
}

/// The first keys and values at and below a node.
fn gather(node: &Node, depth: usize, said: &mut String) {
    if let Content::Scalar(text) = &node.content {
        said.extend(" ".chars().chain(text.chars().take(100)));
    }
    for entry in node.entries().iter().take(if depth == 0 { 0 } else { 12 }) {
        if !matches!(entry.value.scalar(), Some("false" | "no" | "1")) {
            said.extend(" ".chars().chain(entry.key.chars().take(100)));
            gather(&entry.value, depth - 1, said);
        }
    }
}
