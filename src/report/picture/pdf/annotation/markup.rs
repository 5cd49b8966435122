//! Mark-up that has no appearance of its own, drawn from its geometry (ISO 32000-1, 12.5.6).

use hayro_interpret::hayro_syntax::object::{Array, Dict, Name};
use kurbo::{Affine, Circle, Ellipse, Insets, Point, Rect, Shape};
use lopdf::dictionary;

use super::cannot_be_drawn;
use super::lettering::{Lettering, turned};
use super::pen::{Pen, points, through};
use crate::report::picture::pdf::Result;
use crate::report::picture::pdf::content::Content;
use crate::report::picture::pdf::objects::{name, numbers, text};
use crate::report::picture::pdf::output::Output;
use crate::report::picture::pdf::resources::light;

const BLACK: [f64; 3] = [0.0; 3];
const YELLOW: [f64; 3] = [1.0, 1.0, 0.0];
/// How closely curves are followed, in points.
const FINE: f64 = 0.01;

pub fn draw(content: &mut Content, annotation: &Dict, kind: &str, rect: Rect) -> Result<()> {
    let colour = light(&numbers(annotation, "C"));
    let opacity = annotation.get::<f32>("CA").unwrap_or(1.0).clamp(0.0, 1.0);
    let mode = if kind == "Highlight" { "Multiply" } else { "Normal" };
    let settings =
        content.copier.objects.add(dictionary! {"CA" => opacity, "ca" => opacity, "BM" => mode});
    content.out.using("ExtGState", settings, b"gs");

    let pen = Pen::new(annotation, colour.or(Some(BLACK)), light(&numbers(annotation, "IC")));
    let inner = match numbers(annotation, "RD")[..] {
        [left, bottom, right, top] => rect - Insets::new(left, bottom, right, top),
        _ => rect,
    };
    let out = &mut content.out;
    let corners = |key| {
        Some(points(&numbers(annotation, key)))
            .filter(|it| it.len() > 1)
            .ok_or_else(|| cannot_be_drawn(kind))
    };
    match kind {
        "Highlight" | "Underline" | "StrikeOut" | "Squiggly" => {
            mark_text(out, annotation, kind, rect, colour)
        }
        "Square" => pen.draw(out, &inner.inset(-pen.width / 2.0).to_path(FINE)),
        "Circle" => pen.draw(out, &Ellipse::from_rect(inner.inset(-pen.width / 2.0)).to_path(FINE)),
        "Polygon" => pen.draw(out, &through(&corners("Vertices")?, true)),
        "PolyLine" => line(out, annotation, &corners("Vertices")?, &pen),
        "Line" => return measure(content, annotation, &corners("L")?, &pen),
        "Ink" => {
            let strokes =
                annotation.get::<Array>("InkList").ok_or_else(|| cannot_be_drawn(kind))?;
            let pen = Pen { fill: None, ..pen };
            strokes.iter::<Vec<f64>>().for_each(|it| pen.draw(out, &through(&points(&it), false)));
        }
        "FreeText" => return text_box(content, annotation, inner),
        "Caret" => {
            let tip = [inner.x0, inner.y0, inner.center().x, inner.y1, inner.x1, inner.y0];
            Pen { fill: pen.line, line: None, ..pen }.draw(out, &through(&points(&tip), true));
        }
        // Only its sign is ever printed.
        "Text" | "FileAttachment" | "Sound" => {
            let sign = Rect::new(rect.x0 + 1.0, rect.y1 - 17.0, rect.x0 + 19.0, rect.y1 - 1.0);
            Pen::new(&Dict::empty(), Some(BLACK), colour.or(Some(YELLOW)))
                .draw(out, &sign.to_path(FINE));
        }
        "Link" | "Redact" => Pen { line: colour, fill: None, ..pen }.draw(out, &rect.to_path(FINE)),
        "Screen" | "Movie" => {}
        _ => return Err(cannot_be_drawn(kind)),
    }
    Ok(())
}

fn mark_text(
    out: &mut Output,
    annotation: &Dict,
    kind: &str,
    rect: Rect,
    colour: Option<[f64; 3]>,
) {
    let mut corners = points(&numbers(annotation, "QuadPoints"));
    if corners.len() < 4 {
        corners = points(&[rect.x0, rect.y1, rect.x1, rect.y1, rect.x0, rect.y0, rect.x1, rect.y0]);
    }
    for &[a, b, c, d] in corners.as_chunks().0 {
        // Programs go along the top and then the bottom; the standard goes round from the bottom.
        let [top_left, top_right, left, right] =
            if (b - a).dot(d - c) < 0.0 { [d, c, a, b] } else { [a, b, c, d] };
        let at =
            |along: f64, up: f64| left.lerp(right, along).lerp(top_left.lerp(top_right, along), up);
        let mut pen = Pen::new(&Dict::empty(), colour.or(Some(BLACK)), None);
        let path = match kind {
            "Highlight" => {
                (pen.line, pen.fill) = (None, colour.or(Some(YELLOW)));
                through(&[left, right, top_right, top_left], true)
            }
            "Squiggly" => {
                let steps = (left.distance(right) / 2.0).clamp(1.0, 2000.0) as u32;
                let wave = (0..=steps)
                    .map(|it| at(f64::from(it) / f64::from(steps), f64::from(it % 2) / 6.0));
                through(&wave.collect::<Vec<_>>(), false)
            }
            "StrikeOut" => through(&[at(0.0, 0.5), at(1.0, 0.5)], false),
            _ => through(&[left, right], false),
        };
        pen.draw(out, &path);
    }
}

