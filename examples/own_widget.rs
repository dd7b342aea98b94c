//! A widget of your own: a row of lamps that repaints only the lamp that changes.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::{Error, Simulator};

struct Lamps {
    node: Node,
    lit: u8,
    /// What the panel shows.
    shown: u8,
}

impl Lamps {
    fn set(&mut self, lit: u8) {
        self.node.set(&mut self.lit, lit);
    }

    fn place(lamp: i32, context: &Context) -> Rect {
        context.cells(2 * lamp, 0, 2, 2).inset(1, 2)
    }
}

impl<A> Widget<A> for Lamps {
    fn node(&mut self) -> &mut Node {
        &mut self.node
    }

    fn measure(&mut self, axis: Axis, context: &Context) -> Extent {
        Extent::exactly(if axis == Axis::Horizontal { 16 * context.cell_width() } else { 16 })
    }

    fn update(&mut self, context: &Context, damage: &mut Damage) {
        let changed = self.lit ^ std::mem::replace(&mut self.shown, self.lit);
        (0..8)
            .filter(|lamp| changed >> lamp & 1 != 0)
            .for_each(|lamp| damage.add(Self::place(lamp, context)));
    }

    fn paint(&self, context: &Context, canvas: &mut Canvas) {
        for lamp in 0..8 {
            canvas.fill(Self::place(lamp, context));
            if self.lit >> lamp & 1 == 0 {
                canvas.erase(Self::place(lamp, context).inset(1, 1));
            }
        }
    }
}

struct Inputs(Lamps);

impl Page for Inputs {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.height(Fill(1))
            .overlay(|tree| tree.align(Align::Center, Align::Center).add(&mut self.0));
    }
}

fn simulator() -> Simulator<Inputs> {
    let page = Inputs(Lamps { node: Node::new(), lit: 0, shown: 0 });
    Simulator::new(page)
        .on(Panel::BOLYMIN_12864)
        .on_update(|page, now| page.0.set((now.0 / 250) as u8))
}

fn main() -> Result<(), Error> {
    simulator().preview("own_widget")
}

#[test]
fn it_looks_as_it_did() {
    let mut simulator = simulator();
    simulator.advance(13 * 250);
    t6963c_ui_simulator::assert_snapshot!(simulator, "own_widget");
}
