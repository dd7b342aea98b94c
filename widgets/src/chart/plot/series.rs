use crate::chart::stroke::Stroke;

/// How one series of a [`Chart`](crate::Chart) looks, and where its samples lie.
///
/// Pairs lie at their own x. Other samples are spread evenly from one end of the x axis to the other,
/// unless they are [`spaced`](Self::spaced). The name shows in the legend, and may be empty.
///
/// ```
/// # use t6963c_ui::prelude::*;
/// const SERIES: [Series; 2] = [Series::dashed("Target"), Series::solid("Oven").spaced(0, 2)];
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Series {
    pub(super) name: &'static str,
    pub(super) style: Style,
    pub(super) spacing: Option<Spacing>,
    pub(super) from_zero: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    Line(Stroke),
    Points,
    Bars,
    Filled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Spacing {
    first: i32,
    pub(super) step: i32,
}

impl Spacing {
    pub(super) fn x(self, index: usize) -> i32 {
        let way = match (i16::try_from(self.step), u16::try_from(index)) {
            // A product that cannot overflow takes a Cortex-M0 one instruction, and any other seventy.
            (Ok(step), Ok(index)) => i32::from(step) * i32::from(index),
            _ => self.step.saturating_mul(index.try_into().unwrap_or(i32::MAX)),
        };
        self.first.saturating_add(way)
    }
}

impl Series {
    const fn new(name: &'static str, style: Style) -> Self {
        Self { name, style, spacing: None, from_zero: false }
    }

    /// Samples joined by a line.
    pub const fn solid(name: &'static str) -> Self {
        Self::new(name, Style::Line(Stroke::Solid))
    }

    /// Samples joined by a dashed line.
    pub const fn dashed(name: &'static str) -> Self {
        Self::new(name, Style::Line(Stroke::Dashed))
    }

    /// Samples joined by a dotted line.
    pub const fn dotted(name: &'static str) -> Self {
        Self::new(name, Style::Line(Stroke::Dotted))
    }

    /// A small cross for each sample.
    pub const fn points(name: &'static str) -> Self {
        Self::new(name, Style::Points)
    }

    /// A bar for each sample, which stands on the bottom of the chart.
    pub const fn bars(name: &'static str) -> Self {
        Self::new(name, Style::Bars)
    }

    /// A line, with shading down to the bottom of the chart.
    pub const fn filled(name: &'static str) -> Self {
        Self::new(name, Style::Filled)
    }

    /// Puts the first sample at x = `first`, and each further one `step` on. Such a series grows
    /// across the chart as it gains samples.
    #[must_use]
    pub const fn spaced(mut self, first: i32, step: i32) -> Self {
        self.spacing = Some(Spacing { first, step });
        self
    }

    /// Lets bars or shading rise and hang from y = 0.
    #[must_use]
    pub const fn from_zero(mut self) -> Self {
        self.from_zero = true;
        self
    }
}
