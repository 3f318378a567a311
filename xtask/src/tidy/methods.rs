//! The dependencies that no path shows. If a module adds inherent methods to a type of another
//! module, their callers depend on it and need not import it.
//!
//! Without types, calls are judged by name. To raise no false alarm, a call counts only if no other
//! top-level module has a function of that name, and if the receiver appears to have that type.
//! The second condition rules out the methods of other crates, such as `Vec::push`.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use syntax::ast::{self, HasName, HasVisibility};
use syntax::{AstNode, SyntaxNode, SyntaxToken, T};

use super::graph::Dependency;
use super::modules::Module;

/// An inherent method outside the top-level module of its type.
struct AddedMethod<'a> {
    module: &'a str,
    self_ty: String,
}

pub(super) fn dependencies(modules: &[Module]) -> Vec<Dependency<'_>> {
    let methods = added_methods(modules);
    let declared = declared_types(modules);
    let mut found = Vec::new();
    for module in modules {
        let tokens: Vec<_> = module.tokens().collect();
        for (index, name) in tokens.iter().enumerate() {
            let Some(method) = methods.get(name.text()) else { continue };
            let has_type = |it: &SyntaxToken| {
                ["self", "Self", "this", &method.self_ty].contains(&it.text())
                    || declared.contains(&(it.to_string(), method.self_ty.clone()))
            };
            if receiver(&tokens[..index], &tokens[index + 1..]).is_some_and(has_type) {
                found.push(Dependency::new(module, method.module, name));
            }
        }
    }
    found
}

/// By name. Leaves out a method if another top-level module has a function of the same name.
fn added_methods(modules: &[Module]) -> FxHashMap<String, AddedMethod<'_>> {
    let types = definers::<ast::Adt>(modules);
    let functions = definers::<ast::Fn>(modules);
    let mut methods = FxHashMap::default();
    for module in modules {
        let top_level = module.top_level();
        for block in module.nodes::<ast::Impl>().filter(|it| it.trait_().is_none()) {
            let Some(self_ty) = self_ty_name(&block) else { continue };
            if types.get(&self_ty).is_some_and(|it| it.contains(&top_level)) {
                continue;
            }
            for item in block.assoc_item_list().iter().flat_map(ast::AssocItemList::assoc_items) {
                if let ast::AssocItem::Fn(function) = item
                    && (function.visibility().is_some() || module.path.is_empty())
                    && let Some(name) = function.name().map(|it| it.to_string())
                    && functions[&name].iter().all(|it| *it == top_level)
                {
                    methods
                        .insert(name, AddedMethod { module: top_level, self_ty: self_ty.clone() });
                }
            }
        }
    }
    methods
}

/// For each name, the top-level modules that define an `N` with it.
fn definers<N: HasName>(modules: &[Module]) -> std::collections::HashMap<String, Vec<&str>> {
    let definitions = modules.iter().flat_map(|module| {
        module.nodes::<N>().filter_map(|it| Some((it.name()?.to_string(), module.top_level())))
    });
    definitions.into_group_map()
}

fn self_ty_name(block: &ast::Impl) -> Option<String> {
    let ast::Type::PathType(ty) = block.self_ty()? else { return None };
    Some(ty.path()?.segment()?.name_ref()?.to_string())
}

/// Pairs the name of each parameter, field, variable and function with the type that it is declared
/// to have or to return. For `let x = Type::new()`, that is `Type`.
fn declared_types(modules: &[Module]) -> FxHashSet<(String, String)> {
    let mut pairs = FxHashSet::default();
    for name in modules.iter().flat_map(Module::nodes::<ast::Name>) {
        let Some(declaration) =
            name.syntax().ancestors().skip(1).find(|it| !ast::IdentPat::can_cast(it.kind()))
        else {
            continue;
        };
        let Some(ty) = written_type(&declaration) else { continue };
        for mention in ty.descendants().filter_map(ast::NameRef::cast) {
            let ty_name = match mention.Self_token() {
                Some(_) => {
                    ty.ancestors().find_map(ast::Impl::cast).and_then(|it| self_ty_name(&it))
                }
                None => Some(mention.to_string()),
            };
            pairs.extend(ty_name.map(|it| (name.to_string(), it)));
        }
    }
    pairs
}

/// The part of `declaration` that names its type.
fn written_type(declaration: &SyntaxNode) -> Option<SyntaxNode> {
    if let Some(function) = ast::Fn::cast(declaration.clone()) {
        return Some(function.ret_type()?.syntax().clone());
    }
    let annotation = declaration.children().find(|it| ast::Type::can_cast(it.kind()));
    annotation.or_else(|| {
        let value = ast::LetStmt::cast(declaration.clone())?.initializer()?;
        value.syntax().descendants().find(|it| ast::Path::can_cast(it.kind()))
    })
}

/// If the name between `before` and `after` is called as a method or follows a `::`, the last name
/// in its receiver or qualifier: `b` in `a.b.name()`, in `a.b(c)?.name()` and in `b::name`.
///
/// This reads tokens, so that it works in the arguments of macros too.
fn receiver<'t>(before: &'t [SyntaxToken], after: &[SyntaxToken]) -> Option<&'t SyntaxToken> {
    let is_call = matches!(after.first()?.kind(), T!['('] | T![::] | T![:]);
    let receiver = match before {
        [rest @ .., dot] if dot.kind() == T![.] && is_call => rest,
        [rest @ .., separator] if separator.kind() == T![::] => rest,
        [rest @ .., first, second] if [first.kind(), second.kind()] == [T![:]; 2] => rest,
        _ => return None,
    };
    let mut depth = 0;
    receiver.iter().rev().find(|token| {
        match token.kind() {
            T![')'] | T![']'] | T!['}'] => depth += 1,
            T!['('] | T!['['] | T!['{'] => depth -= 1,
            T![?] => {}
            _ => return depth <= 0,
        }
        false
    })
}
