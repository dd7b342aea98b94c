//! A menu's values as settings to keep.

use super::item::Item;
use super::state::Menu;

/// Why [`Menu::restore`] left a value as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RestoreError {
    /// No value was given, as from blank flash.
    #[error("no value is stored for the setting")]
    Missing,
    /// The item does not allow the value.
    #[error("the stored value is not one that the setting allows")]
    OutOfRange,
    /// No item has the action, or that item is an action, a submenu or a reading.
    #[error("the menu has no such setting; check the action, and that the item is added first")]
    NoSuchSetting,
}

impl<A: Copy + PartialEq, const N: usize> Menu<A, N> {
    /// The action and accepted value of each item that the operator can change, in every submenu,
    /// hidden and disabled ones too. It is a copy, so the menu may change while you go through it.
    ///
    /// ```
    /// # use t6963c_ui::prelude::*;
    /// let mut menu: Menu<char> = Menu::new([
    ///     Item::toggle('b', "Beeper"),
    ///     Item::number('c', "Contrast", Number::new(0..=63)).initial(40),
    ///     Item::action('r', "Reset"),
    /// ]);
    /// assert_eq!(menu.restore('b', -1), Err(RestoreError::OutOfRange));
    /// assert_eq!(menu.restore('c', 25), Ok(()));
    /// assert!(menu.settings().eq([('b', 0), ('c', 25)]));
    /// menu.restore_defaults();
    /// assert_eq!(menu.value('c'), 40);
    /// ```
    pub fn settings(&self) -> impl Iterator<Item = (A, i32)> + use<A, N> {
        let settings: [_; N] = core::array::from_fn(|index| {
            let item = self.items.get(index).filter(|item| item.field.kind.is_setting())?;
            Some((item.action, item.field.value()))
        });
        settings.into_iter().flatten()
    }

    /// Gives a setting its stored value, if it allows exactly that. Unlike [`set`](Self::set), it
    /// never makes a wrong value fit. Pass `None` where nothing is stored: erased flash reads as −1,
    /// which a signed number or an address may allow.
    pub fn restore(
        &mut self,
        action: A,
        stored: impl Into<Option<i32>>,
    ) -> Result<(), RestoreError> {
        let kind = self.setting(action).ok_or(RestoreError::NoSuchSetting)?.field.kind;
        let value = stored.into().ok_or(RestoreError::Missing)?;
        if kind.hold(value) != value {
            return Err(RestoreError::OutOfRange);
        }
        self.set(action, value);
        Ok(())
    }

    /// Gives a setting the value that its item began with, and cancels its edit. It sends no action.
    pub fn restore_default(&mut self, action: A) {
        let Some(default) = self.setting(action).map(|item| item.default) else { return };
        if self.draft(action).is_some() {
            self.cancel();
        }
        self.set(action, default);
    }

    /// Does [`restore_default`](Self::restore_default) for every setting.
    pub fn restore_defaults(&mut self) {
        for (action, _) in self.settings() {
            self.restore_default(action);
        }
    }

    fn setting(&self, action: A) -> Option<&Item<A>> {
        self.items.find(action).filter(|item| item.field.kind.is_setting())
    }
}
