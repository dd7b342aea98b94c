//! Ready-made themes, and the parts for your own. A page picks one in `Page::theme`.
//!
//! Their large digits are Logisoso (SIL Open Font License) and ProFont (MIT), which a commercial
//! product may ship. Firmware links only the themes that it names.
#![no_std]

pub use t6963c_ui_core::theme::{Border, CLASSIC, Focus, Pattern, Theme, Title};
use u8g2_fonts::{FontRenderer, fonts};

/// For negative displays, on which large lit areas glare: ruled titles, a pointer for the focus,
/// round frames and bars in segments.
pub static NIGHT: Theme = Theme::new("night")
    .with_focus(Focus::Pointer)
    .with_title(Title::Ruled)
    .with_border(Border::Round)
    .with_pattern(Pattern::Segments);

/// Like a terminal: striped titles, brackets for the focus, double frames and ProFont digits.
pub static RETRO: Theme = Theme::new("retro")
    .with_focus(Focus::Brackets)
    .with_title(Title::Striped)
    .with_border(Border::Double)
    .with_pattern(Pattern::Lines)
    .with_digits(&[
        &FontRenderer::new::<fonts::u8g2_font_profont29_tn>(),
        &FontRenderer::new::<fonts::u8g2_font_profont22_tn>(),
    ]);

/// All of them, for a menu that offers the choice.
pub static ALL: &[&Theme] = &[&CLASSIC, &NIGHT, &RETRO];
