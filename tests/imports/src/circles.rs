//! Circles in a crate's imports.

use std::collections::{BTreeSet, VecDeque};
use std::path::Path;

use crate::modules::{ModulePath, Modules};

type Imports = BTreeSet<(ModulePath, ModulePath)>;

/// The circles in the crate whose `lib.rs` or `main.rs` is `root`, each as `a -> b -> a`.
///
/// # Panics
///
/// If one of the crate's files cannot be read or parsed.
pub fn circles(root: &Path) -> BTreeSet<String> {
    let files = Modules::read(root).imports();
    let folders: Imports = files.iter().filter_map(between_siblings).collect();
    let each =
        |imports| Imports::iter(imports).map(move |(from, _)| shortest_circle(imports, from));
    each(&files).chain(each(&folders)).flatten().map(describe).collect()
}

/// The same import, as one between two members of the innermost folder that holds both files.
fn between_siblings((from, to): &(ModulePath, ModulePath)) -> Option<(ModulePath, ModulePath)> {
    let fork = from.iter().zip(to).position(|(one, other)| one != other)?;
    Some((from[..=fork].to_vec(), to[..=fork].to_vec()))
}

fn shortest_circle<'a>(imports: &'a Imports, start: &'a ModulePath) -> Option<Vec<&'a ModulePath>> {
    let mut ways = VecDeque::from([vec![start]]);
    let mut reached = BTreeSet::new();
    while let Some(way) = ways.pop_front() {
        for (_, next) in imports.iter().filter(|(from, _)| way.last() == Some(&from)) {
            if next == start {
                return Some(way);
            }
            if reached.insert(next) {
                ways.push_back([way.as_slice(), &[next]].concat());
            }
        }
    }
    None
}

/// It begins with its first member in the alphabet, so that each circle has one description.
fn describe(mut circle: Vec<&ModulePath>) -> String {
    let first = (0..circle.len()).min_by_key(|&index| circle[index]).unwrap_or_default();
    circle.rotate_left(first);
    circle.push(circle[0]);
    let name = |path: &ModulePath| if path.is_empty() { "crate".into() } else { path.join("::") };
    circle.into_iter().map(name).collect::<Vec<_>>().join(" -> ")
}
