//! Adjusts a `Cargo.toml` for a copy of its project. All that is not changed keeps its text.

use std::path::{Path, PathBuf};

use toml_edit::{Array, DocumentMut, Item, Table, TableLike, Value, value};

use super::contents::{normalize, portable};
use crate::outcome::Failure;

/// The tables that Cargo reads only in the root of a workspace.
const ROOT_TABLES: [&str; 4] = ["workspace", "profile", "patch", "replace"];

pub(super) struct Manifest {
    /// The folder that its relative paths start from.
    pub(super) folder: PathBuf,
    document: DocumentMut,
}

impl Manifest {
    pub(super) fn read(path: &Path) -> Result<Manifest, Failure> {
        let failure = |cause| Failure::Read { path: path.to_owned(), cause };
        let text = std::fs::read_to_string(path).map_err(failure)?;
        let document = text.parse().map_err(|it| failure(std::io::Error::other(it)))?;
        Ok(Manifest { folder: path.parent().unwrap_or(path).to_owned(), document })
    }

    pub(super) fn text(&self) -> String {
        self.document.to_string()
    }

    pub(super) fn is_workspace(&self) -> bool {
        self.document.contains_key("workspace")
    }

    /// Whether it takes anything from the root of its workspace.
    pub(super) fn inherits(&self) -> bool {
        fn inherits(item: &Item) -> bool {
            let mut entries = item.as_table_like().into_iter().flat_map(TableLike::iter);
            entries.any(|(key, it)| (key == "workspace" && it.is_value()) || inherits(it))
        }
        inherits(self.document.as_item())
    }

    /// The folders of the packages that it names by path.
    pub(super) fn path_dependencies(&mut self) -> Vec<PathBuf> {
        let (folder, mut found) = (self.folder.clone(), Vec::new());
        self.for_each_path(|it| found.extend(it.as_str().map(|it| normalize(&folder.join(it)))));
        found
    }

    /// Makes the path of each dependency relative to `folder`, so that it leads into the copy.
    pub(super) fn rebase(&mut self, folder: &Path) {
        let old = std::mem::replace(&mut self.folder, folder.to_owned());
        self.for_each_path(|path| {
            if old != folder || path.as_str().is_some_and(|it| Path::new(it).is_absolute()) {
                rebase(path, &old, folder);
            }
        });
    }

    fn for_each_path(&mut self, mut visit: impl FnMut(&mut Value)) {
        fn search(item: &mut Item, is_in_dependencies: bool, visit: &mut dyn FnMut(&mut Value)) {
            for (key, item) in item.as_table_like_mut().into_iter().flat_map(TableLike::iter_mut) {
                let starts_dependencies =
                    key.ends_with("dependencies") || key == "patch" || key == "replace";
                match item.as_value_mut().filter(|it| it.is_str()) {
                    Some(path) if is_in_dependencies && key == "path" => visit(path),
                    None if key != "metadata" => {
                        search(item, is_in_dependencies || starts_dependencies, visit)
                    }
                    _ => {}
                }
            }
        }
        search(self.document.as_item_mut(), false, &mut visit);
    }

    /// Makes it the root of a workspace, so that no folder around the copy can claim it. The
    /// packages in `excluded` do not become members.
    pub(super) fn close_workspace(&mut self, excluded: &[PathBuf]) {
        let workspace = self.document.entry("workspace").or_insert(Item::Table(Table::new()));
        for folder in excluded.iter().filter_map(|it| it.strip_prefix(&self.folder).ok()) {
            if let Some(list) = workspace["exclude"].or_insert(value(Array::new())).as_array_mut() {
                list.push(portable(folder));
            }
        }
    }

    /// Moves the workspace, of which this is the root, to a new manifest in `folder` above it.
    pub(super) fn hoist(&mut self, folder: &Path) -> Manifest {
        let mut root = Manifest { folder: self.folder.clone(), document: DocumentMut::new() };
        for name in ROOT_TABLES {
            self.document.remove(name).into_iter().for_each(|it| root.document[name] = it);
        }
        let workspace = root.document.entry("workspace").or_insert(Item::Table(Table::new()));
        if let Some(package) = self.document.get_mut("package").and_then(Item::as_table_like_mut) {
            let edition = package.get("edition").and_then(Item::as_str);
            let edition = edition.or_else(|| workspace.get("package")?.get("edition")?.as_str());
            let implied = match edition {
                None | Some("2015" | "2018") => "1",
                Some("2021") => "2",
                Some(_) => "3",
            };
            workspace["resolver"].or_insert(package.remove("resolver").unwrap_or(value(implied)));
            workspace["default-members"].or_insert(value(Array::from_iter(["."])));
            workspace["members"]
                .or_insert(value(Array::new()))
                .as_array_mut()
                .into_iter()
                .for_each(|it| it.push("."));
        }
        for list in ["members", "default-members", "exclude"] {
            let paths =
                workspace.as_table_like_mut().and_then(|it| it.get_mut(list)?.as_array_mut());
            paths
                .into_iter()
                .flat_map(Array::iter_mut)
                .for_each(|it| rebase(it, &self.folder, folder));
        }
        for file in ["readme", "license-file"] {
            let shared = workspace
                .as_table_like_mut()
                .and_then(|it| it.get_mut("package")?.as_table_like_mut());
            shared
                .and_then(|it| it.get_mut(file)?.as_value_mut())
                .into_iter()
                .for_each(|it| rebase(it, &self.folder, folder));
        }
        root.rebase(folder);
        root
    }
}

/// Makes `path`, which starts from `old`, start from `new`.
fn rebase(path: &mut Value, old: &Path, new: &Path) {
    let Some(relative) =
        path.as_str().and_then(|it| pathdiff::diff_paths(normalize(&old.join(it)), new))
    else {
        return;
    };
    let decor = path.decor().clone();
    *path = portable(&relative).into();
    *path.decor_mut() = decor;
}
