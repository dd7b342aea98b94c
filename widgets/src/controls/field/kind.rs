use crate::controls::edit::{Bounds, Number, PartsEditor};
use crate::values::Format;

/// What a field's value means.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind {
    Action,
    Submenu,
    Reading(Format),
    Toggle,
    Choice(&'static [&'static str]),
    Number(Number),
    /// A time, a date, a duration, an address or a PIN.
    Parts(&'static dyn PartsEditor, Bounds),
}

impl Kind {
    /// The nearest value that it allows.
    pub(crate) const fn hold(&self, value: i32) -> i32 {
        match self {
            Self::Action | Self::Submenu | Self::Reading(_) => value,
            Self::Toggle => (value != 0) as i32,
            Self::Choice(options) => indices(options).hold(value),
            Self::Number(number) => number.hold(value),
            Self::Parts(_, bounds) => bounds.hold(value),
        }
    }

    /// Whether the operator can change the value.
    pub(crate) const fn is_setting(&self) -> bool {
        !matches!(self, Self::Action | Self::Submenu | Self::Reading(_))
    }
}

/// A choice is edited as the index of its option.
pub(super) const fn indices(options: &[&str]) -> Number {
    Number::new(0..=options.len() as i32 - 1).by_steps()
}
