//! What an operator can rely on: keys, focus, popups, scrolling, sleep and languages.

mod compiler;
mod glass;
mod idle;
mod languages;
mod popups;
mod rig;
mod rule;
mod scrolling;
mod sleep;
