//! Keeps rustc from warning about an import that only a deleted default has used.

use hir_def::item_scope::ImportOrExternCrate;
use hir_def::src::HasSource;
use hir_def::{GenericDefId, HasModule, Lookup};
use hir_expand::name::AsName;
use sinopia_source::Db;
use syntax::{AstNode, SyntaxNode, ast};

use crate::text::{Edits, tree};

/// Allows the lint on each `use` item that a path in `deleted`, a part of `def`, starts from.
pub(crate) fn allow_unused(
    db: &dyn Db,
    def: GenericDefId,
    deleted: &SyntaxNode,
    edits: &mut Edits,
) {
    let module = def.module(db);
    let scope = &module.def_map(db)[module].scope;
    let starts =
        deleted.descendants().filter_map(ast::Path::cast).filter(|it| it.qualifier().is_none());
    for name in starts.filter_map(|it| it.segment()?.name_ref()) {
        let id = match scope.get(&name.as_name()).types.and_then(|it| it.import) {
            Some(ImportOrExternCrate::Import(import)) => import.use_,
            Some(ImportOrExternCrate::Glob(glob)) => glob.use_,
            _ => continue,
        };
        // It is not worth expanding a macro for.
        let item = id.lookup(db).source(db);
        if let Some(start) =
            tree::header_start(item.value.syntax()).filter(|_| !item.file_id.is_macro())
        {
            edits.in_file(db, item.file_id).before(start, "#[allow(unused_imports)] ");
        }
    }
}
