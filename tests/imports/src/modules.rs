//! A crate's modules, and where their paths lead.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::visit::Visit;

use crate::names::{Names, Segments};

/// A module's path from the crate's root, which is the empty path.
pub(crate) type ModulePath = Vec<String>;

/// A re-export that is followed further than this leads back to itself, as `use gif::gif` does.
const MOST_REEXPORTS: usize = 6;

struct Module {
    /// Itself if it has a file, and else the module in whose file it stands.
    file: ModulePath,
    paths: Vec<Segments>,
    imports: BTreeMap<String, Segments>,
    globs: Vec<Segments>,
}

/// All modules of one crate.
#[derive(Default)]
pub(crate) struct Modules(BTreeMap<ModulePath, Module>);

impl Modules {
    /// Reads the crate whose `lib.rs` or `main.rs` is `root`.
    pub(crate) fn read(root: &Path) -> Self {
        let mut modules = Self::default();
        modules.add_file(root, root.parent().expect("a file is in a folder"), &[]);
        modules
    }

    /// Each file's module, with one of a file that it imports.
    pub(crate) fn imports(&self) -> BTreeSet<(ModulePath, ModulePath)> {
        let mut imports = BTreeSet::new();
        for (from, module) in &self.0 {
            let mut met = Vec::new();
            for path in &module.paths {
                let end = self.follow(from, path, MOST_REEXPORTS, &mut met);
                met.extend(end);
            }
            let others = met.iter().map(|to| &self.0[to].file).filter(|&to| *to != module.file);
            imports.extend(others.map(|to| (module.file.clone(), to.clone())));
        }
        imports
    }

    fn add_file(&mut self, file: &Path, folder: &Path, path: &[String]) {
        let source = fs::read_to_string(file)
            .unwrap_or_else(|error| panic!("cannot read {}: {error}", file.display()));
        let syntax = syn::parse_file(&source)
            .unwrap_or_else(|error| panic!("cannot parse {}: {error}", file.display()));
        self.add(&syntax.items, folder, path, path);
    }

    /// `folder` is where the files of this module's submodules are.
    fn add(&mut self, items: &[syn::Item], folder: &Path, path: &[String], file: &[String]) {
        let mut names = Names::default();
        items.iter().for_each(|item| names.visit_item(item));
        let Names { paths, imports, globs, submodules } = names;
        self.0.insert(path.to_vec(), Module { file: file.to_vec(), paths, imports, globs });

        // One with a `#[path]` is borrowed from another crate, and is read there.
        let is_own = |module: &&syn::ItemMod| {
            !module.attrs.iter().any(|attribute| attribute.path().is_ident("path"))
        };
        for submodule in submodules.into_iter().filter(is_own) {
            let name = submodule.ident.to_string();
            let folder = folder.join(&name);
            let path = [path, &[name]].concat();
            let alone = folder.with_extension("rs");
            match &submodule.content {
                Some((_, items)) => self.add(items, &folder, &path, file),
                None if alone.exists() => self.add_file(&alone, &folder, &path),
                None => self.add_file(&folder.join("mod.rs"), &folder, &path),
            }
        }
    }

    /// Returns the module that `path` names, if it names one. Each module that defines or re-exports
    /// a name on the way goes into `met`.
    fn follow(
        &self,
        from: &[String],
        path: &[String],
        reexports: usize,
        met: &mut Vec<ModulePath>,
    ) -> Option<ModulePath> {
        path.iter().try_fold(from.to_vec(), |here, segment| match segment.as_str() {
            "crate" => Some(ModulePath::new()),
            "self" => Some(here),
            "super" => here.split_last().map(|(_, parent)| parent.to_vec()),
            name => self.look_up(&here, name, reexports, met),
        })
    }

    fn look_up(
        &self,
        here: &[String],
        name: &str,
        reexports: usize,
        met: &mut Vec<ModulePath>,
    ) -> Option<ModulePath> {
        let submodule = [here, &[name.to_owned()]].concat();
        if self.0.contains_key(&submodule) {
            return Some(submodule);
        }
        met.push(here.to_vec());
        let module = &self.0[here];
        let reexports = reexports.checked_sub(1)?;
        if let Some(path) = module.imports.get(name) {
            return self.follow(here, path, reexports, met);
        }
        // Each glob is an import already. It matters here only if it brings a module into reach.
        module.globs.iter().find_map(|glob| {
            let path = [glob.as_slice(), &[name.to_owned()]].concat();
            self.follow(here, &path, reexports.min(2), &mut Vec::new())
        })
    }
}
