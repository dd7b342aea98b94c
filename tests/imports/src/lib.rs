//! Finds import circles between the files of a crate, and between its folders.
//!
//! A file imports every file that one of its paths leads to or through. So `crate::Item` imports
//! `lib.rs` as well as the file that defines the item. Code under `#[cfg(test)]` may import anything.

mod circles;
mod modules;
mod names;

pub use circles::circles;
