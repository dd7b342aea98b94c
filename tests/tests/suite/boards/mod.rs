//! Wiring and the controller's timing.

mod templates;
mod waits;
