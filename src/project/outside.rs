//! Designs that the method does not cover, or that are written otherwise, recognised in whatever
//! words a user tries for a key or a value that cannot be read. Free text is never refused.

use super::yaml::{Content, Node};
use crate::diagnostic::Diagnostic;

pub struct Design {
    name: &'static str,
    answer: Answer,
    /// Words that give it away, separated by spaces; a final `*` admits any ending.
    signs: &'static str,
    /// One of these words must be in the key's path or beside the sign, if there are any.
    subjects: &'static str,
}

#[derive(Clone, Copy)]
enum Answer {
    /// What the calculations take for granted instead.
    Covered(&'static str),
    /// How a project file says it.
    Written(&'static str),
}

const DRIVES: Answer = Answer::Covered("traction lifts and hydraulic lifts");

const DRUM: Design = Design {
    name: "a drum drive",
    answer: DRIVES,
    signs: "drum* positive winding trommel* bęb* buben bubn* dob dobos",
    subjects: "",
};
const BELTS: Design = Design {
    name: "suspension by belts",
    answer: Answer::Written(
        "under `suspension.ropes`, give `kind: belt`, the `certificate` and its figures under `certified`",
    ),
    signs: "belt* flatbelt* riemen flachriemen tragriemen gurt* flachgurt* traggurt* pas pasy pás pásy řemen* szíj* heveder*",
    subjects: "",
};
const COATED_ROPES: Design = Design {
    name: "suspension by coated ropes",
    answer: Answer::Written(
        "under `suspension.ropes`, give `kind: coated`, the `certificate` and its figures under `certified`",
    ),
    signs: "coated sheathed ummantelt* kunststoffummantelt* powlekan* bevonatos bevont opláštěn* potažen*",
    subjects: "suspension",
};
const CHAINS: Design = Design {
    name: "suspension by chains",
    answer: Answer::Covered("steel wire ropes, coated ropes and belts"),
    signs: "chain* kette* łańcuch* řetěz* lánc*",
    subjects: "suspension drive",
};
const TELESCOPIC: Design = Design {
    name: "a telescopic ram",
    answer: Answer::Written(
        "list its two or three stages under `drive.ram.stages`, each with `diameter`, `wall` and `mass`, the thinnest first",
    ),
    signs: "telescop* teleskop* teleszkóp* stage stages multistage sections",
    subjects: "drive ram jack* cylinder",
};
const PULLING_JACK: Design = Design {
    name: "a pulling jack",
    answer: Answer::Covered("rams that push"),
    signs: "pull pulling pulls tension zugkolben",
    subjects: "drive ram jack* cylinder",
};
pub const BALANCING_WEIGHT: Design = Design {
    name: "a balancing weight on a hydraulic lift",
    answer: Answer::Covered("hydraulic lifts without one; a traction lift has a `counterweight`"),
    signs: "balancing ausgleichsgewicht",
    subjects: "weight mass ausgleichsgewicht",
};
const MACHINE_BELOW: Design = Design {
    name: "a machine below or beside the well",
    answer: Answer::Written(
        "under `drive.machine`, give `position: below` and the `rise` to the head pulleys, and list those as the deflectors of their side",
    ),
    signs: "below bottom basement pit beside side lower under underneath down adjacent cellar unten dole dolna dolní alul alsó",
    subjects: "machine* position location arrangement kind at sheave",
};

const DESIGNS: &[Design] = &[
    DRUM,
    BELTS,
    COATED_ROPES,
    CHAINS,
    TELESCOPIC,
    PULLING_JACK,
    BALANCING_WEIGHT,
    MACHINE_BELOW,
    Design { name: "a rack-and-pinion drive", answer: DRIVES, signs: "rack pinion", subjects: "" },
    Design {
        name: "a screw drive",
        answer: DRIVES,
        signs: "screw spindle spindel*",
        subjects: "drive",
    },
    Design { name: "a scissor lift", answer: DRIVES, signs: "scissor*", subjects: "" },
    Design {
        name: "a pneumatic lift",
        answer: DRIVES,
        signs: "pneumatic vacuum",
        subjects: "drive",
    },
    Design {
        name: "an inclined lift",
        answer: Answer::Covered("vertical lifts"),
        signs: "inclin*",
        subjects: "",
    },
    Design {
        name: "a double-deck car",
        answer: Answer::Covered("cars with one deck"),
        signs: "deck decks decker",
        subjects: "",
    },
    Design {
        name: "a lift that carries no persons",
        answer: Answer::Covered("the uses `passenger` and `goods_passenger`"),
        signs: "only dumbwaiter",
        subjects: "use",
    },
];

impl Design {
    pub fn refusal(&self) -> Diagnostic {
        match self.answer {
            Answer::Covered(covered) => {
                Diagnostic::error(format!("{} is outside the method", self.name)).hint(format!(
                    "the calculations cover {covered}; this design must be worked by other means"
                ))
            }
            Answer::Written(form) => {
                Diagnostic::error(format!("{} is not written this way", self.name)).hint(form)
            }
        }
    }

    fn is_named_in(&self, text: &str) -> bool {
        has_any(text, self.signs)
    }
}

/// Whether the name of a rope's type speaks of something other than bare steel wire.
pub fn names_no_bare_rope(model: &str) -> bool {
    [BELTS, COATED_ROPES, CHAINS].iter().any(|design| design.is_named_in(model))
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
    // Doors are telescopic, chains compensate, buffers stand in the pit, and brakes have drums.
    let elsewhere = "door* compensation buffer* safety governor modernisation description deviations \
        landings brake unintended overspeed certified valve hoses base supports sling frame speed";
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
    // A fault within the right key is best told as it is.
    if design.name == TELESCOPIC.name && path.contains(".ram.stages[") {
        return None;
    }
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
