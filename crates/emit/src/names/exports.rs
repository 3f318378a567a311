//! Making an item nameable from anywhere: it becomes `pub`, and each module around it re-exports it
//! under a hidden name, up to the root of its crate.

use base_db::Crate;
use hir_def::item_scope::ImportOrExternCrate;
use hir_def::nameres::crate_def_map;
use hir_def::resolver::HasResolver;
use hir_def::{AssocItemId, GenericDefId, HasModule, ModuleId};
use hir_expand::InFile;
use hir_expand::mod_path::{ModPath, PathKind};
use hir_expand::name::Name;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_ir::{Ir, Owner, TyKind, term};
use sinopia_lower::{alias_ty, assoc_items, impl_data, impls, impls_of_trait, locate, modules};
use sinopia_source::Db;
use syntax::{AstNode, SyntaxKind, SyntaxNode, T, ast};

use crate::refusal::{Refusal, Result};
use crate::text::{Edits, TokenPrinter, tree};

const HIDDEN: &str = "#[doc(hidden)] #[allow(unused_imports, deprecated)]";

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Export {
    /// An item of the user's.
    Item(GenericDefId),
    /// One that only has to be public, and needs no new name.
    Public(GenericDefId),
    /// A public item that the translation adds beside this one, with its name.
    Beside(GenericDefId, String),
    /// An item that the crate names by this path, for dependents that cannot.
    Forward(Crate, String),
}

impl Export {
    pub(crate) fn krate(&self, db: &dyn Db) -> Crate {
        match self {
            Export::Item(def) | Export::Public(def) | Export::Beside(def, _) => def.krate(db),
            Export::Forward(krate, _) => *krate,
        }
    }

    /// Its name at the root of its crate. That depends on nothing but the item's own path, so all
    /// crates that share the file agree on it.
    pub(super) fn name(&self, db: &dyn Db) -> String {
        let (def, name) = match self {
            Export::Item(def) | Export::Public(def) => (def, locate::name(db, *def)),
            Export::Beside(def, name) => (def, name.as_str()),
            Export::Forward(_, path) => {
                return format!("__{}", path.replace("r#", "").replace("::", "_"));
            }
        };
        let modules = module_path(db, def.module(db));
        format!("__{}", modules.iter().map(|(_, it)| it.as_str()).chain([name]).join("_"))
    }

    pub(crate) fn apply(&self, db: &dyn Db, edits: &mut Edits) -> Result<()> {
        let (krate, alias) = (self.krate(db), self.name(db));
        let spell =
            |name: &str| Name::new_root(name).display(db, krate.data(db).edition).to_string();
        let (def, name) = match self {
            Export::Item(def) => {
                make_public(db, *def, edits, &mut Vec::new())?;
                (*def, spell(locate::name(db, *def)))
            }
            Export::Public(def) => return make_public(db, *def, edits, &mut Vec::new()),
            Export::Beside(def, name) => (*def, name.clone()),
            Export::Forward(_, path) => {
                let map = crate_def_map(db, krate);
                let root = map[map.root_module_id()].definition_source(db).map(|it| it.node());
                if let Some(last) = root.value.last_child() {
                    edits
                        .in_file(db, root.file_id)
                        .new_item(last, &format!("{HIDDEN} pub use {path} as {alias};"));
                }
                return Ok(());
            }
        };
        // Each re-export exists only where all that it passes on does.
        let mut conditions = String::new();
        let mut export =
            |item: InFile<SyntaxNode>, inner: Option<InFile<SyntaxNode>>, path: String| {
                let item = outermost_call(db, item, &mut conditions, krate)?;
                conditions += &inner.map_or(Ok(String::new()), |it| cfg_attrs(db, krate, &it))?;
                edits
                    .in_file(db, item.file_id)
                    .new_item(item.value, &format!("{conditions}{HIDDEN} pub use {path};"));
                Ok(())
            };
        export(locate::source(db, def), None, format!("self::{name} as {alias}"))?;
        for (module, name) in module_path(db, def.module(db)).iter().rev() {
            let data = &module.def_map(db)[*module];
            let Some(declaration) = data.declaration_source(db) else { continue };
            let contents = data.definition_source(db).map(|source| {
                let node = source.node();
                node.children().find(|it| it.kind() == SyntaxKind::ITEM_LIST).unwrap_or(node)
            });
            let path = format!("self::{}::{alias}", spell(name.as_str()));
            export(declaration.map(|it| it.syntax().clone()), Some(contents), path)?;
        }
        Ok(())
    }
}

/// `module` and the modules around it, with their names, outermost first. The root of the crate, or
/// of the block that `module` is in, is left out.
pub(super) fn module_path(db: &dyn Db, mut module: ModuleId) -> Vec<(ModuleId, Name)> {
    let (map, mut path) = (module.def_map(db), Vec::new());
    while let Some(parent) = map[module].parent {
        let name = map[parent].children.iter().find(|(_, it)| **it == module);
        path.extend(name.map(|(name, _)| (module, name.clone())));
        module = parent;
    }
    path.reverse();
    path
}

