//! Keys, focus, popups and time.
