//! Sets a formula by the rules of OpenType's table `MATH`.

use codex::styling::{MathStyle, to_style};
use typst::layout::Em;
use typst::text::MathConstants;

use super::glyphs::Glyph;
use super::piece::Piece;
use super::spacing::{Sides, is_bare_number};
use super::syntax::{Node, Row};
use crate::report::typst::faces::Face;

/// Beside a fraction's rule.
const PADDING: f64 = 0.1;
/// How much lower than what it holds a bracket may be.
const SHORTFALL: f64 = 0.1;

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Display,
    Text,
    Script,
    ScriptOfScript,
}

#[derive(Clone, Copy)]
pub struct Style {
    pub level: Level,
    /// Under a rule, where exponents are raised less.
    pub is_cramped: bool,
}

fn constants() -> &'static MathConstants {
    Face::Math.font().math()
}

impl Style {
    /// Lines under each other, the later ones from the first one's tab on.
    pub fn lines(self, lines: &[Row], leading: f64) -> Option<Piece> {
        let (first, later) = lines.split_first()?;
        let (mut whole, tab) = self.tabbed_row(first)?;
        for line in later {
            let line = self.row(line).filter(|_| matches!(line[..], [Node::Tab, ..]))?;
            let drop = whole.descent + leading + line.ascent;
            whole.put(line, tab?, -drop);
        }
        Some(whole)
    }

    fn depth(self) -> u16 {
        (self.level as u16).saturating_sub(Level::Text as u16)
    }

    fn size(self) -> f64 {
        match self.level {
            Level::Display | Level::Text => 1.0,
            Level::Script => f64::from(constants().script_percent_scale_down) / 100.0,
            Level::ScriptOfScript => {
                f64::from(constants().script_script_percent_scale_down) / 100.0
            }
        }
    }

    fn at(self, length: Em) -> f64 {
        length.get() * self.size()
    }

    /// The one length on display, and the other elsewhere.
    fn either(self, displayed: Em, other: Em) -> f64 {
        self.at(if self.level == Level::Display { displayed } else { other })
    }

    fn cramped(self) -> Self {
        Self { is_cramped: true, ..self }
    }

    fn script(self) -> Self {
        Self {
            level: if self.depth() == 0 { Level::Script } else { Level::ScriptOfScript },
            ..self
        }
    }

    fn row(self, row: &[Node]) -> Option<Piece> {
        match row {
            [only] if !matches!(only, Node::Gap(_) | Node::Blank | Node::Tab) => self.node(only),
            _ => Some(self.tabbed_row(row)?.0),
        }
    }

    /// Also tells where the first node behind a tab starts.
    fn tabbed_row(self, row: &[Node]) -> Option<(Piece, Option<f64>)> {
        let (mut whole, mut before, mut blank) = (Piece::void(), None::<Sides>, 0.0);
        let (mut is_tabbed, mut tab) = (false, None);
        for node in row {
            match node {
                Node::Tab => is_tabbed = true,
                Node::Blank => blank = constants().space_width.get(),
                Node::Gap(gap) => {
                    whole.width += gap * self.size();
                    before = None;
                }
                _ => {
                    let sides = Sides::of(node, before);
                    let space = before.map(|it| it.space_before(sides, self.depth() > 0, blank));
                    whole.width += space.unwrap_or(0.0) * self.size();
                    tab = tab.or(is_tabbed.then_some(whole.width));
                    whole.append(self.node(node)?);
                    (before, blank) = (Some(sides), 0.0);
                }
            }
        }
        before.map(|_| (whole, tab))
    }

    fn node(self, node: &Node) -> Option<Piece> {
        match node {
            Node::Text(text) | Node::Operator(text) => self.text(text),
            Node::Symbol('∑') => {
                let least = self.either(constants().display_operator_min_height, Em::zero());
                self.on_axis('∑', least)
            }
            Node::Symbol(symbol) => {
                let letter =
                    to_style(*symbol, MathStyle::select(*symbol, None, false, None)).next()?;
                Some(self.glyph(letter, Glyph::of(letter, self.depth())?))
            }
            Node::Scripts { base, below, above } => {
                self.scripts(base, below.as_deref(), above.as_deref())
            }
            Node::Fraction(above, below) => self.fraction(above, below),
            Node::Root(radicand) => self.root(radicand),
            Node::Fenced(signs, inner) => self.fenced(*signs, inner),
            Node::Gap(_) | Node::Blank | Node::Tab => None,
        }
    }

    fn text(self, text: &str) -> Option<Piece> {
        let (mut piece, is_number) = (Piece::default(), is_bare_number(text));
        for letter in text.chars() {
            let glyph = Glyph::of(letter, if is_number { self.depth() } else { 0 })?;
            piece.write(letter, glyph, self.size());
            piece.width += if is_number { glyph.lean * self.size() } else { 0.0 };
        }
        Some(piece)
    }

    fn glyph(self, letter: char, glyph: Glyph) -> Piece {
        let mut piece = Piece::void();
        piece.write(letter, glyph, self.size());
        piece.width += if glyph.is_tall { 0.0 } else { glyph.lean * self.size() };
        (piece.glyph, piece.is_tall) = (Some((glyph, self.size())), glyph.is_tall);
        piece
    }

    fn grown(self, sign: char, height: f64) -> Option<Piece> {
        Some(self.glyph(sign, Glyph::of(sign, 0)?.grown(height / self.size())?))
    }

    fn on_axis(self, sign: char, height: f64) -> Option<Piece> {
        let (mut piece, sign) = (Piece::void(), self.grown(sign, height)?);
        let rise = self.at(constants().axis_height) - (sign.ascent - sign.descent) / 2.0;
        piece.put(sign, 0.0, rise);
        Some(piece)
    }

