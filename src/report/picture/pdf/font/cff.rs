//! Outlines as a font program in the Compact Font Format, keyed by number (Adobe's note 5176).

use kurbo::{BezPath, PathEl, Point, QuadBez, Rect};

/// So that the step between two points fits sixteen bits.
pub const FARTHEST: f64 = 16_000.0;

const MOVE: u8 = 21;
const LINE: u8 = 5;
const CURVE: u8 = 8;
const END: u8 = 14;
/// Adobe-Identity-0, by the first two strings of the font's own. Validators want these short forms.
const COLLECTION: [u8; 7] = [248, 27, 248, 28, 139, 12, 30];

/// Takes each letter's outline and advance. The first gets the number 1.
pub fn font<'a>(
    name: &str,
    bounds: Rect,
    letters: impl Iterator<Item = (&'a BezPath, f64)>,
) -> Vec<u8> {
    let mut programs = vec![vec![END]];
    programs.extend(letters.map(|(outline, advance)| program(outline, advance)));
    let count = programs.len() as u16;
    let numbering = [[2, 0, 1].as_slice(), &count.saturating_sub(2).to_be_bytes()].concat();
    let one_part = [[3, 0, 1, 0, 0, 0].as_slice(), &count.to_be_bytes()].concat();
    let widths_from_zero = entry(&[0], &[21]);
    let programs = index(&programs);

    // Each number has five bytes, so the head is as long whatever the offsets in it.
    let head = |start: usize| {
        let parts = [&numbering, &one_part, &widths_from_zero, &programs];
        let after =
            |count: usize| (start + parts[..count].iter().map(|it| it.len()).sum::<usize>()) as i32;
        let top = [
            COLLECTION.to_vec(),
            entry(&[count.into()], &[12, 34]),
            entry(&[bounds.x0, bounds.y0, bounds.x1, bounds.y1].map(|edge| edge as i32), &[5]),
            entry(&[after(0)], &[15]),
            entry(&[after(1)], &[12, 37]),
            entry(&[after(3)], &[17]),
            entry(&[after(4)], &[12, 36]),
        ];
        let strings = index(&["Adobe".into(), "Identity".into()]);
        let head =
            [vec![1, 0, 4, 4], index(&[name.into()]), index(&[top.concat()]), strings, vec![0, 0]];
        (head.concat(), index(&[entry(&[widths_from_zero.len() as i32, after(2)], &[18])]))
    };
    let (head, part) = head(head(0).0.len());
    [head, numbering, one_part, widths_from_zero, programs, part].concat()
}

fn program(outline: &BezPath, advance: f64) -> Vec<u8> {
    let mut out = Vec::new();
    operand(&mut out, advance.round() as i16);
    let (mut pen, mut last, mut start) = ([0; 2], Point::ZERO, Point::ZERO);
    let mut is_open = false;
    for element in outline.iter() {
        let (points, operator) = match element {
            PathEl::MoveTo(to) => {
                (last, start, is_open) = (to, to, false);
                continue;
            }
            PathEl::ClosePath => {
                (last, is_open) = (start, false);
                continue;
            }
            PathEl::LineTo(to) => (vec![to], LINE),
            PathEl::QuadTo(control, to) => {
                let curve = QuadBez::new(last, control, to).raise();
                (vec![curve.p1, curve.p2, to], CURVE)
            }
            PathEl::CurveTo(first, second, to) => (vec![first, second, to], CURVE),
        };
        let opening = (!is_open).then(|| (vec![last], MOVE));
        for (points, operator) in opening.into_iter().chain([(points, operator)]) {
            for point in points {
                let next =
                    [point.x, point.y].map(|it| it.clamp(-FARTHEST, FARTHEST).round() as i16);
                operand(&mut out, next[0] - pen[0]);
                operand(&mut out, next[1] - pen[1]);
                (pen, last) = (next, point);
            }
            out.push(operator);
        }
        is_open = true;
    }
    out.push(END);
    out
}

fn operand(out: &mut Vec<u8>, value: i16) {
    match value {
        -107..=107 => out.push((value + 139) as u8),
        _ => out.extend([28].into_iter().chain(value.to_be_bytes())),
    }
}

fn entry(operands: &[i32], operator: &[u8]) -> Vec<u8> {
    let operands = operands.iter().flat_map(|it| [29].into_iter().chain(it.to_be_bytes()));
    operands.chain(operator.iter().copied()).collect()
}

fn index(items: &[Vec<u8>]) -> Vec<u8> {
    let mut out = [(items.len() as u16).to_be_bytes().as_slice(), &[4, 0, 0, 0, 1]].concat();
    let mut offset = 1_u32;
    for item in items {
        offset += item.len() as u32;
        out.extend(offset.to_be_bytes());
    }
    [out, items.concat()].concat()
}
