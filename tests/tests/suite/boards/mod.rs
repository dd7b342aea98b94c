//! Wiring and the controller's timing.

mod waits;
