//! A menu as a widget, with and without captions from run-time data.

use core::fmt::{self, Write};

use t6963c_ui_core::{Axis, Canvas, Context, Damage, Extent, Key, Node, Reply, Widget};

use super::state::Menu;

impl<A: Copy + PartialEq, const N: usize> Widget<A> for Menu<A, N> {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        self.extent(None, axis, context)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.update_rows(None, context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.paint_rows(None, context, canvas);
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        self.handle_key(key, context)
    }
}

impl<A: Copy + PartialEq, const N: usize> Menu<A, N> {
    /// The menu as a widget in which `write` writes the caption of each item that was given an empty
    /// one. Add it in [`Page::visit`](t6963c_ui_core::Page::visit), in place of the menu.
    ///
    /// Such captions stay in your own data, may have any length, and are not translated. When one
    /// changes, call [`redraw`](Self::redraw).
    ///
    /// ```
    /// # use {t6963c_ui::prelude::*, t6963c_ui_simulator::Simulator};
    /// let found = vec![String::from("Boiler"), String::from("Return")];
    /// let mut menu: Menu<usize> = Menu::new([]);
    /// for sensor in 0..found.len() {
    ///     menu.add(Item::toggle(sensor, ""))?;
    /// }
    /// let mut simulator = Simulator::of((menu, found), |(menu, found), tree| {
    ///     tree.add(&mut menu.captions(|sensor, out| out.write_str(&found[sensor])));
    /// });
    /// assert_eq!(simulator.keys("down enter"), [1]);
    /// simulator.assert_focus("Return");
    /// # Ok::<(), NoRoom>(())
    /// ```
    pub fn captions<'a>(
        &'a mut self,
        write: impl Fn(A, &mut dyn Write) -> fmt::Result + 'a,
    ) -> impl Widget<A> + 'a {
        Captioned { menu: self, write }
    }
}

struct Captioned<'a, A, const N: usize, F> {
    menu: &'a mut Menu<A, N>,
    write: F,
}

impl<A, const N: usize, F> Widget<A> for Captioned<'_, A, N, F>
where
    A: Copy + PartialEq,
    F: Fn(A, &mut dyn Write) -> fmt::Result,
{
    fn node(&mut self) -> &mut Node {
        &mut self.menu.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        self.menu.extent(Some(&self.write), axis, context)
    }

    fn update(&mut self, context: &Context, damage: &mut Damage<'_>) {
        self.menu.update_rows(Some(&self.write), context, damage);
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas<'_>) {
        self.menu.paint_rows(Some(&self.write), context, canvas);
    }

    fn handle(&mut self, key: Key, context: &Context) -> Reply<A> {
        self.menu.handle_key(key, context)
    }
}
