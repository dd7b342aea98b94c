//! The rules of the focus: who gets it when the page changes, and where a key moves it.
//! They see only a [`Candidate`] of each widget. `handover` carries out what they decide.

use super::walk::Position;
use crate::input::Key;

/// What the rules know of a widget.
#[derive(Clone, Copy, Default)]
pub(super) struct Candidate {
    pub(super) position: Position,
    /// Where it stood before the page changed. `None` if it has come since.
    pub(super) was_at: Option<Position>,
    /// It is focusable and in sight.
    pub(super) is_fit: bool,
    /// The firmware has asked that it get the focus.
    pub(super) asks: bool,
    /// It had the focus when it was last in sight.
    pub(super) had_focus: bool,
}

/// The widgets of a page, as the rules see them.
pub(super) trait Candidates {
    fn each(&mut self, visit: impl FnMut(&Candidate));
}

/// A widget's claim to the focus, weakest first. Of equal claims the first wins, except of `Before`.
///
/// A new rule for who gets the focus is a variant here, and a line in [`Focus::claim`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    /// It stands before the place where the focus was.
    Before,
    /// It stands at or after that place.
    After,
    /// It came with another screen, which may share other widgets with the last.
    Newcomer,
    /// It holds the focus only because nothing else could, on a screen that has gone.
    Caretaker,
    /// It has come back, and had the focus when it went.
    Returning,
    Holder,
    Asked,
}

/// How the page has changed round the focus.
struct Turnover {
    /// The number of widgets that have gone.
    gone: u16,
    /// The last remaining widget that stood no later than the holder. This finds the holder's
    /// place however many widgets have come or gone before it.
    landmark: Option<Position>,
}

/// The best claim so far.
struct Election {
    claim: Option<Claim>,
    winner: Option<Position>,
    /// The winner holds the focus already.
    stays: bool,
}

/// Which widget has the focus.
pub(super) struct Focus {
    holder: Option<Position>,
    /// Whether the operator has put it there, or used it since.
    is_used: bool,
}

impl Focus {
    pub(super) const NOWHERE: Self = Self { holder: None, is_used: false };

    pub(super) fn holder(&self) -> Option<Position> {
        self.holder
    }

    /// Gives the focus to the fit widget with the best claim, after a page of `earlier_count`
    /// widgets has changed. Returns whether that is another widget than before.
    pub(super) fn elect(&mut self, earlier_count: u16, candidates: &mut impl Candidates) -> bool {
        let mut turnover = Turnover { gone: earlier_count, landmark: None };
        candidates.each(|candidate| {
            if candidate.was_at.is_some() {
                turnover.gone = turnover.gone.saturating_sub(1);
                if candidate.was_at <= self.holder {
                    turnover.landmark = Some(candidate.position);
                }
            }
        });

        let mut best = Election { claim: None, winner: None, stays: false };
        candidates.each(|candidate| {
            let claim = Some(self.claim(candidate, &turnover));
            let is_nearer = claim == best.claim && claim == Some(Claim::Before);
            if candidate.is_fit && (claim > best.claim || is_nearer) {
                best = Election {
                    claim,
                    winner: Some(candidate.position),
                    stays: self.is_held_by(candidate),
                };
            }
        });
        self.holder = best.winner;
        self.is_used = (self.is_used && best.stays) || best.claim == Some(Claim::Asked);
        best.winner.is_some() && !best.stays
    }

    fn claim(&self, candidate: &Candidate, turnover: &Turnover) -> Claim {
        let is_holder = self.is_held_by(candidate);
        let is_another_screen = turnover.gone > 1;
        match candidate {
            Candidate { asks: true, .. } => Claim::Asked,
            _ if is_holder && (self.is_used || turnover.gone == 0) => Claim::Holder,
            _ if is_holder => Claim::Caretaker,
            Candidate { had_focus: true, .. } => Claim::Returning,
            Candidate { was_at: None, .. } if is_another_screen => Claim::Newcomer,
            _ if Some(candidate.position) > turnover.landmark => Claim::After,
            _ => Claim::Before,
        }
    }

    fn is_held_by(&self, candidate: &Candidate) -> bool {
        self.holder.is_some() && candidate.was_at == self.holder
    }

