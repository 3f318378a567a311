//! The crates of a Cargo package, from `cargo metadata`.

use std::path::Path;

use cargo_metadata::{
    CargoOpt, DependencyKind, Metadata, MetadataCommand, Node, Package, PackageId, Target,
};
use parser::Edition;
use rustc_hash::FxHashMap;

use crate::LoadError;
use crate::project::{CfgOption, CrateSpec, Dependency, Role};

/// What `cargo check` would be told.
#[derive(Clone, Debug, Default)]
pub struct CargoOptions {
    pub package: Option<String>,
    pub features: Vec<String>,
}

/// Appends the crates to check and all that they depend on. Returns the former, libraries first.
pub(crate) fn add_crates(
    manifest: &Path,
    options: &CargoOptions,
    implicit: &[Dependency],
    specs: &mut Vec<CrateSpec>,
) -> Result<Vec<usize>, LoadError> {
    let metadata = metadata(manifest, options)?;
    let chosen = match &options.package {
        None => metadata.workspace_default_packages(),
        Some(name) => {
            let members = metadata.workspace_packages();
            let found =
                members.iter().copied().chain(&metadata.packages).find(|it| *it.name == **name);
            vec![found.ok_or_else(|| LoadError::NoSuchPackage {
                name: name.clone(),
                members: members.iter().map(|it| it.name.to_string()).collect(),
            })?]
        }
    };
    let nodes = metadata.resolve.iter().flat_map(|it| &it.nodes).map(|it| (&it.id, it)).collect();
    let mut graph = Graph {
        metadata: &metadata,
        nodes,
        chosen: &chosen,
        implicit,
        specs,
        libraries: FxHashMap::default(),
    };
    let mut roots: Vec<_> = chosen.iter().filter_map(|it| graph.library(&it.id)).collect();
    for package in &chosen {
        let features = graph.nodes.get(&package.id).map_or(&[][..], |it| &it.features);
        let is_built = |it: &&Target| {
            it.required_features.iter().all(|needed| features.iter().any(|it| **it == *needed))
        };
        for binary in package.targets.iter().filter(|it| it.is_bin()).filter(is_built) {
            let own =
                graph.library(&package.id).map(|it| Dependency::named(&graph.specs[it].name, it));
            let root = graph.add(package, binary);
            graph.specs[root].dependencies.extend(own);
            roots.push(root);
        }
    }
    if roots.is_empty() { Err(LoadError::NoTarget(manifest.to_owned())) } else { Ok(roots) }
}

fn metadata(manifest: &Path, options: &CargoOptions) -> Result<Metadata, LoadError> {
    let qualified = |feature: &String| match &options.package {
        Some(package) if !feature.contains('/') => format!("{package}/{feature}"),
        _ => feature.clone(),
    };
    MetadataCommand::new()
        .manifest_path(manifest)
        .features(CargoOpt::SomeFeatures(options.features.iter().map(qualified).collect()))
        .other_options(["--filter-platform", env!("SINOPIA_TARGET")].map(str::to_owned))
        .exec()
        .map_err(|error| match error {
            cargo_metadata::Error::Io(error) => LoadError::NoCargo(error),
            cargo_metadata::Error::CargoMetadata { stderr } => LoadError::Cargo {
                manifest: manifest.to_owned(),
                message: stderr.trim().to_owned(),
            },
            other => LoadError::Cargo { manifest: manifest.to_owned(), message: other.to_string() },
        })
}

struct Graph<'a> {
    metadata: &'a Metadata,
    nodes: FxHashMap<&'a PackageId, &'a Node>,
    chosen: &'a [&'a Package],
    implicit: &'a [Dependency],
    specs: &'a mut Vec<CrateSpec>,
    libraries: FxHashMap<&'a PackageId, Option<usize>>,
}

impl<'a> Graph<'a> {
    fn library(&mut self, id: &'a PackageId) -> Option<usize> {
        if let Some(known) = self.libraries.get(id) {
            return *known;
        }
        let package = &self.metadata[id];
        let is_library = |it: &&Target| {
            it.is_lib()
                || it.is_rlib()
                || it.is_dylib()
                || it.is_cdylib()
                || it.is_staticlib()
                || it.is_proc_macro()
        };
        let library =
            package.targets.iter().find(is_library).map(|target| self.add(package, target));
        self.libraries.insert(id, library);
        library
    }

    fn add(&mut self, package: &'a Package, target: &Target) -> usize {
        let is_chosen = self.chosen.iter().any(|it| it.id == package.id);
        let role = if is_chosen { Role::Checked } else { Role::Dependency };
        let edition = target.edition.as_str().parse().unwrap_or(Edition::LATEST);
        let mut spec = CrateSpec::new(&target.name, target.src_path.clone().into(), edition, role);
        spec.is_proc_macro = target.is_proc_macro();
        spec.dependencies = self.implicit.to_vec();
        spec.env = vec![
            (
                "CARGO_MANIFEST_DIR",
                package.manifest_path.parent().map(ToString::to_string).unwrap_or_default(),
            ),
            ("CARGO_PKG_NAME", package.name.to_string()),
            ("CARGO_PKG_VERSION", package.version.to_string()),
            ("CARGO_CRATE_NAME", spec.name.clone()),
        ];
        if let Some(&node) = self.nodes.get(&package.id) {
            spec.cfg = node.features.iter().map(|it| CfgOption::feature(it)).collect();
            // A proc macro shows its users only the names of its macros.
            let needed = node.deps.iter().filter(|_| is_chosen || !target.is_proc_macro());
            for dependency in
                needed.filter(|it| it.dep_kinds.iter().any(|it| it.kind == DependencyKind::Normal))
            {
                let library = self.library(&dependency.pkg);
                spec.dependencies.extend(library.map(|it| Dependency::named(&dependency.name, it)));
            }
        }
        self.specs.push(spec);
        self.specs.len() - 1
    }
}
