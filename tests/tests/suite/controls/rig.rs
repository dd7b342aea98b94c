//! What these tests share.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Simulator, Solo};

/// 21 columns and 8 rows.
pub(super) const SMALL: Panel = Panel::BOLYMIN_12864;

pub(super) type Alone<W, A = ()> = Simulator<Solo<W, A>>;

pub(super) fn alone<W: Widget<A>, A>(widget: W) -> Alone<W, A> {
    Simulator::of(widget, |widget, tree| tree.add(widget)).on(SMALL)
}

pub(super) fn menu<const N: usize>(items: [Item<u8>; N]) -> Alone<Menu<u8, 32>, u8> {
    alone(Menu::new(items))
}
