//! Text, values and themes.
