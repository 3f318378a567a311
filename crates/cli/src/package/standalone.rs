//! The Cargo package for a root file, with a member of its workspace for each `--extern` crate.

use std::path::{Path, PathBuf};

use sinopia::{Config, Edition, TranslatedCrate, Translation};
use toml_edit::{Array, ArrayOfTables, DocumentMut, InlineTable, Item, Table, value};

use super::contents::{Contents, common_ancestor, normalize, portable, source_files};
use crate::outcome::Failure;

/// The names that Cargo does not allow for a binary.
const RESERVED: [&str; 4] = ["build", "deps", "examples", "incremental"];

/// A root file and its `--extern` crates.
pub(crate) struct Standalone<'a> {
    config: &'a Config,
    translation: &'a Translation,
    main: &'a TranslatedCrate,
}

/// One crate as a package.
struct Package<'a> {
    name: String,
    /// Its folder in the workspace.
    folder: PathBuf,
    krate: &'a TranslatedCrate,
    is_main: bool,
}

impl<'a> Standalone<'a> {
    pub(crate) fn new(config: &'a Config, translation: &'a Translation) -> Result<Self, Failure> {
        let main = translation.crates.iter().find(|it| it.is_checked);
        let main = main.ok_or_else(|| {
            Failure::Usage("the standard library cannot be translated".to_owned())
        })?;
        Ok(Standalone { config, translation, main })
    }

    pub(crate) fn main(&self) -> &'a TranslatedCrate {
        self.main
    }

    /// The packages, each after those that it depends on.
    fn packages(&self) -> Vec<Package<'a>> {
        let externs = self.config.externs.iter().filter_map(|(name, root)| {
            let root = normalize(&std::path::absolute(root).unwrap_or_else(|_| root.clone()));
            let krate = self.translation.crates.iter().find(|it| it.root == root)?;
            Some(Package {
                name: name.clone(),
                folder: Path::new("deps").join(name),
                krate,
                is_main: false,
            })
        });
        let mut name = self.main.name.replace(|it: char| !it.is_ascii_alphanumeric(), "_");
        if !name.starts_with(|it: char| it.is_ascii_alphabetic()) {
            name.insert_str(0, "crate_");
        }
        while RESERVED.contains(&&*name) || self.config.externs.iter().any(|(it, _)| *it == name) {
            name.push('_');
        }
        externs
            .chain([Package { name, folder: PathBuf::new(), krate: self.main, is_main: true }])
            .collect()
    }

    /// Only the manifests, which point at the user's own files.
    pub(crate) fn manifests(&self) -> Contents {
        let (packages, mut contents) = (self.packages(), Contents::default());
        for (n, package) in packages.iter().enumerate() {
            let manifest =
                self.manifest(package, &package.krate.root.to_string_lossy(), &packages[..n]);
            contents.add_text(package.folder.join("Cargo.toml"), manifest);
        }
        contents
    }

    /// The manifests and all sources.
    pub(crate) fn contents(&self) -> Result<Contents, Failure> {
        let (packages, mut contents) = (self.packages(), Contents::default());
        for (n, package) in packages.iter().enumerate() {
            let files = source_files(package.krate)?;
            let base = common_ancestor(files.iter().filter_map(|it| it.parent()));
            let place =
                |file: &Path| Path::new("src").join(file.strip_prefix(&base).unwrap_or(file));
            let usual = package.krate.root.with_file_name(if self.is_binary(package) {
                "main.rs"
            } else {
                "lib.rs"
            });
            let root = place(if files.contains(&usual) { &package.krate.root } else { &usual });
            for file in &files {
                let path = if *file == package.krate.root { root.clone() } else { place(file) };
                contents.add_source(package.folder.join(path), file, self.translation);
            }
            contents.add_text(
                package.folder.join("Cargo.toml"),
                self.manifest(package, &portable(&root), &packages[..n]),
            );
        }
        Ok(contents)
    }

    fn is_binary(&self, package: &Package<'_>) -> bool {
        package.is_main && self.main.has_main
    }

    fn manifest(&self, package: &Package<'_>, root: &str, dependencies: &[Package<'_>]) -> String {
        let mut manifest = DocumentMut::new();
        let edition = match self.config.edition {
            Edition::E2015 => "2015",
            Edition::E2018 => "2018",
            Edition::E2021 => "2021",
            _ => "2024",
        };
        // A module may be in a file that Cargo would take for a target.
        manifest["package"] = table([
            ("name", value(&package.name)),
            ("version", value("0.1.0")),
            ("edition", value(edition)),
            ("autolib", value(false)),
            ("autobins", value(false)),
        ]);
        let target = Table::from_iter([("name", value(&package.name)), ("path", value(root))]);
        match self.is_binary(package) {
            true => manifest["bin"] = Item::ArrayOfTables(ArrayOfTables::from_iter([target])),
            false => manifest["lib"] = Item::Table(target),
        }
        let paths = dependencies.iter().map(|it| {
            let path = pathdiff::diff_paths(&it.folder, &package.folder)
                .unwrap_or_else(|| it.folder.clone());
            (it.name.as_str(), value(InlineTable::from_iter([("path", portable(&path))])))
        });
        manifest["dependencies"] = table(paths);
        let features = self.config.features.iter().filter(|it| *it != "default");
        if package.is_main && !self.config.features.is_empty() {
            let declared = features.clone().map(|it| (it.as_str(), value(Array::new())));
            manifest["features"] = table(
                std::iter::once(("default", value(Array::from_iter(features)))).chain(declared),
            );
        }
        // Without a manifest of its own, the crate has declared no `cfg` options.
        let mut lints = Table::from_iter([("rust", table([("unexpected_cfgs", value("allow"))]))]);
        lints.set_implicit(true);
        manifest["lints"] = Item::Table(lints);
        if package.is_main {
            let members = Array::from_iter(dependencies.iter().map(|it| portable(&it.folder)));
            manifest["workspace"] =
                table((!members.is_empty()).then(|| ("members", value(members))));
        }
        manifest.to_string()
    }
}

fn table<'a>(entries: impl IntoIterator<Item = (&'a str, Item)>) -> Item {
    Item::Table(Table::from_iter(entries))
}
