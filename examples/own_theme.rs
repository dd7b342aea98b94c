//! A theme of your own, with its own digits and an icon.

use t6963c_ui::Tile;
use t6963c_ui::embedded_graphics::mono_font::ascii::FONT_10X20;
use t6963c_ui::prelude::*;
use t6963c_ui::themes::{Border, Pattern, Title};
use t6963c_ui_simulator::{Error, Simulator};

static HOUSE: Theme = Theme::new("house")
    .with_title(Title::Ruled)
    .with_border(Border::Double)
    .with_pattern(Pattern::Segments)
    .with_digits(&[&FONT_10X20])
    .with_characters(&[('💧', Tile::new([0x04, 0x04, 0x0E, 0x1F, 0x1F, 0x1F, 0x0E, 0]))]);

struct Tank {
    title: Label,
    frame: Frame,
    litres: Readout,
    level: Bar,
}

impl Page for Tank {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.title);
        self.frame.around(tree, |tree| {
            tree.add(&mut self.litres);
            tree.padding(1, 0).add(&mut self.level);
        });
    }

    fn theme(&self) -> &'static Theme {
        &HOUSE
    }
}

fn simulator() -> Simulator<Tank> {
    let mut page = Tank {
        title: Label::title("💧 TANK 2"),
        frame: Frame::new("Level"),
        litres: Readout::new(Format::new(4, 0).unit("l")).large().align(Align::Center),
        level: Bar::new(0..=2000),
    };
    page.litres.set(1340);
    page.level.set(1340);
    Simulator::new(page).on(Panel::BOLYMIN_12864)
}

fn main() -> Result<(), Error> {
    simulator().preview("own_theme")
}

#[test]
fn it_looks_as_it_did() {
    t6963c_ui_simulator::assert_snapshot!(simulator(), "own_theme");
}
