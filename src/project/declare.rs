//! What the model is written in: `record!` for a map of keys, `choice!` for a set of words.
//!
//! A further kind of leaf implements [`Scalar`](super::read::Scalar), and is used as `Given<T>`.

pub use super::language::Language;
pub use super::rule::{any_unit, or, roping, whole, within};
pub use super::shape::{or_just, or_named};
pub use super::value::*;
pub(super) use super::{catalogue, spelling};
pub use crate::units::*;

/// Declares a struct with its reader and its description.
///
/// A key is `name: Type`, `name as "key": Type`, and either with `= rule`. A shorthand in brackets
/// after the struct's name lets a scalar stand for the whole map.
macro_rules! record {
    (
        $(#[doc = $doc:literal])*
        $name:ident $(($shorthand:expr))? {
            $($(#[doc = $key_doc:literal])* $field:ident $(as $key:literal)?: $type:ty $(= $rule:expr)?,)*
        }
    ) => {
        $(#[doc = $doc])*
        #[derive(Clone, Debug)]
        pub struct $name {
            $($(#[doc = $key_doc])* pub $field: $type,)*
            #[allow(dead_code, reason = "every record has one, and only some are pointed at")]
            pub origin: $crate::project::Origin,
        }

        const _: () = {
            use $crate::project::read::{Read, Reader, Slot};
            use $crate::project::rule::Rule;
            use $crate::project::shape::{Key, Record, Shape};

            static RECORD: Record = Record {
                name: stringify!($name),
                doc: concat!($($doc),*),
                shorthand: first!($(Some($shorthand),)? None),
                keys: &[$(Key {
                    name: first!($($key,)? stringify!($field)),
                    doc: concat!($($key_doc),*),
                    rule: || first!($($rule,)? Rule::NONE),
                    shape: <$type as Read>::shape,
                    needs_value: <$type as Read>::NEEDS_VALUE,
                },)*],
            };

            impl Read for $name {
                const NEEDS_VALUE: bool = true;

                fn shape() -> Shape {
                    Shape::Record(&RECORD)
                }

                fn read(reader: &mut Reader, slot: Slot, _: &Rule) -> Self {
                    let mut keys = reader.open(slot, &RECORD);
                    Self { $($field: keys.read_next(reader),)* origin: keys.origin() }
                }
            }
        };
    };
}

/// Declares an enum whose variants are words of the project file.
///
/// `| "other"` after a word gives another name for it. A function in brackets after the enum's name
/// respells what the user typed before it is compared.
macro_rules! choice {
    (
        $(#[doc = $doc:literal])*
        $name:ident $(($respell:expr))? {
            $($(#[doc = $word_doc:literal])* $variant:ident = $word:literal $(| $other:literal)*,)+
        }
    ) => {
        $(#[doc = $doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum $name {
            $($(#[doc = $word_doc])* $variant,)+
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// As the manual spells it.
            pub fn word(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)+
                }
            }
        }

        impl $crate::project::read::Choice for $name {
            const VARIANTS: &[Self] = Self::ALL;
            const WORDS: &[$crate::project::shape::Word] = &[$($crate::project::shape::Word {
                word: $word,
                others: &[$($other),*],
                doc: concat!($($word_doc),*),
            },)+];
            const RESPELL: Option<$crate::project::read::Respell> = first!($(Some($respell),)? None);
        }

        impl $crate::project::rule::Spelled for $name {
            fn spelled(self) -> &'static str {
                self.word()
            }
        }
    };
}

/// The first of its arguments, which gives an optional part of a declaration its default.
macro_rules! first {
    ($first:expr $(, $other:expr)?) => {
        $first
    };
}

pub(super) use {choice, first, record};
