//! Keeps rustc from warning about an import or a type that only a deleted default has used.

use hir_def::{GenericDefId, HasModule, ModuleDefId};
use hir_expand::name::AsName;
use itertools::Itertools;
use sinopia_lower::{generics, locate, parent_of};
use sinopia_source::Db;
use syntax::{AstNode, SyntaxKind, SyntaxNode, ast};

use crate::refusal::Result;
use crate::text::{Edits, TokenPrinter, tree};

/// Adds another use of each name that a path in `deleted`, a part of `def`, starts with. It goes
/// after the item, so that the import and the type keep their text.
pub(crate) fn keep_used(
    db: &dyn Db,
    def: GenericDefId,
    deleted: &SyntaxNode,
    edits: &mut Edits,
) -> Result<()> {
    let (module, item) = (def.module(db), locate::source(db, parent_of(db, def).unwrap_or(def)));
    let is_foreign =
        item.value.parent().is_some_and(|it| it.kind() == SyntaxKind::EXTERN_ITEM_LIST);
    // It is not worth expanding a macro for, and `self` cannot name a block.
    if item.file_id.is_macro() || module.block(db).is_some() || is_foreign {
        return Ok(());
    }
    let owners = [item.clone(), locate::source(db, def)].into_iter().unique();
    let attrs = owners.flat_map(|it| {
        tree::attrs_named(&it.value, &["cfg"]).into_iter().map(move |attr| it.with_value(attr))
    });
    let printer = TokenPrinter::new(db, def.krate(db));
    let conditions: String =
        attrs.map(|it| Ok(printer.print_unedited(it.syntax())? + " ")).collect::<Result<_>>()?;

    let starts =
        deleted.descendants().filter_map(ast::Path::cast).filter(|it| it.qualifier().is_none());
    for name in starts.filter_map(|it| it.segment()?.name_ref()) {
        let Some(found) = module.def_map(db)[module].scope.get(&name.as_name()).types else {
            continue;
        };
        let text = match found.def {
            ModuleDefId::AdtId(id)
                if id.krate(db) == def.krate(db) && generics(db, id.into()).params.is_empty() =>
            {
                format!("const _: fn(&self::{name}) = |_| {{}};")
            }
            _ if found.import.is_some() => {
                format!("#[allow(unused_imports)] use self::{name} as _;")
            }
            _ => continue,
        };
        edits
            .in_file(db, item.file_id)
            .new_item(item.value.clone(), &format!("{conditions}{text}"));
    }
    Ok(())
}
