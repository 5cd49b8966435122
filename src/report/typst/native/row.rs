//! Cells side by side. A grid would lay each out twice, and a stack would wrap each in three layouts more.

use typst::diag::{SourceResult, StrResult, bail};
use typst::engine::Engine;
use typst::foundations::{
    Args, Array, Construct, Content, Packed, Resolve, StyleChain, cast, elem, func,
};
use typst::introspection::Locator;
use typst::layout::{
    Abs, Axes, BlockElem, Fr, Frame, FrameItem, GroupItem, Point, Region, Size, Spacing, VAlignment,
};

use super::plain_cell::plain_cell;
use super::ready::Ready;

/// A width with what stands in it, if anything does.
#[derive(Clone, Debug, Hash, PartialEq)]
pub struct Cell(Spacing, Option<Content>);

cast! {
    Cell,
    gap: Spacing => Self(gap, None),
    pair: Array => match pair.as_slice() {
        [width, body] => Self(width.clone().cast()?, body.clone().cast()?),
        _ => Err("a cell is a width and a body")?,
    },
}

/// Carries the cells to the layout.
#[elem(Construct)]
struct RowElem {
    #[required]
    #[internal]
    cells: Vec<Cell>,
    #[required]
    #[internal]
    align: VAlignment,
}

impl Construct for RowElem {
    fn construct(_: &mut Engine, args: &mut Args) -> SourceResult<Content> {
        bail!(args.span, "only liftdossier makes this element")
    }
}

/// Fills an empty block with cells, each a gap or a pair of a width and a body. It is never split.
#[func]
pub fn row(
    block: Content,
    /// Where a cell stands that is lower than the row.
    #[named]
    #[default(VAlignment::Horizon)]
    align: VAlignment,
    #[variadic] cells: Vec<Cell>,
) -> StrResult<Content> {
    let mut block = block.into_packed::<BlockElem>().map_err(|_| "a row starts with its block")?;
    let filled = BlockElem::single_layouter(Packed::new(RowElem::new(cells, align)), lay_out);
    (block.body, block.breakable) = (filled.body, filled.breakable);
    Ok(block.pack())
}

fn lay_out(
    row: &Packed<RowElem>,
    engine: &mut Engine,
    locator: Locator,
    styles: StyleChain,
    region: Region,
) -> SourceResult<Frame> {
    let (mut locator, mut size) = (locator.split(), Size::zero());
    let mut cells = Vec::with_capacity(row.cells.len());
    for (Cell(_, body), width) in row.cells.iter().zip(widths(&row.cells, styles, region.size.x)) {
        if let Some(body) = body {
            let ready = Ready::frame_of(body).cloned();
            let frame = match ready.or_else(|| plain_cell(engine.library, body, styles, width)) {
                Some(frame) => frame,
                None => {
                    let room = Region::new(Size::new(width, region.size.y), Axes::new(true, false));
                    typst_layout::layout_frame(engine, body, locator.next(&()), styles, room)?
                }
            };
            size.y.set_max(frame.height());
            cells.push((size.x, frame));
        }
        size.x += width;
    }
    let mut frame = Frame::soft(size);
    for (x, cell) in cells {
        let y = row.align.position(size.y - cell.height());
        // As a group it shares its glyphs with every cell like it.
        frame.push(Point::new(x, y), FrameItem::Group(GroupItem::new(cell)));
    }
    Ok(frame)
}

/// Fractions share what the others leave.
fn widths(cells: &[Cell], styles: StyleChain, whole: Abs) -> Vec<Abs> {
    let parts = cells.iter().map(|Cell(width, _)| match width {
        Spacing::Rel(length) => (length.resolve(styles).relative_to(whole), Fr::zero()),
        Spacing::Fr(share) => (Abs::zero(), *share),
    });
    let rest = whole - parts.clone().map(|(length, _)| length).sum::<Abs>();
    let shares = parts.clone().map(|(_, share)| share).sum();
    parts.map(|(length, share)| length + share.share(shares, rest)).collect()
}
