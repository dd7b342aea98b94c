/// The methods that every focusable widget has. It takes the path to the widget's node.
macro_rules! focus_methods {
    ($($node:ident).+) => {
        /// Takes the focus, in the next update.
        pub const fn focus(&mut self) {
            self.$($node).+.focus();
        }

        /// Whether it has the focus.
        pub const fn has_focus(&self) -> bool {
            self.$($node).+.has_focus()
        }
    };
}
