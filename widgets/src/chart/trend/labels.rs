//! A trend's axes, which are those of a chart.

use core::panic::RefUnwindSafe;

use t6963c_ui_core::{Canvas, Context, Rect};

use crate::chart::axes::{Axes, Margins, Scale, Span};
use crate::parts::text::count;
use crate::values::Format;

/// The formats of a trend's labels. They take a fixed room, so that the trace stays in its place.
#[derive(Clone, Copy)]
pub(super) struct Labels {
    pub(super) values: Option<Format>,
    /// With the time from one sample to the next.
    pub(super) times: Option<(Format, u16)>,
    /// Always [`Labelled`]. Through this pointer, only firmware that asks for labels links their code.
    pub(super) code: &'static dyn Labelling,
}

impl Labels {
    pub(super) const NONE: Self = Self { values: None, times: None, code: &Labelled };

    fn margins(&self, context: &Context) -> Margins {
        let columns = |format: Format| {
            // A label has no space between its number and its prefix.
            let bare = format.unit("");
            let number = bare.columns(context) - bare.unit_columns(context).min(1);
            number.max(count(format.unit_in(context)))
        };
        Margins { columns: self.values.map_or(0, columns), bottom: self.times.is_some() }
    }
}

fn scale(format: Option<Format>) -> Scale {
    format.map_or(Scale::auto(Format::new(10, 0)).unlabelled(), Scale::auto)
}

/// What labels change about a trend.
pub(super) trait Labelling: Sync + RefUnwindSafe {
    /// The dots that are left for the trace.
    fn plot(&self, labels: &Labels, context: &Context) -> Rect;

    /// The automatic range that follows `range`, for these `values`.
    fn follow(&self, labels: &Labels, range: Span, values: Span) -> Span;

    /// `ages` is the time at both ends of the plot, in samples.
    fn paint(
        &self,
        labels: &Labels,
        range: Span,
        ages: Span,
        context: &Context,
        canvas: &mut Canvas<'_>,
    );
}

struct Labelled;

impl Labelling for Labelled {
    fn plot(&self, labels: &Labels, context: &Context) -> Rect {
        labels.margins(context).plot(context.area(), context)
    }

    // Labels that changed with every sample could not be read.
    fn follow(&self, labels: &Labels, range: Span, values: Span) -> Span {
        let scale = scale(labels.values);
        let needed = scale.round(values);
        let suits = range.size() > 0 && range.covers(values) && !scale.is_roomy(range, needed);
        if suits { range } else { needed }
    }

    fn paint(
        &self,
        labels: &Labels,
        range: Span,
        ages: Span,
        context: &Context,
        canvas: &mut Canvas<'_>,
    ) {
        let period = labels.times.map_or(0, |(_, period)| i32::from(period));
        let times = Span { start: ages.start * period, end: ages.end * period };
        let mut axes =
            Axes::new(scale(labels.times.map(|(format, _)| format)), scale(labels.values));
        axes.lay_out(
            [times, range],
            context.area(),
            Some(labels.margins(context).columns),
            0,
            context,
        );
        axes.paint(context, canvas);
        axes.paint_grid(context, canvas);
    }
}
