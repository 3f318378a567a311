//! Guesses which project a file belongs to, without loading any project.

use std::path::{Path, PathBuf};

/// The manifest of the package that contains `file`. If there is none, a `lib.rs` or `main.rs` that
/// seems to declare `file` as a module. Failing that, `file` itself.
pub(super) fn root_of(file: &Path) -> PathBuf {
    let folders = || file.ancestors().skip(1);
    let has_line = |path: &Path, is_wanted: &dyn Fn(&str) -> bool| {
        std::fs::read_to_string(path).is_ok_and(|it| it.lines().any(is_wanted))
    };
    let is_package = |manifest: &PathBuf| {
        has_line(manifest, &|line| {
            line.trim_start_matches(['\u{feff}', ' ']).starts_with("[package")
        })
    };
    let manifest = folders().map(|it| it.join("Cargo.toml")).find(is_package);
    let parent = || {
        folders().find_map(|folder| {
            let module = Path::new(file.strip_prefix(folder).ok()?.iter().next()?).file_stem()?;
            let declaration = format!("mod {};", module.display());
            let mut roots = ["lib.rs", "main.rs"].map(|it| folder.join(it)).into_iter();
            roots.find(|it| has_line(it, &|line| line.contains(&declaration)))
        })
    };
    manifest.or_else(parent).unwrap_or_else(|| file.to_owned())
}
