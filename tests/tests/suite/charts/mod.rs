//! Charts, icons and pictures.
