//! What the page shows, as JSON with every word in it. `page/types.d.ts` describes each.

mod derivation;
mod form;
mod page;
mod parts;
mod remedies;
mod state;
mod values;
mod verdicts;
mod verification;

pub use self::derivation::derivation;
pub use self::form::form;
pub use self::page::page;
pub use self::parts::parts;
pub use self::remedies::remedies;
pub use self::state::{problems, project, state};
