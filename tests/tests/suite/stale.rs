//! The simulator catches a widget that changes without saying so.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Error, Script, Simulator};

struct Lamp {
    node: Node,
    lit: bool,
}

impl<A> Widget<A> for Lamp {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, _: Axis, _: &Context) -> Extent {
        Extent::exactly(24)
    }

    fn paint(&self, _: &Context, canvas: &mut Canvas) {
        canvas.text(Point::zero(), if self.lit { "ON" } else { "OFF" });
    }
}

impl Page for Lamp {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(self);
    }
}

/// Plays `script` on a lamp that `switch` lights from 100 ms until 200 ms.
fn play(script: &str, switch: fn(&mut Lamp, bool)) -> Result<Vec<()>, Error> {
    Simulator::new(Lamp { node: Node::new(), lit: false })
        .on_update(move |lamp, now| switch(lamp, (100..200).contains(&now.0)))
        .play(&script.parse()?)
}

#[test]
fn a_change_that_the_node_is_told_of_passes() {
    play("wait:300", |lamp, lit| lamp.node.set(&mut lamp.lit, lit)).unwrap();
}

#[test]
fn a_silent_change_fails_even_if_it_is_undone_within_the_wait() {
    for script in ["wait:100", "wait:300"] {
        let result = play(script, |lamp, lit| lamp.lit = lit);
        assert!(matches!(result, Err(Error::Stale { .. })), "{script}");
    }
}

/// The message of the error that `simulator` gives once `change` has been made.
fn message<P: Page>(mut simulator: Simulator<P>, change: impl FnOnce(&mut P)) -> String {
    simulator.update();
    change(simulator.page_mut());
    simulator.play(&Script::default()).err().expect("the panel is stale").to_string()
}

#[test]
fn the_message_is_short_and_leads_with_the_widget_its_place_and_the_likely_cause() {
    let lamp = Simulator::new(Lamp { node: Node::new(), lit: false });
    let page =
        (Label::<0>::title("Scope"), Frame::new("Trace"), Sketch::new(), Toast::<8>::new(), 0);
    let sketch = Simulator::of(page, |(title, frame, sketch, toast, y), tree: &mut Tree| {
        tree.add(title);
        let draw = |_: &Context, canvas: &mut Canvas| canvas.fill(Rect::new(0, *y, 200, 30));
        frame.around(tree, |tree| tree.add(&mut sketch.with(draw)));
        tree.add(toast);
    });
    let list = Simulator::of((List::new(()), 0), |(list, first), tree| {
        tree.add(&mut list.rows(3, |row, out| write!(out, "{}", *first + row)));
    });
    const COLUMNS: &[Column] = &[Column::text("Name")];
    let table = Simulator::of((Table::new((), COLUMNS), "A"), |(table, name), tree| {
        tree.add(&mut table.rows(3, |_, _, out| out.write_str(name)));
    });
    for (message, widget, cause) in [
        (message(lamp, |lamp| lamp.lit = true), "the Lamp at 0,0 (", "node.change()"),
        (message(sketch, |page| page.4 = 50), "the Sketch at 6,16 (228x104 dots)", "redraw()"),
        (message(list, |page| page.1 = 5), "the List at 0,0 (", "redraw(rows)"),
        (message(table, |page| page.1 = "B"), "the Table at 0,0 (", "redraw(rows)"),
    ] {
        let first_line = message.lines().next().unwrap();
        assert!(first_line.starts_with(widget) && first_line.contains(cause), "{message}");
        assert!(message.lines().count() < 20, "{message}");
    }
}

#[test]
fn a_widget_that_is_made_inside_visit_is_named() {
    let mut simulator = Simulator::of(Separator::new(), |rule, tree: &mut Tree| {
        tree.add(rule);
        tree.add(&mut Label::<0>::new("Volts"));
    });
    let message = simulator.play(&Script::default()).unwrap_err().to_string();
    assert!(message.starts_with("a Label is made anew in each call of `visit`"), "{message}");
}
