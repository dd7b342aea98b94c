use heapless::String;
use t6963c_ui_core::Key;

use super::bounds::Bounds;
use super::outcome::Outcome;

/// The wheel's positions. Those after `ACCEPT` are the characters.
const DELETE: i32 = -1;
const ACCEPT: i32 = 0;

/// An open edit of a text. `characters` are those that it may hold.
#[derive(Clone, Debug)]
pub(crate) struct TextDraft<const N: usize> {
    pub(crate) text: String<N>,
    wheel: i32,
}

impl<const N: usize> TextDraft<N> {
    /// A draft of as much of `text` as fits.
    pub(crate) fn new(text: &str) -> Self {
        let mut copy = String::new();
        let _ = text.chars().try_for_each(|character| copy.push(character));
        Self { text: copy, wheel: ACCEPT }
    }

    /// A draft of `character` alone, if it may hold that.
    pub(crate) fn typed(character: char, characters: &str) -> Option<Self> {
        let mut draft = Self::new("");
        draft.handle(Key::Char(character), characters);
        (!draft.text.is_empty()).then_some(draft)
    }

    /// What the wheel shows.
    pub(crate) fn on_wheel(&self, characters: &str) -> char {
        match self.wheel {
            ACCEPT => '✓',
            DELETE => '←',
            position => characters.chars().nth(position as usize - 1).unwrap_or(' '),
        }
    }

    pub(crate) fn handle(&mut self, key: Key, characters: &str) -> Outcome {
        match (key, self.wheel) {
            (Key::Back, _) => return Outcome::Cancelled,
            (Key::Enter, ACCEPT) => return Outcome::Accepted,
            (Key::Enter, DELETE) | (Key::Left, _) => {
                self.text.pop();
            }
            (Key::Enter, _) => self.push(self.on_wheel(characters)),
            (Key::Char(character), _) if characters.contains(character) => self.push(character),
            _ => {
                if let Some(direction) = key.adjustment() {
                    let last = characters.chars().count() as i32;
                    self.wheel = Bounds::new(DELETE..=last).wrap(self.wheel, direction, 1, 1);
                }
            }
        }
        Outcome::Editing
    }

    fn push(&mut self, character: char) {
        // A full draft takes no more characters, and shows that by staying as it is.
        let _ = self.text.push(character);
        self.wheel = ACCEPT;
    }
}
