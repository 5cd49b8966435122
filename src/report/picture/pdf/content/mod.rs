//! A stream of drawing instructions, written anew with only those that are known and printed.

mod far_off;
mod saves;

use std::mem;
use std::rc::Rc;

use hayro_interpret::hayro_syntax::content::UntypedIter;
use hayro_interpret::hayro_syntax::object::{Dict, Name, Object as Source};
use hayro_interpret::hayro_syntax::page::Resources;
use kurbo::{Affine, Rect};
use lopdf::{Dictionary, Object};
use typst::utils::hash128;

use super::Result;
use super::copier::Copier;
use super::font::Font;
use super::objects::name;
use super::output::Output;
use crate::report::picture::findings::{COMPARE, Finding};

/// Put after the last instruction, since the reader ends without a word at one that is garbled.
const END: &[u8] = b"EndOfInstructions";

/// The part of the graphics state on which the copy depends.
#[derive(Clone, Default)]
pub struct State<'a> {
    pub font: Option<Rc<Font<'a>>>,
    pub size: f64,
    pub letter_spacing: f64,
    pub word_spacing: f64,
    pub is_text_invisible: bool,
    /// From the present coordinates to those in which the stream began.
    transform: Affine,
}

impl State<'_> {
    pub fn key(&self) -> u128 {
        let lengths = [self.size, self.letter_spacing, self.word_spacing].map(f64::to_bits);
        hash128(&(self.font.as_ref().map(|font| font.key), lengths, self.is_text_invisible))
    }
}

pub struct Content<'c, 'a, 'f> {
    pub copier: &'c mut Copier<'a, 'f>,
    pub resources: Resources<'a>,
    pub out: Output,
    pub state: State<'a>,
    /// The width of the letter that these instructions draw, if they are a font's.
    pub letter_width: Option<f64>,
    bounds: Rect,
    saved: Vec<State<'a>>,
    /// What was being written when each form for deep saves began.
    outer: Vec<Output>,
    /// For each open mark, whether it or one around it is a layer that is off.
    marks: Vec<bool>,
    is_in_text: bool,
    allows_unknown: bool,
}

impl<'c, 'a, 'f> Content<'c, 'a, 'f> {
    pub fn new(
        copier: &'c mut Copier<'a, 'f>,
        resources: Resources<'a>,
        bounds: Rect,
        state: State<'a>,
    ) -> Self {
        Self {
            copier,
            resources,
            out: Output::default(),
            state: State { transform: Affine::IDENTITY, ..state },
            letter_width: None,
            bounds,
            saved: Vec::new(),
            outer: Vec::new(),
            marks: Vec::new(),
            is_in_text: false,
            allows_unknown: false,
        }
    }

    pub fn run(&mut self, instructions: &[u8]) -> Result<()> {
        let closed = [instructions, b"\n", END].concat();
        let mut instructions = UntypedIter::new(&closed);
        while let Some(instruction) = instructions.next() {
            if &**instruction.operator == END {
                return Ok(());
            }
            let operands: Vec<&Source> = instruction.operands().collect();
            if !self.copy(instruction.operator, &operands)? && !self.allows_unknown {
                self.copier
                    .findings
                    .add(Finding::warning("has faulty instructions, which are left out", COMPARE));
            }
        }
        Err(Finding::unreadable_part())
    }

    /// Runs instructions so that nothing of their state is left, however many saves they restore.
    pub fn run_apart(&mut self, instructions: &[u8]) -> Result<()> {
        let state = self.state.clone();
        self.out.write(&[], b"q");
        self.run(instructions)?;
        self.restore_all();
        self.out.write(&[], b"Q");
        self.state = state;
        Ok(())
    }

    /// Closes whatever the instructions have left open.
    pub fn restore_all(&mut self) {
        if mem::take(&mut self.is_in_text) {
            self.out.write(&[], b"ET");
        }
        while !self.saved.is_empty() {
            self.restore();
        }
        self.marks.clear();
    }

    pub fn finish(mut self) -> (Vec<u8>, Dictionary) {
        self.restore_all();
        self.out.finish()
    }

    pub fn is_hidden(&self) -> bool {
        self.marks.last() == Some(&true)
    }

