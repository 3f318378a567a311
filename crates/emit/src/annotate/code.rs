//! A body or a signature, and the syntax of its parts.

use hir_def::expr_store::path::Path;
use hir_def::expr_store::{ExpressionStore, ExpressionStoreSourceMap};
use hir_def::hir::{Expr, ExprId, ExprOrPatId, Pat};
use hir_def::type_ref::TypeRef;
use hir_def::{ExpressionStoreOwnerId, GenericDefId};
use hir_expand::name::{AsName, Name};
use hir_expand::{HirFileId, InFile};
use sinopia_infer::{BodyLocation, Implicit, InferenceResult, Instantiation, ItemUse};
use sinopia_lower::locate;
use sinopia_source::Db;
use syntax::ast::HasGenericArgs;
use syntax::{AstNode, SyntaxKind, SyntaxNode, SyntaxNodePtr, ast};

use crate::names::{Names, Site, TypeWriter};
use crate::text::tree;

pub(super) struct Code<'a> {
    pub(super) db: &'a dyn Db,
    pub(super) owner: ExpressionStoreOwnerId,
    pub(super) def: GenericDefId,
    pub(super) store: &'a ExpressionStore,
    pub(super) implicit: &'a Implicit,
    /// `None` for a signature, in which nothing is inferred.
    pub(super) inference: Option<&'a InferenceResult>,
    names: &'a Names<'a>,
    /// The writer for the place that the code is copied to, if it is.
    destination: Option<TypeWriter<'a>>,
}

/// The name in a path or a method call, with the generic arguments after it.
pub(super) struct Segment {
    pub(super) file: HirFileId,
    pub(super) name: ast::NameRef,
    pub(super) list: Option<ast::GenericArgList>,
    /// Whether it is in an expression or a pattern, and not in a type.
    pub(super) is_value: bool,
}

impl Segment {
    /// The arguments for type and const parameters.
    pub(super) fn written(&self) -> Vec<ast::GenericArg> {
        let all = self.list.iter().flat_map(|it| it.generic_args());
        all.filter(|it| matches!(it, ast::GenericArg::TypeArg(_) | ast::GenericArg::ConstArg(_)))
            .collect()
    }

    /// Whether rustc infers the omitted arguments. Otherwise it fills in their defaults.
    pub(super) fn infers_omitted(&self) -> bool {
        self.is_value && self.written().is_empty()
    }

    pub(super) fn node(&self) -> InFile<SyntaxNode> {
        InFile::new(self.file, self.name.syntax().clone())
    }
}

impl<'a> Code<'a> {
    pub(super) fn of_signature(
        names: &'a Names<'a>,
        owner: ExpressionStoreOwnerId,
        implicit: &'a Implicit,
    ) -> Self {
        let db = names.db;
        let (def, store) = (owner.generic_def(db), ExpressionStore::of(db, owner));
        Code { db, owner, def, store, implicit, inference: None, names, destination: None }
    }

    pub(super) fn of_body(
        names: &'a Names<'a>,
        owner: ExpressionStoreOwnerId,
        inference: &'a InferenceResult,
    ) -> Option<Self> {
        let implicit = inference.implicit.as_deref()?;
        Some(Code { inference: Some(inference), ..Code::of_signature(names, owner, implicit) })
    }

    pub(super) fn copied_to(self, destination: TypeWriter<'a>) -> Self {
        Code { destination: Some(destination), ..self }
    }

