use t6963c_ui_core::{Align, Axis, Canvas, Context, Damage, Extent, Millis, Node, Widget};

use crate::parts::text::count;
use crate::parts::{look, pen};

/// What an [`Indicator`] shows. `true` and `false` turn into `On` and `Off`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Indication {
    /// The caption is hidden, or plain.
    #[default]
    Off,
    /// The caption is reversed.
    On,
    /// On and off in turn.
    Blinking,
}

impl From<bool> for Indication {
    fn from(on: bool) -> Self {
        if on { Self::On } else { Self::Off }
    }
}

/// A caption that is off, on or blinking, such as CV, CC or REM. It keeps its room while it is off.
///
/// ```
/// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
/// let mut simulator = Simulator::widget(Indicator::new("REM"));
/// assert_eq!(simulator.text(), "");
/// simulator.page_mut().set(true);
/// simulator.assert_text("REM");
/// simulator.page_mut().set(Indication::Blinking);
/// ```
#[derive(Clone, Debug)]
pub struct Indicator {
    node: Node,
    caption: &'static str,
    indication: Indication,
    visible_when_off: bool,
    /// Whether the panel shows it as on.
    lit: bool,
}

impl Indicator {
    /// An indicator that is off.
    pub const fn new(caption: &'static str) -> Self {
        Self {
            node: Node::new(),
            caption,
            indication: Indication::Off,
            visible_when_off: false,
            lit: false,
        }
    }

    /// Begins with this indication.
    #[must_use]
    pub const fn initial(self, indication: Indication) -> Self {
        Self { indication, ..self }
    }

    /// Shows the plain caption while it is off, as suits one of a pair such as CV and CC.
    #[must_use]
    pub const fn visible_when_off(self) -> Self {
        Self { visible_when_off: true, ..self }
    }

    /// What it shows.
    pub const fn indication(&self) -> Indication {
        self.indication
    }

    /// Switches it, with a `bool` or an [`Indication`].
    pub fn set(&mut self, indication: impl Into<Indication>) {
        self.node.set(&mut self.indication, indication.into());
    }

    /// Changes the caption.
    pub fn set_caption(&mut self, caption: &'static str) {
        self.node.set(&mut self.caption, caption);
    }

    fn columns(&self, context: &Context) -> i32 {
        count(context.translate(self.caption)) + 2
    }
}

impl<A> Widget<A> for Indicator {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        look::cells(context, axis, self.columns(context), 1)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        let now = context.now();
        self.lit = self.indication == Indication::On;
        // The controller's blink would hide the letters, and leave a black box.
        if self.indication == Indication::Blinking {
            self.lit = !now.hides_blink();
            damage.wake_at(now.plus(Millis::HALF_BLINK - now.0 % Millis::HALF_BLINK));
        }
        damage.add(look::top_row(context));
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        let place = context.cells(0, 0, self.columns(context).min(context.columns()), 1);
        if self.lit || self.visible_when_off {
            let caption = context.translate(self.caption);
            pen::line(context, canvas, look::inside(context, place), caption, Align::Start);
        }
        if self.lit {
            look::badge(context, canvas, place);
        }
    }
}