    /// Whether the instruction was understood.
    fn copy(&mut self, operator: &[u8], operands: &[&Source]) -> Result<bool> {
        let numbers: Vec<f64> = operands.iter().filter_map(|it| number(it)).collect();
        if let Some(count) = count_of_numbers(operator) {
            let Some(start) = numbers.len().checked_sub(count) else { return Ok(false) };
            self.copy_numeric(operator, &numbers[start..]);
            return Ok(true);
        }
        match (operator, operands) {
            (b"q", _) => self.save()?,
            (b"Q", _) => self.restore(),
            (b"S" | b"s" | b"f" | b"F" | b"f*" | b"B" | b"B*" | b"b" | b"b*", _) => {
                self.out.write(&[], if self.is_hidden() { b"n" } else { operator })
            }
            (b"BT" | b"ET", _) => {
                if mem::replace(&mut self.is_in_text, operator == b"BT") {
                    self.out.write(&[], b"ET");
                }
                if self.is_in_text {
                    self.out.write(&[], b"BT");
                }
            }
            (b"d", [Source::Array(dashes), Source::Number(phase)]) => {
                self.out.dashes(&dashes.iter::<f64>().collect::<Vec<_>>(), phase.as_f64())
            }
            (b"sc" | b"scn" | b"SC" | b"SCN", [.., Source::Number(_)]) => {
                self.out.write(&numbers, if operator[0] == b's' { b"scn" } else { b"SCN" })
            }
            (b"BDC", [Source::Name(tag), details]) if &**tag == b"OC" => {
                let is_hidden = self.is_hidden() || !self.copier.prints(self.layer(details));
                self.marks.push(is_hidden);
            }
            (b"BDC" | b"BMC", _) => self.marks.push(self.is_hidden()),
            (b"EMC", _) => drop(self.marks.pop()),
            (b"BX" | b"EX", _) => self.allows_unknown = operator == b"BX",
            (b"MP" | b"DP" | b"ri" | b"i", _) => {}
            (b"Do" | b"sh" | b"BI", _) if self.is_hidden() => {}
            (b"BI", _) => self.inline_image(operands)?,
            (b"Tf" | b"Tj" | b"TJ" | b"'" | b"\"", _) => return self.copy_text(operator, operands),
            (_, [.., Source::Name(name)]) => return self.copy_named(operator, &numbers, name),
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn copy_numeric(&mut self, operator: &[u8], numbers: &[f64]) {
        match (operator, numbers) {
            (b"cm", &[a, b, c, d, e, f]) => self.state.transform *= Affine::new([a, b, c, d, e, f]),
            (b"Tc", &[spacing]) => self.state.letter_spacing = spacing,
            (b"Tr", &[mode]) => self.state.is_text_invisible = mode == 3.0,
            // It only works on a code of one byte, which the new font does not have.
            (b"Tw", &[spacing]) => return self.state.word_spacing = spacing,
            (b"k" | b"K", _) => {
                let (space, colour) = if operator == b"k" { ("cs", "scn") } else { ("CS", "SCN") };
                let inks = self.copier.device_colours(4);
                self.choose_colours(inks, space.as_bytes());
                return self.out.write(numbers, colour.as_bytes());
            }
            (b"m" | b"l" | b"c" | b"v" | b"y" | b"re", _) => return self.path(operator, numbers),
            // PDF/A wants a letter as wide as its font says.
            (b"d0" | b"d1", [_, rest @ ..]) => {
                if let Some(width) = self.letter_width.take() {
                    self.out.write(&[&[width], rest].concat(), operator);
                }
                return;
            }
            _ => {}
        }
        self.out.write(numbers, operator);
    }

    /// The instructions that name a resource.
    fn copy_named(&mut self, operator: &[u8], numbers: &[f64], key: &Name) -> Result<bool> {
        let Self { copier, resources, out, state, .. } = self;
        let lost = Finding::unreadable_part;
        match operator {
            b"cs" | b"CS" => {
                let space = copier.named_colours(key, resources)?;
                self.choose_colours(space, operator);
            }
            b"scn" | b"SCN" => {
                let pattern =
                    copier.pattern(&resources.get_pattern(key).ok_or_else(lost)?, resources)?;
                out.write(numbers, b"");
                out.using("Pattern", pattern, operator);
            }
            b"gs" => {
                let Some(settings) = resources.get_ext_g_state(key) else { return Ok(false) };
                out.using("ExtGState", copier.graphics_state(&settings, resources)?, operator);
            }
            b"sh" => {
                let shading = resources.get_shading(key).ok_or_else(lost)?;
                out.using("Shading", copier.shading(&shading, resources)?, operator);
            }
            b"Do" => {
                let object = resources.get_x_object(key).ok_or_else(lost)?;
                let id = match name(object.dict(), "Subtype").as_str() {
                    _ if !copier.prints(object.dict().get("OC")) => return Ok(true),
                    "Image" => copier.image(&object, resources)?,
                    "Form" => copier.form(&object, resources, state.clone())?,
                    _ => return Ok(false),
                };
                out.using("XObject", id, operator);
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn choose_colours(&mut self, space: Object, operator: &[u8]) {
        match space {
            Object::Reference(id) => self.out.using("ColorSpace", id, operator),
            device => self.out.write(
                &[],
                &[b"/", device.as_name().unwrap_or(b"DeviceGray"), b" ", operator].concat(),
            ),
        }
    }

    fn inline_image(&mut self, operands: &[&Source]) -> Result<()> {
        let [Source::Stream(image)] = operands else { return Err(Finding::unreadable_part()) };
        let image = self.copier.new_image(image, &self.resources)?;
        self.out.using("XObject", self.copier.objects.add(image), b"Do");
        Ok(())
    }

    fn layer(&self, details: &Source) -> Option<Dict<'a>> {
        let Source::Name(key) = details else { return None };
        let mut around = std::iter::successors(Some(&self.resources), |it| it.parent());
        around.find_map(|resources| resources.properties.get(key))
    }
}

pub fn number(operand: &Source) -> Option<f64> {
    match operand {
        Source::Number(number) => Some(number.as_f64()),
        _ => None,
    }
}

/// For the instructions that take nothing but numbers.
fn count_of_numbers(operator: &[u8]) -> Option<usize> {
    Some(match operator {
        b"h" | b"n" | b"W" | b"W*" | b"T*" => 0,
        b"w" | b"J" | b"j" | b"M" | b"g" | b"G" | b"Tc" | b"Tw" | b"Tz" | b"TL" | b"Tr" | b"Ts" => {
            1
        }
        b"m" | b"l" | b"Td" | b"TD" | b"d0" => 2,
        b"rg" | b"RG" => 3,
        b"v" | b"y" | b"re" | b"k" | b"K" => 4,
        b"c" | b"cm" | b"Tm" | b"d1" => 6,
        _ => return None,
    })
}
