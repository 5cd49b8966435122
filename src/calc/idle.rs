//! How each topic says that a key has no effect on a lift.

use crate::project::Origin;

/// A key, and why it is idle.
pub type Idle<'l> = (&'l Origin, &'static str);

pub fn when<'l>(is_idle: bool, keys: &[&'l Origin], why: &'static str) -> Vec<Idle<'l>> {
    keys.iter().filter(|_| is_idle).map(|key| (*key, why)).collect()
}
