//! An SVG written anew, with its entities resolved, its pictures checked and its letters printable.

use std::collections::BTreeSet;

use roxmltree::{Document, Node, ParsingOptions};

use super::elements::{SVG, is_hidden, is_svg, is_svg_element};
use super::source::source;
use super::{embedded, losses};
use crate::project::FileKind;
use crate::report::picture::findings::{Finding, Findings};
use crate::report::typst::fonts;

const XLINK: &str = "http://www.w3.org/1999/xlink";
const MOST_LEVELS: usize = 200;

pub struct Rewritten {
    pub text: String,
    /// Whether the colours of every picture in it are fit for PDF/A.
    pub has_fit_colours: bool,
    /// Whether it states a size, and not only a shape.
    pub has_size: bool,
    has_pictures: bool,
}

pub fn rewrite(text: &str, findings: &mut Findings) -> Result<Rewritten, Finding> {
    // Whatever a download has added before the first tag or after the last is no part of it.
    let end = text.rfind("</svg>").map_or(text.len(), |at| at + "</svg>".len());
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(text[..end].trim(), options).map_err(|error| {
        Finding::damaged(&format!("it is not well-formed SVG at line {}", error.pos().row))
    })?;
    if !is_svg(document.root_element(), "svg") {
        let remedy = "give a PDF, a PNG, a JPEG or an SVG";
        return Err(Finding::error("is an XML file, and no SVG", remedy));
    }
    losses::find(&document, findings);

    let root = document.root_element();
    let is_length = |side| root.attribute(side).is_some_and(|it: &str| !it.trim().ends_with('%'));
    let has_size = is_length("width") || is_length("height") || !root.has_attribute("viewBox");
    let out =
        Rewritten { has_size, text: String::new(), has_fit_colours: true, has_pictures: false };
    let mut writer = Writer { out, missing: BTreeSet::new(), findings };
    writer.element(document.root_element(), 0)?;
    if let Some(warning) = fonts::warning(&writer.missing) {
        let what = format!("is printed with codes for some letters: {}", warning.message);
        let remedy = "turn its text into outlines, or save it as a PDF with its fonts";
        writer.findings.add(Finding::warning(what, remedy));
    }
    Ok(writer.out)
}

struct Writer<'a> {
    out: Rewritten,
    missing: BTreeSet<char>,
    findings: &'a mut Findings,
}

impl Writer<'_> {
    fn element(&mut self, node: Node, level: usize) -> Result<(), Finding> {
        if level > MOST_LEVELS {
            let what = format!("nests its groups more than {MOST_LEVELS} deep");
            return Err(Finding::error(what, "ungroup it, or save it as a PDF"));
        }
        let name = node.tag_name().name();
        self.out.text.extend(["<", name]);
        if level == 0 {
            self.attribute("xmlns", SVG);
        }
        for attribute in node.attributes().filter(|attribute| attribute.name() != "href") {
            match attribute.namespace() {
                None => self.attribute(attribute.name(), attribute.value()),
                Some(roxmltree::NS_XML_URI) => {
                    self.attribute(&format!("xml:{}", attribute.name()), attribute.value())
                }
                Some(_) => {}
            }
        }
        self.link(node);
        self.out.text.push('>');
        for child in node.children() {
            if is_svg_element(child) {
                self.element(child, level + 1)?;
            } else if child.is_text() {
                self.text(child);
            }
        }
        self.out.text.extend(["</", name, ">"]);
        Ok(())
    }

    fn link(&mut self, node: Node) {
        let plain = node.attributes().find(|it| it.name() == "href" && it.namespace().is_none());
        let target = plain.map(|it| it.value()).or(node.attribute((XLINK, "href")));
        let Some(target) = target.map(str::trim).filter(|target| !target.is_empty()) else {
            return;
        };
        let is_picture =
            is_svg(node, "image") || is_svg(node, "feImage") && !target.starts_with('#');
        if !is_picture && target.starts_with('#') {
            self.attribute("href", target);
        } else if (is_picture || is_svg(node, "use")) && !is_hidden(node) {
            match self.picture(target) {
                Ok(address) => self.attribute("href", &address),
                Err(finding) => self.findings.add(finding),
            }
        }
    }

    /// The address of a picture that Typst will draw.
    fn picture(&mut self, target: &str) -> Result<String, Finding> {
        let bytes = embedded::content(target)?;
        self.out.has_pictures = true;
        if let Some(text) = source(&bytes, FileKind::of(&bytes)) {
            let inner = rewrite(&text, self.findings)?;
            return match inner.has_pictures {
                true => Err(embedded::nested_too_deeply()),
                false => Ok(embedded::address("image/svg+xml", inner.text.as_bytes())),
            };
        }
        let (address, has_fit_colours) = embedded::raster(&bytes)?;
        self.out.has_fit_colours &= has_fit_colours;
        Ok(address)
    }

    fn text(&mut self, node: Node) {
        let text = node.text().unwrap_or_default();
        let is_note = |it: &Node| is_svg(*it, "title") || is_svg(*it, "desc");
        let mut holders = node.ancestors().take_while(|it| !is_note(it));
        if holders.any(|it| is_svg(it, "text")) && !is_hidden(node) {
            let text = text.replace(['\t', '\r'], " ").replace(['\u{200e}', '\u{feff}'], "");
            escape(&mut self.out.text, &fonts::printable(&text, &mut self.missing));
        } else {
            escape(&mut self.out.text, text);
        }
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.out.text.extend([" ", name, "=\""]);
        escape(&mut self.out.text, value);
        self.out.text.push('"');
    }
}

fn escape(out: &mut String, text: &str) {
    for character in text.chars() {
        match character {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            _ => out.push(character),
        }
    }
}
