//! Where widgets go.

use t6963c_ui::prelude::*;
use t6963c_ui_simulator::Simulator;

type Labels = [Label; 4];

/// The text of four labels on a panel of 20 by 5 cells.
fn laid_out(visit: impl FnMut(&mut Labels, &mut Tree) + 'static) -> String {
    Simulator::of(["A", "BB", "CCC", "D"].map(Label::new), visit).on(Panel::new(120, 40)).text()
}

#[test]
fn a_row_gives_fixed_and_content_sizes_first_and_shares_the_rest_by_weight() {
    let text = laid_out(|[a, b, c, d], tree| {
        tree.gap(1).row(|tree| {
            tree.width(Fill(1)).add(a);
            tree.width(Fill(2)).add(b);
            tree.add(c);
            tree.width(Cells(2)).add(d);
        });
    });
    assert_eq!(text, "A    BB       CCC D");
}

#[test]
fn padding_space_and_alignment_keep_to_the_cell_grid() {
    let text = laid_out(|[a, b, c, _], tree| {
        tree.padding(2, 1).add(a);
        tree.space(Fill(1));
        tree.overlay(|tree| {
            tree.align(Align::Center, Align::Start).add(c);
            tree.align(Align::End, Align::Start).add(b);
        });
    });
    assert_eq!(text, "\n  A\n\n\n        CCC       BB");
}

#[test]
fn a_grid_fits_a_column_to_its_widest_member() {
    assert_eq!(
        laid_out(|labels, tree| tree
            .gap(1)
            .grid([Content, Fill(1)], |tree| labels.iter_mut().for_each(|label| tree.add(label)))),
        "A   BB\nCCC D"
    );
}

#[test]
fn a_later_member_of_an_overlay_covers_an_earlier_one_unless_it_is_transparent() {
    assert_eq!(
        laid_out(|[a, _, c, _], tree| tree
            .overlay(|tree| [&mut *c, a].into_iter().for_each(|label| tree.add(label)))),
        "A"
    );
    let text = laid_out(|[a, _, c, _], tree| {
        tree.overlay(|tree| {
            tree.add(c);
            tree.transparent().add(a);
        });
    });
    assert_eq!(text, "ACC");
}

#[test]
fn an_offset_places_to_the_dot() {
    let mut simulator =
        Simulator::of(Label::<0>::new("T"), |label, tree: &mut Tree| tree.offset(3, 5).add(label));
    let picture = simulator.picture();
    let top_bar: Vec<_> = (0..12).filter(|&x| picture.get(Point::new(x, 5))).collect();
    assert_eq!(top_bar, [4, 5, 6, 7, 8]);
}

#[test]
fn neighbours_move_when_a_text_grows_and_close_up_when_a_widget_goes() {
    let page: (Label, Label, bool) = (Label::new("A"), Label::new("B"), true);
    let mut simulator = Simulator::of(page, |(a, b, shows_a), tree: &mut Tree| {
        tree.row(|tree| {
            if *shows_a {
                tree.add(a);
            }
            tree.add(b);
        });
    });
    assert_eq!(simulator.text(), "AB");
    simulator.page_mut().0.set("AAA");
    assert_eq!(simulator.text(), "AAAB");
    simulator.page_mut().2 = false;
    assert_eq!(simulator.text(), "B");
}

#[test]
fn a_screen_that_changed_while_it_was_away_is_laid_out_anew() {
    let page: (Labels, bool) = (["A", "B", "C", "D"].map(Label::new), false);
    let mut simulator = Simulator::of(page, |(labels, second), tree: &mut Tree| {
        tree.row(|tree| {
            labels[2 * usize::from(*second)..][..2].iter_mut().for_each(|label| tree.add(label))
        });
    });
    for (second, first_text, expected) in
        [(false, "A", "AB"), (true, "AAA", "CD"), (false, "AAA", "AAAB"), (true, "A", "CD")]
    {
        simulator.page_mut().0[0].set(first_text);
        simulator.page_mut().1 = second;
        assert_eq!(simulator.text(), expected);
    }
}

#[test]
fn the_rows_of_a_grid_are_equally_high_where_the_room_does_not_divide() {
    let page = [(); 3].map(|()| Sketch::new());
    let mut simulator = Simulator::of(page, |sketches, tree: &mut Tree| {
        tree.grid([Fill(1)], |tree| {
            for sketch in &mut *sketches {
                tree.add(&mut sketch.with(|context, canvas| {
                    canvas.text(Point::zero(), &context.area().height().to_string());
                }));
            }
        });
    })
    .on(Panel::POWERTIP_24064);
    assert_eq!(simulator.text(), "16\n\n16\n\n16");
}
