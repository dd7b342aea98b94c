//! The memory profile that the features pick. With none it is the full one.

use t6963c_ui::Ui;

#[cfg(feature = "fast")]
pub use t6963c_ui::Fast as Profile;
#[cfg(not(any(feature = "lean", feature = "fast")))]
pub use t6963c_ui::Full as Profile;
#[cfg(feature = "lean")]
pub use t6963c_ui::Lean as Profile;

/// A UI with that profile.
pub const NEW_UI: Ui<Profile> = {
    #[cfg(not(any(feature = "lean", feature = "fast")))]
    let ui = Ui::full();
    #[cfg(feature = "fast")]
    let ui = Ui::fast();
    #[cfg(feature = "lean")]
    let ui = Ui::lean();
    ui
};
