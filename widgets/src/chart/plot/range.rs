//! The range of one axis over time.

use t6963c_ui_core::{Context, Damage, Millis};

use crate::chart::axes::{Scale, Span};

/// How long an automatic range stays too wide before it shrinks.
const PATIENCE_MS: u32 = 1000;

/// A fixed range, or one that follows the samples without jitter.
#[derive(Clone, Debug)]
pub(super) struct Range {
    pub(super) scale: Scale,
    /// What an automatic range has come to. It has none before the first sample.
    found: Option<Span>,
    shrinks_at: Option<Millis>,
}

impl Range {
    pub(super) const fn new(scale: Scale) -> Self {
        Self { scale, found: None, shrinks_at: None }
    }

    pub(super) fn is_automatic(&self) -> bool {
        self.scale.fixed.is_none()
    }

    pub(super) fn span(&self) -> Span {
        self.scale.held(self.scale.fixed.or(self.found).unwrap_or(Span { start: 0, end: 10 }))
    }

    /// Lets an automatic range begin again with the next samples.
    pub(super) fn forget(&mut self) {
        *self = Self::new(self.scale);
    }

    pub(super) fn follow_exactly(&mut self, span: Span) {
        self.found = Some(span);
    }

    /// Follows the lowest and highest of the samples, if there are any.
    pub(super) fn follow(
        &mut self,
        values: Option<Span>,
        context: &Context,
        damage: &mut Damage<'_>,
    ) {
        let shrinks_at = self.shrinks_at.take();
        let Some(values) = values else { return };
        let needed = self.scale.round(values);
        let span = self.found.get_or_insert(needed);
        if !span.covers(values) {
            // It keeps what it has, so that samples which swing do not take it to and fro.
            let (start, end) = (span.start.min(needed.start), span.end.max(needed.end));
            *span = self.scale.round(Span { start, end });
        }
        if self.scale.is_roomy(*span, needed) {
            let due = shrinks_at.unwrap_or(context.now().plus(PATIENCE_MS));
            if context.now().has_reached(due) {
                *span = needed;
            } else {
                self.shrinks_at = Some(due);
                damage.wake_at(due);
            }
        }
    }
}
