use std::str::FromStr;

use crate::error::Error;

/// A way to look at the panel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// As the module shows it.
    #[default]
    Glass,
    /// The text layer alone.
    Text,
    /// The attributes alone: reversed cells filled, and blinking ones striped.
    Attributes,
    /// The graphic layer alone.
    Graphics,
    /// The tiles in CG RAM.
    Tiles,
    /// Each cell's form: ROM text green, tiles blue, and graphics red.
    Forms,
    /// In red, the dots that come from the bytes last written.
    Written,
    /// The widgets' areas in blue, and that with the focus in red.
    Bounds,
}

impl View {
    /// Each view with its name, and a legend.
    pub(crate) const ALL: [(Self, &str, &str); 8] = [
        (Self::Glass, "glass", "as the module shows it"),
        (Self::Text, "text", "the text layer alone"),
        (Self::Attributes, "attributes", "reverse is filled, blink is striped"),
        (Self::Graphics, "graphics", "the graphic layer alone"),
        (Self::Tiles, "tiles", "CG RAM, 16 codes to a row"),
        (Self::Forms, "forms", "green is ROM text, blue tiles, red graphics"),
        (Self::Written, "written", "red was written last"),
        (Self::Bounds, "bounds", "the red widget has the focus"),
    ];
}

/// Reads a view's name in lower case.
impl FromStr for View {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match Self::ALL.iter().find(|(_, known, _)| *known == name) {
            Some(&(view, ..)) => Ok(view),
            None => Err(Error::unknown("view", name, Self::ALL.map(|(_, name, _)| name))),
        }
    }
}