    /// A writer for types that are put at `node`.
    pub(super) fn writer(&self, node: InFile<SyntaxNode>) -> TypeWriter<'a> {
        let site = || Site::new(self.db, self.def, node);
        self.destination.clone().unwrap_or_else(|| TypeWriter::new(self.names, site(), self.def))
    }

    fn sources(&self) -> &'a ExpressionStoreSourceMap {
        ExpressionStore::with_source_map(self.db, self.owner).1
    }

    pub(super) fn node(&self, at: BodyLocation) -> Option<InFile<SyntaxNode>> {
        let pointer: InFile<SyntaxNodePtr> = match at {
            BodyLocation::Node(id) => {
                self.sources().expr_or_pat_syntax(id).ok()?.map(|it| it.syntax_node_ptr())
            }
            BodyLocation::Name(id) => {
                self.sources().expr_syntax(id).ok()?.map(|it| it.syntax_node_ptr())
            }
            BodyLocation::Type(id) => {
                self.sources().type_syntax(id).ok()?.map(|it| it.syntax_node_ptr())
            }
            BodyLocation::Signature(..) => return None,
        };
        Some(pointer.with_value(pointer.value.to_node(&pointer.file_id.parse_or_expand(self.db))))
    }

    /// The syntax at `at`, or else that of the whole item.
    pub(super) fn nearest_node(&self, at: BodyLocation) -> InFile<SyntaxNode> {
        self.node(at).unwrap_or_else(|| locate::source(self.db, self.def))
    }

    /// The function or const that is used at `at`.
    pub(super) fn item_use(&self, at: BodyLocation) -> Option<&'a ItemUse> {
        self.inference?.uses.iter().find(|it| it.at == at)
    }

    /// A numeric literal that can be given a suffix.
    pub(super) fn literal(&self, id: ExprId) -> Option<(HirFileId, ast::Literal)> {
        let node = self.node(id.into()).filter(|it| !tree::is_written_by_std(self.db, it))?;
        let literal = ast::Literal::cast(node.value)?;
        matches!(literal.token().kind(), SyntaxKind::INT_NUMBER | SyntaxKind::FLOAT_NUMBER)
            .then_some((node.file_id, literal))
    }

    /// The last name in the path or the method call at `at`, as the front end has lowered it.
    fn last_name(&self, at: BodyLocation) -> Option<&'a Name> {
        let path: &Path = match at {
            BodyLocation::Name(id) => match &self.store[id] {
                Expr::MethodCall { method_name, .. } => return Some(method_name),
                _ => return None,
            },
            BodyLocation::Node(ExprOrPatId::ExprId(id)) => match &self.store[id] {
                Expr::Path(path) | Expr::RecordLit { path, .. } => path,
                _ => return None,
            },
            BodyLocation::Node(ExprOrPatId::PatId(id)) => match &self.store[id] {
                Pat::Path(path) | Pat::TupleStruct { path, .. } | Pat::Record { path, .. } => path,
                _ => return None,
            },
            BodyLocation::Type(id) => match &self.store[id] {
                TypeRef::Path(path) => path,
                _ => return None,
            },
            BodyLocation::Signature(..) => return None,
        };
        Some(path.segments().last()?.name)
    }

    /// The method call, or the node with a path, that is written at `at`. `None` for one that a
    /// desugaring or a macro of the standard library made.
    pub(super) fn written_at(&self, at: BodyLocation) -> Option<InFile<SyntaxNode>> {
        let (expected, node) = (self.last_name(at)?, self.node(at)?);
        let name = match ast::MethodCallExpr::cast(node.value.clone()) {
            Some(call) => call.name_ref().filter(|_| matches!(at, BodyLocation::Name(_))),
            None => node.value.children().find_map(ast::Path::cast)?.segment()?.name_ref(),
        };
        let name = name.filter(|it| it.as_name() == *expected)?;
        (!tree::is_written_by_std(self.db, &node.with_value(name.syntax().clone()))).then_some(node)
    }

    /// The segment that takes the arguments of `instantiation`.
    pub(super) fn segment(&self, instantiation: &Instantiation) -> Option<Segment> {
        let wanted = instantiation.segment.as_ref()?;
        let InFile { file_id: file, value: node } = self.written_at(instantiation.at)?;
        if let Some(call) = ast::MethodCallExpr::cast(node.clone()) {
            return Some(Segment {
                file,
                name: call.name_ref()?,
                list: call.generic_arg_list(),
                is_value: true,
            });
        }
        let path = node.children().find_map(ast::Path::cast)?;
        let is_item =
            matches!(instantiation.def, GenericDefId::FunctionId(_) | GenericDefId::ConstId(_));
        // A function may have the name of its type.
        let skipped = usize::from(!is_item && self.item_use(instantiation.at).is_some());
        let segments = std::iter::successors(Some(path.clone()), ast::Path::qualifier);
        let segments = segments.filter_map(|it| it.segment()).skip(skipped);
        let anchored = anchored_trait(&path).and_then(|it| it.segment());
        let is_value = node.kind() != SyntaxKind::PATH_TYPE;
        let mut all = segments.map(|it| (it, is_value)).chain(anchored.map(|it| (it, false)));
        // A variant without arguments has no name here. Its arguments go last.
        let (segment, is_value) = all.find(|(it, _)| {
            wanted.is_missing() || it.name_ref().is_some_and(|it| it.as_name() == *wanted)
        })?;
        let (name, list) = (segment.name_ref()?, segment.generic_arg_list());
        segment.parenthesized_arg_list().is_none().then_some(Segment { file, name, list, is_value })
    }
}

/// The `Trait` of a path that starts with `<T as Trait>`.
pub(super) fn anchored_trait(path: &ast::Path) -> Option<ast::Path> {
    match path.first_segment()?.kind()? {
        ast::PathSegmentKind::Type { trait_ref, .. } => trait_ref?.path(),
        _ => None,
    }
}
