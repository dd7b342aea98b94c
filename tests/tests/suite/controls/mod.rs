//! Editors, menus and lists.
