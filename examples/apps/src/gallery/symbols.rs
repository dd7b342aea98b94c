//! The tab with icons and indicators.

use t6963c_ui::prelude::*;

/// A view of each stock icon of one size.
macro_rules! stock {
    ($size:ident) => {
        stock!($size: BATTERY, SIGNAL, FAN_TURNING, HEATER, LOCK, BELL, WARNING, PLAY, PAUSE, STOP, CARD, USB)
    };
    ($size:ident: $($name:ident),+) => {
        [$(IconView::new(&icons::$size::$name)),+]
    };
}

#[derive(Debug)]
pub(super) struct Symbols {
    large: [IconView; 12],
    small: [IconView; 12],
    indicators: [Indicator; 3],
    label: Label<0>,
    status: StatusBar,
}

impl Symbols {
    pub(super) const NEW: Self = Self {
        large: stock!(large),
        small: stock!(small),
        indicators: [
            Indicator::new("CV").initial(Indication::On),
            Indicator::new("CC").visible_when_off(),
            Indicator::new("REM").initial(Indication::Blinking),
        ],
        label: Label::new("Keys locked").icon(&icons::small::LOCK),
        status: StatusBar::new("Status"),
    };

    pub(super) fn visit<A>(&mut self, tree: &mut Tree<A>) {
        let tall = tree.screen_rows() >= 14;
        for (icons, rows) in [(&mut self.large, 2), (&mut self.small, 1)] {
            tree.padding(1, 0).grid([Fill(1); 6], |tree| {
                for icon in icons.iter_mut() {
                    tree.height(Cells(rows + u16::from(tall))).add(icon);
                }
            });
        }
        tree.row(|tree| {
            self.indicators.iter_mut().for_each(|indicator| tree.add(indicator));
            if tall {
                tree.padding(2, 0).add(&mut self.label);
            }
        });
        if tall {
            tree.space(Fill(1));
            tree.add(&mut self.status);
        }
    }

    /// Shows a battery and a signal of this many quarters.
    pub(super) fn set_level(&mut self, level: usize) {
        let [battery, signal] = [&icons::small::BATTERY_LEVELS, &icons::small::SIGNAL_LEVELS];
        self.status.set_icons([Some(&icons::small::CARD), signal.get(level), battery.get(level)]);
    }
}