    /// Where a key that nothing has used moves the focus, if it moves it. It stops at the ends.
    pub(super) fn target_of(&self, key: Key, candidates: &mut impl Candidates) -> Option<Position> {
        let holder = self.holder?;
        let step = key.travel().or(key.sideways());
        let mut target = None;
        candidates.each(|&Candidate { position, is_fit, .. }| {
            let is_target = match step {
                Some(1..) => position > holder && target.is_none(),
                Some(_) => position < holder,
                // The way out of a long list, for those who have only an encoder.
                None => key == Key::Back && position < holder && target.is_none(),
            };
            if is_fit && is_target {
                target = Some(position);
            }
        });
        target
    }

    /// Notes that the operator has moved the focus to a widget, or used it there.
    pub(super) fn use_at(&mut self, position: Position) {
        *self = Self { holder: Some(position), is_used: true };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Candidates for Vec<Candidate> {
        fn each(&mut self, visit: impl FnMut(&Candidate)) {
            self.iter().for_each(visit);
        }
    }

    /// Widgets are letters, and capitals are fit. `*` after one says that it had the focus, and `!`
    /// that it asks for it.
    fn candidates(before: &str, page: &str) -> Vec<Candidate> {
        let position = |index: usize| Position(index as u16);
        let candidate = |(index, word): (usize, &str)| Candidate {
            position: position(index),
            was_at: (before.split(' '))
                .position(|old| old[..1].eq_ignore_ascii_case(&word[..1]))
                .map(position),
            is_fit: word.starts_with(char::is_uppercase),
            asks: word.contains('!'),
            had_focus: word.contains('*'),
        };
        page.split(' ').enumerate().map(candidate).collect()
    }

    fn on(page: &str, is_used: bool) -> Focus {
        let holder = page.split(' ').position(|word| word.contains('*'));
        Focus { holder: holder.map(|index| Position(index as u16)), is_used }
    }

    fn name(page: &str, position: Option<Position>) -> &str {
        position.map_or("", |position| &page.split(' ').nth(position.0.into()).unwrap()[..1])
    }

    fn elected<'a>(before: &str, after: &'a str, is_used: bool) -> &'a str {
        let (mut focus, mut all) = (on(before, is_used), candidates(before, after));
        focus.elect(before.split(' ').count() as u16, &mut all);
        name(after, focus.holder())
    }

    #[test]
    fn the_best_claim_wins() {
        for (before, after, winner, why) in [
            ("A B* C", "A B* C!", "C", "it asks"),
            ("A B* C", "A B* c!", "B", "the one that asks is unfit"),
            ("A* B", "A* C*", "A", "it holds the focus"),
            ("A* B", "C D*", "D", "it had the focus"),
            ("A B C* D E", "a b c* D E", "D", "it is the next"),
            ("A B C* D E", "D E", "D", "it is the next that remains"),
            ("A B C*", "A B c*", "B", "it is the nearest before"),
            ("A B* C", "A D C", "D", "it took the holder's place"),
            ("A B* C", "A C D", "C", "the newcomer stands elsewhere"),
            ("A B* S", "C S", "C", "it came with its screen"),
            ("A B* S", "S C", "C", "it came with its screen, after the shared widget"),
            ("A*", "a*", "", "none is fit"),
        ] {
            assert_eq!(elected(before, after, true), winner, "{before} to {after}: {why}");
        }
    }

    #[test]
    fn a_shared_widget_that_was_never_used_hands_the_focus_back() {
        assert_eq!(elected("x S*", "A B* S*", false), "B");
        assert_eq!(elected("x S*", "A B* S*", true), "S");
    }

    #[test]
    fn keys_skip_unfit_widgets_and_stop_at_the_ends() {
        for (page, key, target) in [
            ("A B c D* e F G", Key::Down, "F"),
            ("A B c D* e F G", Key::Left, "B"),
            ("a B C D*", Key::Back, "B"),
            ("A B*", Key::Clockwise, ""),
            ("A B*", Key::Enter, ""),
        ] {
            let mut all = candidates(page, page);
            let found = on(page, true).target_of(key, &mut all);
            assert_eq!(name(page, found), target, "{key:?} in {page}");
        }
    }
}
