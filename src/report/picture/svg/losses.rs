//! What a browser or a drawing program shows of an SVG, and Typst would leave out or change.

use roxmltree::{Document, Node};

use super::elements::{is_hidden, is_svg, is_svg_element, property, text_of};
use crate::diagnostic::shortened;
use crate::report::picture::findings::{Finding, Findings};

const AS_PDF: &str = "save or print the drawing as a PDF";

pub fn find(document: &Document, findings: &mut Findings) {
    for node in document.descendants().filter(|node| is_svg_element(*node)) {
        let found = lost_element(node).or_else(|| changed_style(node));
        if let Some(finding) = found.filter(|_| !is_hidden(node)) {
            findings.add(finding);
        }
    }
}

fn lost_element(node: Node) -> Option<Finding> {
    let (what, remedy) = match node.tag_name().name() {
        "flowRoot" | "textArea" => {
            let text = Some(text_of(node)).filter(|text| !text.is_empty())?;
            let what = format!("flowed text (`{}`)", shortened(&text));
            (
                what,
                format!(
                    "convert it to plain text (in Inkscape: Text, Convert to Text), or {AS_PDF}"
                ),
            )
        }
        "foreignObject" if has_full_stand_in(node) => return None,
        "foreignObject" => {
            let is_picture = |it: Node| matches!(it.tag_name().name(), "img" | "svg" | "canvas");
            let what = match text_of(node) {
                text if !text.is_empty() => format!("text in HTML (`{}`)", shortened(&text)),
                _ if node.descendants().any(is_picture) => "a picture in HTML".to_owned(),
                _ => return None,
            };
            (what, format!("export it with plain text labels, or {AS_PDF}"))
        }
        "meshgradient" | "meshGradient" | "hatch" => {
            ("a mesh gradient or an SVG 2 hatch".to_owned(), AS_PDF.to_owned())
        }
        "text" | "tspan" => {
            let family = node.ancestors().find_map(|it| property(it, "font-family"))?;
            let first = family.split(',').next()?.trim_matches(['"', '\'', ' ']).to_lowercase();
            let own = node.children().filter(Node::is_text).filter_map(|it| it.text());
            let has_letters = own.flat_map(str::chars).any(|c| c.is_alphabetic() && c <= 'ÿ');
            if !(has_letters && (first == "symbol" || first.contains("dings"))) {
                return None;
            }
            let what = format!("signs in the font {}", shortened(family));
            (what, format!("turn its text into outlines, or {AS_PDF}"))
        }
        _ => return None,
    };
    Some(Finding::error(format!("holds {what}, which cannot be printed"), remedy))
}

/// A diagram editor puts a plain text or a picture after each label, but cuts a long text short.
fn has_full_stand_in(html: Node) -> bool {
    let squeezed = |node| text_of(node).replace(' ', "");
    html.parent().is_some_and(|parent| is_svg(parent, "switch"))
        && html
            .next_sibling_element()
            .is_some_and(|next| !is_svg(next, "text") || squeezed(next).contains(&squeezed(html)))
}

fn changed_style(node: Node) -> Option<Finding> {
    let sheet = node.text().filter(|_| is_svg(node, "style"));
    let own = ["style", "fill", "stroke", "vector-effect"].map(|name| node.attribute(name));
    let uses = |word: &str| own.iter().chain([&sheet]).flatten().any(|style| style.contains(word));
    let what = if uses("var(--") {
        "takes colours from CSS variables, which may be printed black or not at all"
    } else if uses("non-scaling-stroke") {
        "has lines of fixed width, which may be printed thicker or thinner"
    } else if is_svg(node, "script") && node.text().is_some_and(|code| !code.trim().is_empty()) {
        "holds a script, and is printed without running it"
    } else {
        return None;
    };
    Some(Finding::warning(what, format!("look at its page, or {AS_PDF}")))
}
