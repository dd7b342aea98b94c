use t6963c_ui_core::DigitFont;
use t6963c_ui_core::theme::{Border, CLASSIC, Cursor, Focus, Pattern, Popup, Theme, Title};
use u8g2_fonts::fonts;

use crate::modern;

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
        &DigitFont::new::<fonts::u8g2_font_profont29_tn>(),
        &DigitFont::new::<fonts::u8g2_font_profont22_tn>(),
    ]);

/// The look of a finished instrument: a cell font that stands clear of the edges of its bar, a
/// rounded focus and buttons, an underline for the digit being edited, large units, and popups
/// with a shadow. Its characters take slots of the tile cache, so it suits the full profile.
pub static MODERN: Theme = Theme::new("modern")
    .with_cell_font(modern::tile)
    .with_units(&modern::LargeUnits)
    .with_focus(Focus::Rounded)
    .with_cursor(Cursor::Underline)
    .with_popup(Popup::Window)
    .with_border(Border::Round);

/// All of them, for a menu that offers the choice.
pub static ALL: &[&Theme] = &[&CLASSIC, &NIGHT, &RETRO, &MODERN];
