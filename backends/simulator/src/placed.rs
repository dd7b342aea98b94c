//! A widget as a rendering meets it, and the words for it in messages.

use t6963c_ui_core::Rect;

/// The widgets that take their content from the page, by the module of the unnamed type that their
/// `rows`, `with` or `captions` returns. A table's rows are a list's, so it goes first.
const BOUND: [(&str, &str); 5] = [
    ("t6963c_ui_widgets::controls::menu::", "Menu"),
    ("t6963c_ui_widgets::collections::table::", "Table"),
    ("t6963c_ui_widgets::collections::list::", "List"),
    ("t6963c_ui_widgets::pictures::sketch::", "Sketch"),
    ("t6963c_ui_widgets::chart::plot::", "Chart"),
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
        ["t6963c_ui_widgets::", "t6963c_ui_core::"].iter().any(|name| self.0.starts_with(name))
    }

    pub(crate) fn is_painted_by_the_user(self) -> bool {
        !self.is_stock() || self.name() == "Sketch"
    }

    fn bound(self) -> Option<&'static str> {
        let known = BOUND.iter().find(|(module, _)| self.is_stock() && self.0.contains(module));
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
