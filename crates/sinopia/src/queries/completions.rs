//! Completes the last word of a goal or a path.

use hir_def::resolver::{HasResolver, Resolver, ScopeDef};
use hir_def::{ModuleDefId, TraitId};
use hir_expand::mod_path::{ModPath, PathKind};
use hir_expand::name::Name;
use itertools::Itertools;
use sinopia_ir::Owner;
use sinopia_lower::assoc_items;
use sinopia_source::Db;

use crate::data::Error;
use crate::host::Snapshot;
use crate::scope::Question;

impl Snapshot {
    /// The names that could complete the last word of an unfinished goal or path, sorted. They are
    /// the types, traits and modules in scope, or the trait's items after `<T as Trait>::`.
    pub fn completions(&self, unfinished: impl Into<Question>) -> Result<Vec<String>, Error> {
        let question = unfinished.into();
        self.run_query(|db| {
            let goal_scope = question.scope(db)?.0;
            let resolver = match goal_scope.item {
                Some(def) => def.resolver(db),
                None => goal_scope.module.resolver(db),
            };
            let before = question.text.trim_end_matches(is_ident_char);
            let names = match before.strip_suffix("::") {
                Some(qualifier) => names_after_qualifier(db, &resolver, qualifier),
                None => names_in_scope(db, &resolver),
            };
            let word = &question.text[before.len()..];
            let names = names.iter().map(Name::as_str);
            let matching = names.filter(|it| it.starts_with(word) && it.chars().all(is_ident_char));
            Ok(matching.sorted().dedup().map(str::to_owned).collect())
        })
    }
}

fn is_ident_char(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The names in scope that can appear in a goal.
fn names_in_scope(db: &dyn Db, resolver: &Resolver<'_>) -> Vec<Name> {
    use ModuleDefId::{AdtId, BuiltinType, ConstId, ModuleId, TraitId, TypeAliasId};
    let is_usable = |def: &ScopeDef| match def {
        ScopeDef::ModuleDef(module_def) => matches!(
            module_def,
            AdtId(_) | BuiltinType(_) | ConstId(_) | ModuleId(_) | TraitId(_) | TypeAliasId(_)
        ),
        ScopeDef::ImplSelfType(_) | ScopeDef::AdtSelfType(_) | ScopeDef::GenericParam(_) => true,
        ScopeDef::Unknown | ScopeDef::Local(_) | ScopeDef::Label(_) => false,
    };
    let all = resolver.names_in_scope(db).into_iter();
    all.filter(|(_, defs)| defs.iter().any(is_usable)).map(|(name, _)| name).collect()
}

/// The names in the module or the trait whose path is at the end of `text`.
fn names_after_qualifier(db: &dyn Db, resolver: &Resolver<'_>, text: &str) -> Vec<Name> {
    let text = text.strip_suffix('>').and_then(strip_generic_args).unwrap_or(text);
    let path = &text[text.trim_end_matches(|it| is_ident_char(it) || it == ':').len()..];
    let mut segments = path.split("::").filter(|it| !it.is_empty()).peekable();
    let kind = match segments.next_if(|it| matches!(*it, "crate" | "self" | "super")) {
        Some("crate") => PathKind::Crate,
        Some("super") => PathKind::Super(1),
        Some(_) => PathKind::SELF,
        None => PathKind::Plain,
    };
    let path = ModPath::from_segments(kind, segments.map(Name::new_root));
    let items =
        |id: TraitId| assoc_items(db, Owner::Trait(id)).list.iter().map(|it| it.name.clone());
    match resolver.resolve_module_path_in_items(db, &path).take_types() {
        Some(ModuleDefId::TraitId(id)) => items(id).collect(),
        Some(ModuleDefId::ModuleId(id)) => {
            let entries = id.def_map(db)[id].scope.entries();
            entries.filter(|(_, it)| it.types.is_some()).map(|(name, _)| name.clone()).collect()
        }
        _ => Vec::new(),
    }
}

/// Removes a final `<Args>` from `text`, so that `.. as Trait<Args>` becomes `.. as Trait`.
fn strip_generic_args(text: &str) -> Option<&str> {
    let text = text.trim_end();
    if !text.ends_with('>') {
        return Some(text);
    }
    let mut depth = 0;
    let open = text.char_indices().rfind(|&(at, character)| {
        let is_arrow = text[..at].ends_with('-');
        depth += i32::from(character == '>' && !is_arrow) - i32::from(character == '<');
        depth == 0
    })?;
    Some(&text[..open.0])
}