    fn fenced(self, [open, close]: [char; 2], inner: &[Node]) -> Option<Piece> {
        let (inner, axis) = (self.row(inner)?, self.at(constants().axis_height));
        let height =
            2.0 * (inner.ascent - axis).max(inner.descent + axis) - SHORTFALL * self.size();
        let mut whole = self.on_axis(open, height)?;
        whole.append(inner);
        whole.append(self.on_axis(close, height)?);
        Some(whole)
    }

    fn fraction(self, above: &[Node], below: &[Node]) -> Option<Piece> {
        let c = constants();
        let inner = if self.level == Level::Display {
            Self { level: Level::Text, ..self }
        } else {
            self.script()
        };
        let (above, below) = (inner.row(above)?, inner.cramped().row(below)?);
        let (axis, thickness) = (self.at(c.axis_height), self.at(c.fraction_rule_thickness));
        let gap = self.either(c.fraction_num_display_style_gap_min, c.fraction_numerator_gap_min);
        let rise =
            self.either(c.fraction_numerator_display_style_shift_up, c.fraction_numerator_shift_up);
        let rise = rise.max(axis + thickness / 2.0 + gap + above.descent);
        let gap =
            self.either(c.fraction_denom_display_style_gap_min, c.fraction_denominator_gap_min);
        let drop = self.either(
            c.fraction_denominator_display_style_shift_down,
            c.fraction_denominator_shift_down,
        );
        let drop = drop.max(thickness / 2.0 - axis + gap + below.ascent);

        let rule = Piece::rule(above.width.max(below.width), thickness);
        let mut whole = Piece::void();
        (whole.width, whole.is_tall) = (rule.width + 2.0 * PADDING * self.size(), true);
        for (part, y) in [(above, rise), (below, -drop), (rule, axis)] {
            let x = (whole.width - part.width) / 2.0;
            whole.put(part, x, y);
        }
        Some(whole)
    }

    fn root(self, radicand: &[Node]) -> Option<Piece> {
        let (c, radicand) = (constants(), self.cramped().row(radicand)?);
        let thickness = self.at(c.radical_rule_thickness);
        let gap = self.either(c.radical_display_style_vertical_gap, c.radical_vertical_gap);
        let sign = self.grown('√', radicand.height() + gap + thickness)?;
        // What the sign has to spare goes half above the radicand and half below it.
        let spare = (sign.height() - radicand.height() - gap - thickness).max(0.0);
        let top = radicand.ascent + gap + spare / 2.0 + thickness;

        let (mut whole, start, rise) = (Piece::void(), sign.width, top - sign.ascent);
        whole.put(sign, 0.0, rise);
        whole.put(Piece::rule(radicand.width, thickness), start, top - thickness / 2.0);
        whole.put(radicand, start, 0.0);
        (whole.ascent, whole.is_tall) = (top + self.at(c.radical_extra_ascender), true);
        Some(whole)
    }

    fn scripts(
        self,
        base: &[Node],
        below: Option<&[Node]>,
        above: Option<&[Node]>,
    ) -> Option<Piece> {
        let set = |row: Option<&[Node]>, style: Self| {
            row.map_or(Some(None), |row| style.row(row).map(Some))
        };
        let base = self.row(base)?;
        let (below, above) = (set(below, self.script().cramped())?, set(above, self.script())?);
        let (drop, rise) = self.shifts(&base, below.as_ref(), above.as_ref());
        let after = self.at(constants().space_after_script);

        let above = above.map(|script| {
            let heights = [base.ascent - rise, rise - script.descent];
            let kerns = heights
                .map(|y| base.kern(|it| it.top_right, y) + script.kern(|it| it.bottom_left, y));
            (script, base.width + kerns[0].max(kerns[1]), rise)
        });
        let below = below.map(|script| {
            let heights = [script.ascent - drop, drop - base.descent];
            let kerns = heights
                .map(|y| base.kern(|it| it.bottom_right, y) + script.kern(|it| it.top_left, y));
            let lean = base.glyph.map_or(0.0, |(glyph, size)| glyph.lean * size);
            (script, base.width + kerns[0].max(kerns[1]) - lean, -drop)
        });
        let mut whole = Piece::void();
        whole.append(base);
        for (mut script, x, y) in above.into_iter().chain(below) {
            script.width += after;
            whole.put(script, x, y);
        }
        whole.is_tall = true;
        Some(whole)
    }

    /// How far an index drops, and how far an exponent rises.
    fn shifts(self, base: &Piece, below: Option<&Piece>, above: Option<&Piece>) -> (f64, f64) {
        let c = constants();
        let by_base = |shift: f64| if base.is_tall { shift } else { 0.0 };
        let drop = below.map_or(0.0, |script| {
            let least =
                self.at(c.subscript_shift_down).max(script.ascent - self.at(c.subscript_top_max));
            least.max(by_base(base.descent + self.at(c.subscript_baseline_drop_min)))
        });
        let rise = above.map_or(0.0, |script| {
            let usual = if self.is_cramped {
                c.superscript_shift_up_cramped
            } else {
                c.superscript_shift_up
            };
            let least = self.at(usual).max(self.at(c.superscript_bottom_min) + script.descent);
            least.max(by_base(base.ascent - self.at(c.superscript_baseline_drop_max)))
        });
        let Some((below, above)) = below.zip(above) else { return (drop, rise) };
        // Where the two come too close, the exponent gives way as far as it may, and then both.
        let bottom = rise - above.descent;
        let lack = (self.at(c.sub_superscript_gap_min) - (bottom + drop - below.ascent)).max(0.0);
        let first = (self.at(c.superscript_bottom_max_with_subscript) - bottom).clamp(0.0, lack);
        (drop + (lack - first) / 2.0, rise + (lack + first) / 2.0)
    }
}
