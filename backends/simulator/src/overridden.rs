use t6963c_ui_core::{Idle, Language, Page, Theme, Tree};

/// The user's page, with what the simulator was told to use in place of the page's own.
pub(crate) struct Overridden<P> {
    pub(crate) page: P,
    pub(crate) theme: Option<&'static Theme>,
    pub(crate) language: Option<&'static Language>,
}

impl<P> Overridden<P> {
    pub(crate) fn new(page: P) -> Self {
        Self { page, theme: None, language: None }
    }
}

#[deny(clippy::missing_trait_methods, reason = "a default would hide the page's own answer")]
impl<P: Page> Page for Overridden<P> {
    type Action = P::Action;

    fn visit(&mut self, tree: &mut Tree<'_, P::Action>) {
        self.page.visit(tree);
    }

    fn theme(&self) -> &'static Theme {
        self.theme.unwrap_or_else(|| self.page.theme())
    }

    fn language(&self) -> &'static Language {
        self.language.unwrap_or_else(|| self.page.language())
    }

    fn watch_idle(&mut self, idle: &mut Idle) {
        self.page.watch_idle(idle);
    }
}
