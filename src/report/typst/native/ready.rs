//! Content that is already laid out.

use std::hash::{Hash, Hasher};

use typst::diag::{SourceResult, bail};
use typst::engine::Engine;
use typst::foundations::{Args, Construct, Content, NativeElement, ShowFn, elem};
use typst::layout::{Abs, BlockElem, Frame, InlineElem, InlineItem, Point};
use typst::model::ParElem;
use typst::utils::hash128;

/// A frame that Typst's cache tells from others by what it was made from, which is much shorter.
#[derive(Clone, Debug)]
pub struct Ready {
    source: u128,
    frame: Frame,
}

impl Hash for Ready {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.source.hash(state);
    }
}

impl PartialEq for Ready {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

/// Carries it to the layout.
#[elem(Construct)]
pub struct ReadyElem {
    #[required]
    #[internal]
    ready: Ready,
    /// In a line of text, what it takes above the baseline at least. A block has none.
    #[required]
    #[internal]
    least_ascent: Option<Abs>,
}

impl Construct for ReadyElem {
    fn construct(_: &mut Engine, args: &mut Args) -> SourceResult<Content> {
        bail!(args.span, "only liftdossier makes this element")
    }
}

/// The share of the leading into which what stands in a line may reach, as an equation does.
const REACH: f64 = 0.7;

impl Ready {
    pub fn new(source: impl Hash, frame: Frame) -> Self {
        Self { source: hash128(&source), frame }
    }

    pub fn block(self) -> Content {
        ReadyElem::new(self, None).pack()
    }

    pub fn inline(self, least_ascent: Abs) -> Content {
        ReadyElem::new(self, Some(least_ascent)).pack()
    }

    /// That of a block, which then needs no flow around it.
    pub fn frame_of(content: &Content) -> Option<&Frame> {
        let block = content.to_packed::<ReadyElem>().filter(|it| it.least_ascent.is_none());
        block.map(|it| &it.ready.frame)
    }
}

pub const SHOW: ShowFn<ReadyElem> = |it, _, _| {
    if it.least_ascent.is_none() {
        let block =
            BlockElem::single_layouter(it.clone(), |it, _, _, _, _| Ok(it.ready.frame.clone()));
        return Ok(block.pack());
    }
    let inline = InlineElem::layouter(it.clone(), |it, _, _, styles, _| {
        let (mut frame, reach) = (it.ready.frame.clone(), styles.resolve(ParElem::leading) * REACH);
        let ascent = it.least_ascent.unwrap_or_default().max(frame.ascent() - reach);
        let descent = Abs::zero().max(frame.descent() - reach);
        frame.translate(Point::with_y(ascent - frame.baseline()));
        frame.size_mut().y = ascent + descent;
        Ok(vec![InlineItem::Frame(frame)])
    });
    Ok(inline.pack())
};
