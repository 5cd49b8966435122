//! Reads as much of Typst's mathematics as `calculation::math` writes.

pub type Row<'a> = Vec<Node<'a>>;

#[derive(Debug)]
pub enum Node<'a> {
    /// Upright, as it stands between its quotes.
    Text(&'a str),
    /// A letter or a sign.
    Symbol(char),
    /// The name of a function.
    Operator(&'a str),
    Scripts {
        base: Row<'a>,
        below: Option<Row<'a>>,
        above: Option<Row<'a>>,
    },
    Fraction(Row<'a>, Row<'a>),
    Root(Row<'a>),
    /// Between two signs that grow with it.
    Fenced([char; 2], Row<'a>),
    /// In em, in the stead of the space that the signs would get.
    Gap(f64),
    /// Counts only beside text or a bar.
    Blank,
    /// Where the later lines start.
    Tab,
}

const THICK: f64 = 5.0 / 18.0;

/// The lines of an equation; none if it holds anything else.
pub fn lines(code: &str) -> Option<Vec<Row<'_>>> {
    let mut reader = Reader(code);
    let mut lines = vec![reader.row()?];
    while reader.take("\\ ") {
        lines.push(reader.row()?);
    }
    reader.0.is_empty().then_some(lines)
}

/// What is still to be read.
struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn take(&mut self, start: &str) -> bool {
        self.0.strip_prefix(start).map(|rest| self.0 = rest).is_some()
    }

    fn row(&mut self) -> Option<Row<'a>> {
        let mut row = Vec::new();
        while !(self.0.is_empty() || self.0.starts_with([')', ',']) || self.0.starts_with("\\ ")) {
            let node = self.node()?;
            row.push(match self.take("_") {
                true => {
                    let below = Some(self.node()?).filter(Node::is_name)?;
                    let base = Some(node).filter(Node::is_name)?;
                    Node::Scripts { base: vec![base], below: Some(vec![below]), above: None }
                }
                false => node,
            });
        }
        Some(row)
    }

    fn row_until(&mut self, end: &str) -> Option<Row<'a>> {
        self.row().filter(|_| self.take(end))
    }

    fn node(&mut self) -> Option<Node<'a>> {
        let first = self.0.chars().next()?;
        let length = match first.is_alphabetic() {
            true => self.0.find(|c: char| !c.is_alphanumeric()).unwrap_or(self.0.len()),
            false => first.len_utf8(),
        };
        let word;
        (word, self.0) = self.0.split_at(length);
        Some(match word {
            " " => Node::Blank,
            "&" => Node::Tab,
            "thick" => Node::Gap(THICK),
            "quad" => Node::Gap(1.0),
            "\"" => {
                let text;
                (text, self.0) = self.0.split_once('"').filter(|(text, _)| !text.contains('\\'))?;
                Node::Text(text)
            }
            "\\" => {
                let sign = self.0.chars().next().filter(|sign| "()|;/".contains(*sign))?;
                self.0 = &self.0[1..];
                Node::Symbol(sign)
            }
            "(" => Node::Fenced(['(', ')'], self.row_until(")")?),
            "abs" if self.take("(") => Node::Fenced(['|', '|'], self.row_until(")")?),
            "floor" if self.take("(") => Node::Fenced(['⌊', '⌋'], self.row_until(")")?),
            "sqrt" if self.take("(") => Node::Root(self.row_until(")")?),
            "frac" if self.take("(") => Node::Fraction(self.row_until(",")?, self.row_until(")")?),
            "attach" if self.take("(") => power(self.row_until(",t:")?, self.row_until(")")?),
            "sin" | "cos" | "arcsin" | "arctan" | "log" | "min" | "max" => Node::Operator(word),
            "+" | "−" | "⋅" | "=" | "<" | ">" | "≤" | "≥" | "∑" => Node::Symbol(first),
            _ if first.is_alphabetic() && length == first.len_utf8() => Node::Symbol(first),
            _ => return None,
        })
    }
}

impl Node<'_> {
    fn is_name(&self) -> bool {
        matches!(self, Self::Text(_)) || matches!(self, Self::Symbol(it) if it.is_alphabetic())
    }
}

/// An exponent stands over an index, not behind it.
fn power<'a>(mut base: Row<'a>, exponent: Row<'a>) -> Node<'a> {
    if let [Node::Scripts { above: above @ None, .. }] = &mut base[..] {
        *above = Some(exponent);
        return base.remove(0);
    }
    Node::Scripts { base, below: None, above: Some(exponent) }
}
