//! What the front end records about one definition: its name, its parent and its syntax.

use hir_def::ModuleId;
use hir_def::item_scope::ItemScope;
use hir_def::src::HasSource;
use hir_def::{AdtId, AssocItemId, GenericDefId, Lookup};
use hir_expand::InFile;
use sinopia_ir::Owner;
use sinopia_ir::print::{adt_name, item_name, trait_name};
use sinopia_source::Db;
use syntax::{AstNode, SyntaxNode, SyntaxToken, T, ast};

/// The name of `def`, or `"impl"` for an impl.
pub fn name(db: &dyn Db, def: GenericDefId) -> &str {
    match def {
        GenericDefId::AdtId(id) => adt_name(db, id),
        GenericDefId::TraitId(id) => trait_name(db, id),
        GenericDefId::FunctionId(id) => item_name(db, id.into()),
        GenericDefId::ConstId(id) => item_name(db, id.into()),
        GenericDefId::TypeAliasId(id) => item_name(db, id.into()),
        GenericDefId::StaticId(id) => {
            hir_def::signatures::StaticSignature::of(db, id).name.as_str()
        }
        GenericDefId::ImplId(_) => "impl",
    }
}

/// The syntax of an associated item.
pub fn item_source(db: &dyn Db, id: AssocItemId) -> InFile<ast::AssocItem> {
    match id {
        AssocItemId::FunctionId(id) => id.lookup(db).source(db).map(Into::into),
        AssocItemId::ConstId(id) => id.lookup(db).source(db).map(Into::into),
        AssocItemId::TypeAliasId(id) => id.lookup(db).source(db).map(Into::into),
    }
}

/// The syntax of `def`.
pub fn source(db: &dyn Db, def: GenericDefId) -> InFile<SyntaxNode> {
    fn node<L: HasSource<Value: AstNode>>(db: &dyn Db, location: &L) -> InFile<SyntaxNode> {
        location.source(db).map(|it| it.syntax().clone())
    }
    match def {
        GenericDefId::AdtId(AdtId::StructId(id)) => node(db, id.lookup(db)),
        GenericDefId::AdtId(AdtId::EnumId(id)) => node(db, id.lookup(db)),
        GenericDefId::AdtId(AdtId::UnionId(id)) => node(db, id.lookup(db)),
        GenericDefId::ConstId(id) => node(db, id.lookup(db)),
        GenericDefId::FunctionId(id) => node(db, id.lookup(db)),
        GenericDefId::ImplId(id) => node(db, id.lookup(db)),
        GenericDefId::StaticId(id) => node(db, id.lookup(db)),
        GenericDefId::TraitId(id) => node(db, id.lookup(db)),
        GenericDefId::TypeAliasId(id) => node(db, id.lookup(db)),
    }
}

/// The file or macro expansion that contains `def`. Unlike [`source`], this parses nothing.
pub fn file(db: &dyn Db, def: GenericDefId) -> hir_expand::HirFileId {
    match def {
        GenericDefId::AdtId(AdtId::StructId(id)) => id.lookup(db).id.file_id,
        GenericDefId::AdtId(AdtId::EnumId(id)) => id.lookup(db).id.file_id,
        GenericDefId::AdtId(AdtId::UnionId(id)) => id.lookup(db).id.file_id,
        GenericDefId::ConstId(id) => id.lookup(db).id.file_id,
        GenericDefId::FunctionId(id) => id.lookup(db).id.file_id,
        GenericDefId::ImplId(id) => id.lookup(db).id.file_id,
        GenericDefId::StaticId(id) => id.lookup(db).id.file_id,
        GenericDefId::TraitId(id) => id.lookup(db).id.file_id,
        GenericDefId::TypeAliasId(id) => id.lookup(db).id.file_id,
    }
}

/// The `default` keyword of an associated item or an impl.
pub fn default_keyword(item: &SyntaxNode) -> Option<SyntaxToken> {
    item.children_with_tokens().filter_map(|it| it.into_token()).find(|it| it.kind() == T![default])
}

pub fn as_assoc_item(def: GenericDefId) -> Option<AssocItemId> {
    match def {
        GenericDefId::FunctionId(id) => Some(id.into()),
        GenericDefId::ConstId(id) => Some(id.into()),
        GenericDefId::TypeAliasId(id) => Some(id.into()),
        _ => None,
    }
}

/// The trait or impl that `def` is an associated item of.
pub fn parent_of(db: &dyn Db, def: GenericDefId) -> Option<GenericDefId> {
    Some(Owner::of(db, as_assoc_item(def)?)?.generic_def(db))
}

/// The names that `module` declares or imports.
pub(crate) fn item_scope(db: &dyn Db, module: ModuleId) -> &ItemScope {
    &module.def_map(db)[module].scope
}
