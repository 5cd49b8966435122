//! Points far outside the page, as a slip in a drawing program leaves them.
//!
//! PDF/A limits the size of numbers, and readers drop a whole path well before that limit.

use kurbo::Point;

use super::Content;

/// In multiples of the drawing's size. From this far, a line crosses the page as it did.
const REACH: f64 = 5000.0;
const SMALLEST_DRAWING: f64 = 1000.0;

impl Content<'_, '_, '_> {
    pub(super) fn path(&mut self, operator: &[u8], numbers: &[f64]) {
        if numbers.iter().all(|number| number.abs() < REACH * SMALLEST_DRAWING) {
            return self.out.write(numbers, operator);
        }
        if let (b"re", &[x, y, width, height]) = (operator, numbers) {
            self.path(b"m", &[x, y]);
            for corner in [[x + width, y], [x + width, y + height], [x, y + height]] {
                self.path(b"l", &corner);
            }
            return self.out.write(&[], b"h");
        }
        let points =
            numbers.as_chunks().0.iter().map(|&[x, y]| self.within_reach(Point::new(x, y)));
        let numbers: Vec<_> = points.flat_map(|point| [point.x, point.y]).collect();
        self.out.write(&numbers, operator);
    }

    fn within_reach(&self, point: Point) -> Point {
        let (transform, middle) = (self.state.transform, self.bounds.center());
        let reach = REACH * self.bounds.size().max_side().max(SMALLEST_DRAWING);
        let way = transform * point - middle;
        match way.length() > reach {
            true => transform.inverse() * (middle + way * (reach / way.length())),
            false => point,
        }
    }
}
