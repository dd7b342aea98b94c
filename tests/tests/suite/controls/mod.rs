//! Editors, menus and lists.

mod drafts;
mod languages;
mod long_text;
mod numbers;
mod parts;
mod rig;
mod scrolling;
mod settings;
mod unseen;