/// The `cfg` attributes of `node`, as outer attributes.
fn cfg_attrs(db: &dyn Db, krate: Crate, node: &InFile<SyntaxNode>) -> Result<String> {
    let print = |attr: ast::Attr| {
        let text = TokenPrinter::new(db, krate).print_unedited(node.with_value(attr.syntax()))?;
        Ok(text.replacen("#!", "#", 1) + " ")
    };
    tree::attrs_named(&node.value, &["cfg"]).into_iter().map(print).collect()
}

/// The macro call that puts `item` into its module, or else `item`. An item that is added after it
/// needs no macro to be expanded. Adds the `cfg` attributes on the way to `conditions`.
fn outermost_call(
    db: &dyn Db,
    mut item: InFile<SyntaxNode>,
    conditions: &mut String,
    krate: Crate,
) -> Result<InFile<SyntaxNode>> {
    loop {
        *conditions += &cfg_attrs(db, krate, &item)?;
        let is_at_top = item.value.parent().is_some_and(|it| it.kind() == SyntaxKind::MACRO_ITEMS);
        match item.file_id.call_node(db).filter(|_| is_at_top) {
            Some(call) => item = call,
            None => return Ok(item),
        }
    }
}

fn make_public(
    db: &dyn Db,
    def: GenericDefId,
    edits: &mut Edits,
    done: &mut Vec<GenericDefId>,
) -> Result<()> {
    let source = locate::source(db, def);
    let visibility = source.value.children().find_map(ast::Visibility::cast);
    let is_public = visibility
        .as_ref()
        .is_some_and(|it| it.syntax().last_token().is_some_and(|it| it.kind() == T![pub]));
    if is_public || done.contains(&def) {
        return Ok(());
    }
    done.push(def);
    check_globs(db, def)?;
    let (mut editor, text) = (
        edits.in_file(db, source.file_id),
        "#[doc(hidden)] #[allow(private_interfaces, private_bounds)] pub",
    );
    match visibility.filter(|it| it.syntax().first_token().is_some()) {
        Some(visibility) => editor.replace(visibility.syntax().clone(), text),
        None => tree::header_start(&source.value)
            .into_iter()
            .for_each(|it| editor.before(it, format!("{text} "))),
    }
    let exposed = exposed_types(db, def.krate(db)).get(&def).into_iter().flatten();
    { exposed }.try_for_each(|it| make_public(db, *it, edits, done))
}

/// For each type and trait of `krate`, the types that its impls give to associated types. They may
/// not be more private than it is.
#[salsa::tracked(returns(ref))]
fn exposed_types(db: &dyn Db, krate: Crate) -> FxHashMap<GenericDefId, Vec<GenericDefId>> {
    let local_adts = |args| {
        let mut found = Vec::new();
        term::for_each_type(args, |ty| {
            if let TyKind::Adt(id, _) = ty.kind(Ir) {
                found.extend((id.0.krate(db) == krate).then_some(GenericDefId::from(id.0)));
            }
            true
        });
        found
    };
    let mut exposed = FxHashMap::<_, Vec<_>>::default();
    for &id in impls(db, krate).traits.iter().flat_map(|it| impls_of_trait(db, krate, *it)) {
        let values =
            assoc_items(db, Owner::Impl(id)).list.iter().filter_map(|item| match item.id {
                AssocItemId::TypeAliasId(id) => {
                    Some(*alias_ty(db, id).as_ref()?.instantiate_identity())
                }
                _ => None,
            });
        let values = local_adts(term::list(values));
        let Some(data) = impl_data(db, id).as_ref().filter(|_| !values.is_empty()) else {
            continue;
        };
        let header = local_adts(data.trait_ref.instantiate_identity().substitution);
        for def in header.into_iter().chain([data.trait_id.into()]) {
            exposed.entry(def).or_default().extend(&values);
        }
    }
    exposed
}

/// Refuses if a glob import would bring in `def` once it is public, and so hide another item.
fn check_globs(db: &dyn Db, def: GenericDefId) -> Result<()> {
    let (home, name) = (def.module(db), Name::new_root(locate::name(db, def)));
    let own = home.def_map(db)[home].scope.get(&name).take_types();
    let would_change = |module: &ModuleId| {
        let scope = &module.def_map(db)[*module].scope;
        let is_glob = |import| matches!(import, Some(ImportOrExternCrate::Glob(_)));
        let mut types = scope.types().filter(|(_, it)| is_glob(it.import)).map(|(_, it)| it.def);
        let mut values = scope
            .values()
            .filter(|(_, it)| is_glob(it.import.map(Into::into)))
            .map(|(_, it)| it.def);
        let is_from_home = |it: hir_def::ModuleDefId| it.module(db) == Some(home);
        let path = ModPath::from_segments(PathKind::Plain, [name.clone()]);
        (types.any(is_from_home) || values.any(is_from_home))
            && scope.get(&name).types.is_none_or(|it| is_glob(it.import))
            && module
                .resolver(db)
                .resolve_module_path_in_items(db, &path)
                .take_types()
                .is_some_and(|it| Some(it) != own)
    };
    match modules(db, def.krate(db)).iter().any(would_change) {
        false => Ok(()),
        true => Err(Refusal::new(
            locate::name_span(db, def),
            format!("the uses of the private `{}` outside its module", name.as_str()),
            "it would have to become public, and a glob import would then hide another item of that name",
        )
        .help("rename one of the two")),
    }
}
