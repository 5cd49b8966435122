//! The pipeline behind a local page.
//!
//! The page keeps nothing: `session` holds the texts being edited, `text` changes them, `views`
//! says what they come to in the words of `language`, and `http` carries that to the page in `page/`.

mod api;
mod desk;
mod http;
mod language;
mod session;
mod text;
mod views;

pub use self::desk::{Desk, Starter};
pub use self::http::Server;
