//! The paths that one module's source holds.

use std::collections::BTreeMap;

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Attribute, ItemMod, UseTree};

/// The segments of a path, such as `super`, `node`, `Node`.
pub(crate) type Segments = Vec<String>;

/// What a module names, without what its submodules do.
#[derive(Default)]
pub(crate) struct Names<'ast> {
    /// The paths in its `use` items and in its code.
    pub(crate) paths: Vec<Segments>,
    /// What each name that it imports stands for.
    pub(crate) imports: BTreeMap<String, Segments>,
    /// The paths before a `*`.
    pub(crate) globs: Vec<Segments>,
    pub(crate) submodules: Vec<&'ast ItemMod>,
}

impl Names<'_> {
    fn read_use(&mut self, mut path: Segments, tree: &UseTree) {
        let (last, name) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.read_use(path, &step.tree);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.read_use(path.clone(), tree));
            }
            UseTree::Glob(_) => {
                self.globs.push(path.clone());
                return self.paths.push(path);
            }
            UseTree::Name(name) => (&name.ident, None),
            UseTree::Rename(rename) => (&rename.ident, Some(rename.rename.to_string())),
        };
        if last != "self" {
            path.push(last.to_string());
        }
        if let Some(name) = name.or(path.last().cloned()) {
            self.imports.insert(name, path.clone());
        }
        self.paths.push(path);
    }

    /// A macro's arguments have no grammar, so any words that `::` joins count as a path.
    fn read_tokens(&mut self, tokens: TokenStream) {
        let mut path = Segments::new();
        let mut colons = 0;
        for token in tokens {
            match token {
                TokenTree::Punct(mark) if mark.as_char() == ':' => colons += 1,
                TokenTree::Ident(word) if colons == 2 => {
                    path.push(word.to_string());
                    colons = 0;
                }
                other => {
                    self.note(std::mem::take(&mut path));
                    colons = 0;
                    match other {
                        TokenTree::Ident(word) => path.push(word.to_string()),
                        TokenTree::Group(group) => self.read_tokens(group.stream()),
                        _ => {}
                    }
                }
            }
        }
        self.note(path);
    }

    /// A single word in code is local, or has been imported by a `use` that is counted already.
    fn note(&mut self, path: Segments) {
        if path.len() > 1 {
            self.paths.push(path);
        }
    }
}

fn has(attributes: &[Attribute], name: &str, argument: Option<&str>) -> bool {
    attributes.iter().filter(|attribute| attribute.path().is_ident(name)).any(|attribute| {
        let own = attribute.meta.require_list().ok().map(|list| list.tokens.to_string());
        own.as_deref() == argument
    })
}

impl<'ast> Visit<'ast> for Names<'ast> {
    fn visit_item_mod(&mut self, module: &'ast ItemMod) {
        if !has(&module.attrs, "cfg", Some("test")) {
            self.submodules.push(module);
        }
    }

    fn visit_item_use(&mut self, item: &'ast syn::ItemUse) {
        if item.leading_colon.is_none() && !has(&item.attrs, "cfg", Some("test")) {
            self.read_use(Segments::new(), &item.tree);
        }
    }

    fn visit_path(&mut self, path: &'ast syn::Path) {
        if path.leading_colon.is_none() {
            self.note(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        self.visit_path(&call.path);
        self.read_tokens(call.tokens.clone());
    }

    /// The paths in an exported macro are those of the user's crate, where it expands.
    fn visit_item_macro(&mut self, item: &'ast syn::ItemMacro) {
        if !has(&item.attrs, "macro_export", None) {
            self.visit_macro(&item.mac);
        }
    }

    /// `pub(in crate::folder)` imports nothing.
    fn visit_visibility(&mut self, _: &'ast syn::Visibility) {}
}
