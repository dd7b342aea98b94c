//! A widget as a rendering meets it, and the words for it in messages.

use t6963c_ui_core::Rect;

/// The widgets that take their content from the page, by the module of the unnamed type that their
/// `rows` or `with` returns. A table's rows are a list's, so it goes first.
const BOUND: [(&str, &str); 4] = [
    ("::table::", "Table"),
    ("::list::", "List"),
    ("::sketch::", "Sketch"),
    ("::chart::", "Chart"),
];

/// A widget's type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kind(pub(crate) &'static str);

impl Kind {
    /// The name that the user knows, without modules and parameters.
    pub(crate) fn name(self) -> &'static str {
        let path = self.0.split('<').next().unwrap_or_default();
        let own = path.rsplit("::").next().unwrap_or_default();
        self.bound().unwrap_or(own)
    }

    /// For instance `Sketch at 0,8 (240x120 dots)`.
    pub(crate) fn at(self, area: Rect) -> String {
        let (x, y, width, height) = (area.left(), area.top(), area.width(), area.height());
        format!("{} at {x},{y} ({width}x{height} dots)", self.name())
    }

    /// Whether the toolkit defines it.
    pub(crate) fn is_stock(self) -> bool {
        self.0.starts_with("t6963c_ui_widgets::")
    }

    pub(crate) fn is_painted_by_the_user(self) -> bool {
        !self.is_stock() || self.name() == "Sketch"
    }

    fn bound(self) -> Option<&'static str> {
        let borrows = self.is_stock() && self.0.contains("{{closure}}");
        let known = BOUND.iter().find(|(module, _)| borrows && self.0.contains(module));
        known.map(|&(_, name)| name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Placed {
    pub(crate) kind: Kind,
    pub(crate) area: Rect,
    /// Whether it takes the keys.
    pub(crate) focused: bool,
}
