//! The tab with a form that is taller than any panel.

use core::net::Ipv4Addr;
use core::time::Duration;

use t6963c_ui::prelude::*;

const NOON: TimeOfDay = TimeOfDay::new(12, 30, 0).unwrap();
const LEAP_DAY: Date = Date::new(2028, 2, 29).unwrap();
const MINUTES: Number = Number::new(0..=59).wrapping().zeros();

#[derive(Debug)]
pub(super) struct Form<A> {
    scroll: ScrollGroup,
    headings: [Label<0>; 3],
    time: TimeEditor<A>,
    date: DateEditor<A>,
    duration: DurationEditor<A>,
    minute: NumberEditor<A>,
    address: Ipv4Editor<A>,
    pin: PinEditor<A>,
}

impl<A: Copy> Form<A> {
    /// A form whose editors all send `action`.
    pub(super) const fn new(action: A) -> Self {
        let lengths = Duration::ZERO..=Duration::from_secs(10 * 3600);
        Self {
            scroll: ScrollGroup::new(),
            headings: [Label::new("Clock"), Label::new("Timer"), Label::new("Remote")],
            time: TimeEditor::new(action, "Time", NOON),
            date: DateEditor::new(action, "Date", LEAP_DAY, 2020..=2099),
            duration: DurationEditor::new(action, "Run for", Duration::from_secs(5400), lengths),
            minute: NumberEditor::new(action, "At minute", MINUTES).initial(5),
            address: Ipv4Editor::new(action, "IP", Ipv4Addr::new(192, 168, 1, 20)),
            pin: PinEditor::new(action, "PIN", 4),
        }
    }

    pub(super) fn visit(&mut self, tree: &mut Tree<A>) {
        let [clock, timer, remote] = &mut self.headings;
        let gap = u8::from(tree.screen_rows() >= 14);
        tree.gap(gap).scroll(&mut self.scroll, |tree| {
            tree.add(clock);
            tree.add(&mut self.time);
            tree.add(&mut self.date);
            tree.add(timer);
            tree.add(&mut self.duration);
            tree.add(&mut self.minute);
            tree.add(remote);
            tree.add(&mut self.address);
            tree.add(&mut self.pin);
        });
    }
}
