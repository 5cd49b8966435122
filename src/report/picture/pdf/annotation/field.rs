//! A form field whose appearance is missing or out of date, drawn from its value.

use hayro_interpret::hayro_syntax::content::UntypedIter;
use hayro_interpret::hayro_syntax::object::{Array, Dict, Object, Stream};
use kurbo::{Circle, Rect, Shape};

use super::cannot_be_drawn;
use super::lettering::{Lettering, turned};
use super::pen::Pen;
use crate::report::picture::pdf::Result;
use crate::report::picture::pdf::content::Content;
use crate::report::picture::pdf::objects::{name, numbers, text};
use crate::report::picture::pdf::resources::light;

const MULTILINE: u32 = 1 << 12;
const PASSWORD: u32 = 1 << 13;
const RADIO: u32 = 1 << 15;
const PUSH_BUTTON: u32 = 1 << 16;
const DROP_DOWN: u32 = 1 << 17;
const COMB: u32 = 1 << 24;
const MOST_PARENTS: usize = 32;

pub struct Field<'a> {
    /// The widget, its parents and the form, from which it inherits in this order.
    holders: Vec<Dict<'a>>,
    kind: String,
    flags: u32,
}

impl<'a> Field<'a> {
    pub fn new(widget: &Dict<'a>, form: &Dict<'a>) -> Self {
        let parents = std::iter::successors(Some(widget.clone()), |field| field.get("Parent"));
        let holders = parents.take(MOST_PARENTS).chain([form.clone()]).collect();
        let field = Self { holders, kind: String::new(), flags: 0 };
        Self { kind: text(field.inherited("FT")), flags: field.count("Ff") as u32, ..field }
    }

    pub fn inherited(&self, key: &str) -> Option<Object<'a>> {
        self.holders.iter().find_map(|holder| holder.get(key))
    }

    pub fn is_filled(&self) -> bool {
        match self.kind.as_str() {
            "Btn" => self.is_ticked(),
            "Sig" => self.inherited("V").is_some(),
            _ => !self.value().trim().is_empty(),
        }
    }

    /// Whether an appearance shows the value. Programs that fill in forms often leave the old one.
    pub fn trusts(&self, look: &Stream) -> bool {
        if !matches!(self.kind.as_str(), "Tx" | "Ch") || !self.is_filled() {
            return true;
        }
        let is_stale = self.inherited("NeedAppearances").and_then(Object::into_bool) == Some(true);
        !is_stale && shows_something(&look.decoded().unwrap_or_default())
    }

    pub fn draw(&self, content: &mut Content, rect: Rect) -> Result<()> {
        let widget = &self.holders[0];
        let look = widget.get::<Dict>("MK").unwrap_or_default();
        let pen = Pen::new(widget, light(&numbers(&look, "BC")), light(&numbers(&look, "BG")));
        let (frame, caption) = (rect.inset(-pen.width / 2.0), text(look.get("CA")));
        let is_round =
            self.kind == "Btn" && self.flags & RADIO != 0 && matches!(&*caption, "" | "l");
        let circle = Circle::new(frame.center(), frame.size().min_side() / 2.0);
        pen.draw(
            &mut content.out,
            &if is_round { circle.to_path(0.01) } else { frame.to_path(0.01) },
        );

        let lettering = Lettering::new(&text(self.inherited("DA")), self.count("Q"));
        let whole = turned(content, rect, look.get("R").unwrap_or(0));
        let (room, cells) = (whole.inflate(-2.0, 0.0), self.count("MaxLen"));
        match self.kind.as_str() {
            _ if rect.is_zero_area() => Ok(()),
            "Btn" if self.flags & PUSH_BUTTON != 0 => {
                Lettering { alignment: 0.5, ..lettering }.set(content, &caption, room, false)
            }
            "Btn" if !self.is_ticked() => Ok(()),
            "Btn" => {
                let sign = caption.bytes().next().unwrap_or(if is_round { b'l' } else { b'4' });
                let size = whole.size().min_side() * if is_round { 0.6 } else { 0.8 };
                let (x, y) = (whole.center().x - 0.4 * size, whole.center().y - 0.35 * size);
                content.out.write(&lettering.colour, b"rg");
                content.run(
                    format!("BT /Dingbats {size:.2} Tf {x:.2} {y:.2} Td <{sign:02x}> Tj ET")
                        .as_bytes(),
                )
            }
            "Tx" if self.flags & COMB != 0 && self.value().chars().count() as i32 <= cells => {
                let (width, centred) =
                    (whole.width() / f64::from(cells), Lettering { alignment: 0.5, ..lettering });
                (0..).zip(self.value().chars()).try_for_each(|(at, letter)| {
                    let left = whole.x0 + f64::from(at) * width;
                    centred.set(
                        content,
                        &letter.to_string(),
                        Rect { x0: left, x1: left + width, ..whole },
                        false,
                    )
                })
            }
            "Tx" | "Ch" => {
                let is_list = self.kind == "Ch" && self.flags & DROP_DOWN == 0;
                let has_lines = is_list || self.flags & MULTILINE != 0;
                lettering.set(
                    content,
                    &self.value(),
                    if has_lines { whole.inset(-2.0) } else { room },
                    has_lines,
                )
            }
            "Sig" => Ok(()),
            _ if self.is_filled() => Err(cannot_be_drawn("Widget")),
            _ => Ok(()),
        }
    }

    fn count(&self, key: &str) -> i32 {
        self.inherited(key).and_then(Object::into_number).map_or(0, |it| it.as_i64() as i32)
    }

    fn is_ticked(&self) -> bool {
        let widget = &self.holders[0];
        let state = match name(widget, "AS") {
            // One value serves all buttons of a group.
            state if state.is_empty() && self.flags & RADIO == 0 => text(self.inherited("V")),
            state => state,
        };
        !matches!(&*state, "" | "Off")
    }

    /// As it is shown: a choice by its label, and a password not at all.
    fn value(&self) -> String {
        let values = match self.inherited("V") {
            Some(Object::Array(several)) => {
                several.iter::<Object>().map(|it| text(Some(it))).collect()
            }
            single => vec![text(single)],
        };
        let options = self.inherited("Opt").and_then(Object::into_array).unwrap_or_default();
        let labelled = |value: String| {
            let mut pairs = options.iter::<Object>().filter_map(Object::into_array);
            let label = pairs.find_map(|pair: Array| {
                let mut parts = pair.iter::<Object>();
                (text(parts.next()) == value).then(|| text(parts.next()))
            });
            label.unwrap_or(value)
        };
        let value = values.into_iter().map(labelled).collect::<Vec<_>>().join("\n");
        if self.kind == "Tx" && self.flags & PASSWORD != 0 {
            "*".repeat(value.chars().count())
        } else {
            value
        }
    }
}

fn shows_something(instructions: &[u8]) -> bool {
    let mut instructions = UntypedIter::new(instructions);
    while let Some(instruction) = instructions.next() {
        let is_empty =
            matches!(instruction.operands().last(), Some(Object::String(it)) if it.is_empty());
        if !is_empty
            && matches!(&**instruction.operator, b"Tj" | b"TJ" | b"'" | b"\"" | b"Do" | b"c")
        {
            return true;
        }
    }
    false
}
