//! Wiring and the controller's timing.
