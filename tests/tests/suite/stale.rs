//! The simulator catches a widget that changes without saying so.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Error, Simulator};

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