/// A line, which may stand off from what it measures and carry a caption.
fn measure(content: &mut Content, annotation: &Dict, ends: &[Point], pen: &Pen) -> Result<()> {
    let (from, to) = (ends[0], ends[1]);
    let (offset, length) = (annotation.get::<f64>("LL").unwrap_or(0.0), from.distance(to));
    let along = Affine::translate(from.to_vec2()) * Affine::rotate((to - from).atan2());
    content.out.write(&along.as_coeffs(), b"cm");
    line(&mut content.out, annotation, &points(&[0.0, offset, length, offset]), pen);
    for x in [0.0, length].into_iter().filter(|_| offset != 0.0) {
        let beyond = annotation.get::<f64>("LLE").unwrap_or(0.0).copysign(offset);
        pen.draw(&mut content.out, &through(&points(&[x, 0.0, x, offset + beyond]), false));
    }
    if annotation.get("Cap") != Some(true) {
        return Ok(());
    }
    let caption = Lettering {
        size: 9.0,
        alignment: 0.5,
        colour: pen.line.unwrap_or(BLACK),
        ..Lettering::new("", 0)
    };
    let room = Rect::new(length / 2.0 - 200.0, offset + 1.0, length / 2.0 + 200.0, offset + 13.0);
    caption.set(content, &text(annotation.get("Contents")), room, false)
}

fn line(out: &mut Output, annotation: &Dict, corners: &[Point], pen: &Pen) {
    Pen { fill: None, dashes: pen.dashes.clone(), ..*pen }.draw(out, &through(corners, false));
    let styles = match annotation.get::<Array>("LE") {
        Some(styles) => {
            styles.iter::<Name>().map(|it| String::from_utf8_lossy(&it).into()).collect()
        }
        None => vec![name(annotation, "LE")],
    };
    let [first, second, ..] = *corners else { return };
    let ends = [(first, second), (corners[corners.len() - 1], corners[corners.len() - 2])];
    for (style, (end, before)) in styles.iter().zip(ends) {
        let size = 6.0 * pen.width.max(1.0);
        let shape = |numbers: &[f64], is_closed| through(&points(numbers), is_closed);
        let (path, is_closed) = match style.as_str() {
            "OpenArrow" | "ClosedArrow" | "ROpenArrow" | "RClosedArrow" => {
                let (back, is_closed) =
                    (if style.starts_with('R') { 1.0 } else { -1.0 }, style.contains("Closed"));
                (shape(&[back, 0.58, 0.0, 0.0, back, -0.58], is_closed), is_closed)
            }
            "Square" => (Rect::new(-1.0, -0.5, 0.0, 0.5).to_path(FINE), true),
            "Circle" => (Circle::new((-0.5, 0.0), 0.5).to_path(FINE / size), true),
            "Diamond" => (shape(&[0.0, 0.0, -0.5, 0.5, -1.0, 0.0, -0.5, -0.5], true), true),
            "Butt" => (shape(&[0.0, 0.5, 0.0, -0.5], false), false),
            "Slash" => (shape(&[0.25, 0.43, -0.25, -0.43], false), false),
            _ => continue,
        };
        let place = Affine::translate(end.to_vec2())
            * Affine::rotate((end - before).atan2())
            * Affine::scale(size);
        Pen { fill: pen.fill.filter(|_| is_closed), dashes: Vec::new(), ..*pen }
            .draw(out, &(place * path));
    }
}

fn text_box(content: &mut Content, annotation: &Dict, rect: Rect) -> Result<()> {
    let written = text(annotation.get("Contents"));
    if written.trim().is_empty() && annotation.contains_key("RC") {
        return Err(cannot_be_drawn("FreeText"));
    }
    let lettering = Lettering::new(&text(annotation.get("DA")), annotation.get("Q").unwrap_or(0));
    let mut pen = Pen::new(annotation, Some(lettering.colour), light(&numbers(annotation, "C")));
    // Text in the colour of its ground was meant to stand on none.
    pen.fill = pen.fill.filter(|ground| *ground != lettering.colour);
    pen.draw(&mut content.out, &rect.inset(-pen.width / 2.0).to_path(FINE));
    line(&mut content.out, annotation, &points(&numbers(annotation, "CL")), &pen);
    let room = turned(content, rect, annotation.get("Rotate").unwrap_or(0));
    lettering.set(content, &written, room.inset(-2.0 * pen.width), true)
}
