//! The program's only use of the network: timestamps for `sign` and `seal`, and what a seal embeds.

mod authority;
mod http;
mod issuers;

pub use self::authority::{Authority, Login, Logins, MAX_REPLY};
pub use self::issuers::Issuers;
