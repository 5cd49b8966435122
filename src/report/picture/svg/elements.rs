//! Questions to the elements of an SVG.

use roxmltree::Node;

pub const SVG: &str = "http://www.w3.org/2000/svg";

pub fn is_svg(node: Node, name: &str) -> bool {
    is_svg_element(node) && node.tag_name().name() == name
}

pub fn is_svg_element(node: Node) -> bool {
    node.is_element() && matches!(node.tag_name().namespace(), None | Some(SVG))
}

/// A property that the element itself sets, in its style or as an attribute.
pub fn property<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    let declarations = node.attribute("style").unwrap_or_default().rsplit(';');
    let declared = declarations.filter_map(|it| it.split_once(':')).find(|it| it.0.trim() == name);
    declared.map(|(_, value)| value).or(node.attribute(name)).map(str::trim)
}

/// Whether it lies on a layer that is off.
pub fn is_hidden(node: Node) -> bool {
    node.ancestors().any(|node| property(node, "display") == Some("none"))
}

/// All text inside an element, with single spaces.
pub fn text_of(node: Node) -> String {
    let is_code = |it: Node| matches!(it.tag_name().name(), "style" | "script" | "title" | "desc");
    let pieces = node.descendants().filter(|it| it.is_text() && !it.parent().is_some_and(is_code));
    let words = pieces.filter_map(|it| it.text()).flat_map(str::split_whitespace);
    words.collect::<Vec<_>>().join(" ")
}
