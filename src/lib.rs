#![doc = include_str!("../README.md")]
#![no_std]

pub use t6963c_ui_core::{
    Address, Align, AsyncBackend, Axis, Backend, CELL_HEIGHT, Canvas, CellWidth, Context, Costs,
    Damage, DigitFont, Encoder, Extent, Fast, Flush, Font, Full, Idle, Key, Language, Lean, Length,
    Memory, Metrics, Millis, Mode, ModePolicy, Node, Op, Page, Panel, PanelError, Ram, Rect, Reply,
    ScrollGroup, Setting, Switch, Theme, Tile, Tree, Ui, UpdateError, Widget, takes_cell,
    text_columns,
};
pub use {embedded_graphics, embedded_hal, embedded_hal_async, u8g2_fonts};
#[doc(inline)]
pub use {t6963c_ui_driver as driver, t6963c_ui_themes as themes, t6963c_ui_widgets as widgets};

/// What a page, a widget and a main loop need: `use t6963c_ui::prelude::*;`.
pub mod prelude {
    #[doc(no_inline)]
    pub use embedded_graphics::prelude::Point;

    #[doc(no_inline)]
    pub use crate::Length::{Cells, Content, Dots, Fill};
    #[doc(no_inline)]
    pub use crate::driver::Driver;
    #[doc(no_inline)]
    pub use crate::widgets::*;
    #[doc(no_inline)]
    pub use crate::{
        Align, Axis, Canvas, Context, Damage, Encoder, Extent, Idle, Key, Language, Millis, Node,
        Page, Panel, Rect, Reply, ScrollGroup, Switch, Theme, Tree, Ui, Widget, themes,
    };
}
