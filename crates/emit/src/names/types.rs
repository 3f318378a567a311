//! Writes types as source that rustc reads back as the same types.

use chalk_ir::{BoundVar, ConstValue, Mutability, Safety};
use hir_def::signatures::{TraitFlags, TraitSignature};
use hir_def::{GenericDefId, TraitId};
use hir_expand::name::Name;
use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::item_name;
use sinopia_ir::{
    AliasTy, Const, DynTy, FnPointer, GenericArg, GenericArgData, Ir, Lifetime, LifetimeData,
    Owner, ProjectionTy, TraitRef, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::{generics, lang_items, locate, param_default};
use sinopia_source::Db;
use span::Edition;

use super::paths::{Names, Reach};
use super::site::Site;
use crate::refusal::{Refusal, Result};

/// Writes types for one place.
#[derive(Clone)]
pub(crate) struct TypeWriter<'a> {
    pub(crate) names: &'a Names<'a>,
    pub(crate) site: Site,
    /// The text for each generic parameter in scope. `None` for one that has no name.
    pub(crate) params: Vec<Option<String>>,
    /// The text for an erased lifetime.
    pub(crate) erased: &'static str,
}

/// A type as text, with `_` for each part that has no name.
pub(crate) struct Written {
    pub(crate) text: String,
    pub(crate) unnameable: Vec<GenericArg>,
}

impl<'a> TypeWriter<'a> {
    /// A writer for the code at `site`, in which the generic parameters of `def` are in scope.
    pub(crate) fn new(names: &'a Names<'a>, site: Site, def: GenericDefId) -> Self {
        let params = generics(names.db, def).params.iter();
        let params = params.map(|it| Some(site.spell(names.db, it.name.as_ref()?))).collect();
        TypeWriter { names, site, params, erased: "'_" }
    }

    fn run(&self, reach: Reach, write: impl FnOnce(&mut Run<'_>) -> String) -> Written {
        let (db, unnameable, binders) = (self.names.db, Vec::new(), Vec::new());
        let mut run = Run { db, writer: self, reach, unnameable, binders, is_in_signature: false };
        Written { text: write(&mut run), unnameable: run.unnameable }
    }

    /// The name of `def` if that is in scope, and else a path to it.
    pub(crate) fn path(&self, def: GenericDefId, reach: Reach) -> Option<String> {
        let db = self.names.db;
        let name = Name::new_root(locate::name(db, def));
        let is_param = self.params.iter().flatten().any(|it| it == name.as_str());
        match !is_param && self.site.has_in_scope(db, &name, def) {
            true => Some(self.site.spell(db, &name)),
            false => self.names.path(def, &self.site, reach),
        }
    }

    /// A path to the trait `Sized`, whose name the user's code may have taken.
    pub(crate) fn sized(&self) -> String {
        let id = lang_items(self.names.db, self.site.krate(self.names.db)).Sized;
        id.and_then(|it| self.path(it.into(), Reach::Existing))
            .unwrap_or_else(|| "Sized".to_owned())
    }

    pub(crate) fn partial(&self, arg: GenericArg, reach: Reach) -> Written {
        self.run(reach, |it| it.arg(arg))
    }

    /// `arg` in full. `construct` names what needs it, for the refusal if a part has no name.
    pub(crate) fn exact(&self, arg: GenericArg, construct: &str) -> Result<String> {
        self.complete(self.partial(arg, Reach::Export), construct)
    }

    /// `Trait<A, Name = B>`, in full.
    pub(crate) fn bound(
        &self,
        trait_ref: TraitRef,
        bindings: &[String],
        construct: &str,
    ) -> Result<String> {
        self.complete(self.run(Reach::Export, |it| it.trait_path(trait_ref, bindings)), construct)
    }

    /// `<T as Trait<A>>`. `None` if the trait has no path.
    pub(crate) fn qualifier(&self, trait_ref: TraitRef) -> Option<String> {
        self.path(term::trait_of(&trait_ref)?.into(), Reach::Export)?;
        Some(self.run(Reach::Export, |it| it.qualifier(trait_ref)).text)
    }

    fn complete(&self, written: Written, construct: &str) -> Result<String> {
        match written.unnameable.first() {
            None => Ok(written.text),
            Some(part) => Err(self.unnameable(*part, construct)),
        }
    }

    pub(crate) fn unnameable(&self, part: GenericArg, construct: &str) -> Refusal {
        let db = self.names.db;
        let reason = match part.ty(Ir).map(|it| it.kind(Ir)) {
            _ if term::has(&part, TypeFlags::ERRORS) => {
                "it needs a type that Sinopia could not work out".to_owned()
            }
            Some(TyKind::Placeholder(_)) => {
                "it needs the type of an `impl Trait` argument, which has no name".to_owned()
            }
            _ => format!("it needs `{}`, which has no name here", locate::printer(db).arg(&part)),
        };
        Refusal::of_node(db, &self.site.node, construct, reason)
    }
}

/// Whether argument `index` of `def` is what rustc fills in if it is omitted.
pub(crate) fn is_default_arg(
    db: &dyn Db,
    def: GenericDefId,
    args: &[GenericArg],
    index: usize,
) -> bool {
    let Some(Some(default)) = param_default(db, def, index) else { return false };
    let [default, given] = [default.instantiate(args), args[index]];
    let is_erased = |it: GenericArg| it == term::erase_lifetimes(it);
    default == given || (is_erased(given) && term::erase_lifetimes(default) == given)
}

/// The state of writing one type.
struct Run<'a> {
    db: &'a dyn Db,
    writer: &'a TypeWriter<'a>,
    reach: Reach,
    unnameable: Vec<GenericArg>,
    /// How many variables each binder around the current part has, outermost first.
    binders: Vec<usize>,
    /// Whether this is inside `fn(..)` or `Fn(..)`, which bind the lifetimes that they elide.
    is_in_signature: bool,
}

impl Run<'_> {
    fn blank(&mut self, part: GenericArg) -> String {
        self.unnameable.push(part);
        "_".to_owned()
    }

    fn path(&self, def: impl Into<GenericDefId>) -> Option<String> {
        self.writer.path(def.into(), self.reach)
    }

    fn arg(&mut self, arg: GenericArg) -> String {
        let text = match arg.data(Ir) {
            GenericArgData::Ty(ty) => self.ty(*ty),
            GenericArgData::Lifetime(lifetime) => self.lifetime(*lifetime),
            GenericArgData::Const(constant) => self.constant(*constant),
        };
        text.unwrap_or_else(|| self.blank(arg))
    }

    fn list(&mut self, args: &[GenericArg]) -> Vec<String> {
        args.iter().map(|it| self.arg(*it)).collect()
    }

    /// The arguments of `def` from `first` on, without those at the end that are defaults. Some of
    /// those cannot be written, such as the allocator of a `Vec`.
    fn args_of(&mut self, def: GenericDefId, args: &[GenericArg], first: usize) -> Vec<String> {
        let last = (first..args.len()).rfind(|it| !is_default_arg(self.db, def, args, *it));
        self.list(&args[first..last.map_or(first, |it| it + 1)])
    }

    fn ty(&mut self, ty: Ty) -> Option<String> {
        Some(match ty.kind(Ir) {
            TyKind::Adt(id, args) => {
                self.path(id.0)? + &angled(self.args_of(id.0.into(), args.as_slice(Ir), 0))
            }
            TyKind::Foreign(id) => match id.0 {
                sinopia_ir::DefId::Type(id) => self.path(id)?,
                _ => return None,
            },
            TyKind::Scalar(_) | TyKind::Str => self.primitive(locate::printer(self.db).ty(&ty)),
            TyKind::Tuple(1, fields) => format!("({},)", self.arg(*fields.at(Ir, 0))),
            TyKind::Tuple(_, fields) => format!("({})", self.list(fields.as_slice(Ir)).join(", ")),
            TyKind::Array(element, length) => {
                format!("[{}; {}]", self.arg(term::arg(*element)), self.arg(term::arg(*length)))
            }
            TyKind::Slice(element) => format!("[{}]", self.arg(term::arg(*element))),
            TyKind::Raw(Mutability::Not, to) => {
                format!("*const {}", operand(self.arg(term::arg(*to))))
            }
            TyKind::Raw(Mutability::Mut, to) => {
                format!("*mut {}", operand(self.arg(term::arg(*to))))
            }
            TyKind::Ref(mutability, lifetime, to) => {
                let text = self.arg(term::arg(*lifetime));
                let text = if text == "'_" { String::new() } else { text + " " };
                let pointee = match to.kind(Ir) {
                    // An object's lifetime is the reference's unless another is written.
                    TyKind::Dyn(object) if object.lifetime == *lifetime => {
                        self.object(object, false)
                    }
                    _ => self.ty(*to),
                };
                let pointee = operand(pointee.unwrap_or_else(|| self.blank(term::arg(*to))));
                format!(
                    "&{text}{}{pointee}",
                    if *mutability == Mutability::Mut { "mut " } else { "" }
                )
            }
            TyKind::Function(pointer) => self.fn_pointer(pointer)?,
            TyKind::Dyn(object) => self.object(object, true)?,
            TyKind::Alias(AliasTy::Projection(projection)) => self.projection(*projection)?,
            TyKind::AssociatedType(id, args) => {
                self.projection(term::projection(term::type_alias_of(*id), *args))?
            }
            TyKind::Placeholder(index) => self.writer.params.get(index.idx)?.clone()?,
            _ => return None,
        })
    }

    /// A primitive type, by its full path if the module has something else of that name.
    fn primitive(&self, name: String) -> String {
        let module = self.writer.site.module;
        let own = module.def_map(self.db)[module].scope.get(&Name::new_root(&name)).take_types();
        let is_hidden = own.is_some_and(|it| {
            !matches!(it, hir_def::ModuleDefId::ModuleId(_) | hir_def::ModuleDefId::BuiltinType(_))
        });
        if is_hidden { format!("core::primitive::{name}") } else { name }
    }

    fn lifetime(&mut self, lifetime: Lifetime) -> Option<String> {
        match lifetime.data(Ir) {
            LifetimeData::Static => Some("'static".to_owned()),
            LifetimeData::BoundVar(variable) => self.bound_lifetime(*variable),
            LifetimeData::Placeholder(index) => self.writer.params.get(index.idx)?.clone(),
            _ if self.is_in_signature && self.writer.erased == "'_" => Some("'static".to_owned()),
            _ => Some(self.writer.erased.to_owned()),
        }
    }

    fn bound_lifetime(&self, variable: BoundVar) -> Option<String> {
        let level = self.binders.len().checked_sub(variable.debruijn.depth() as usize + 1)?;
        Some(format!("'__b{}", self.binders[..level].iter().sum::<usize>() + variable.index))
    }

    fn constant(&mut self, constant: Const) -> Option<String> {
        if let ConstValue::Placeholder(index) = constant.data(Ir).value {
            return self.writer.params.get(index.idx)?.clone();
        }
        if let Some((item, args)) = term::as_unevaluated(&constant)
            && let Some(Owner::Trait(id)) = Owner::of(self.db, item.into())
            && term::params_in(args).is_empty()
        {
            let qualifier = self.qualifier(term::trait_ref(id, args));
            return Some(format!("{{ {qualifier}::{} }}", item_name(self.db, item.into())));
        }
        let text =
            term::as_integer(&constant).map(|_| locate::printer(self.db).constant(&constant))?;
        Some(if text.starts_with('-') { format!("{{ {text} }}") } else { text })
    }

    /// Runs `write` under a binder of `count` lifetimes, and puts `for<..>` before the result.
    fn under_binder(
        &mut self,
        count: usize,
        write: impl FnOnce(&mut Self) -> Option<String>,
    ) -> Option<String> {
        let first: usize = self.binders.iter().sum();
        self.binders.push(count);
        let text = write(self);
        self.binders.pop();
        let names = (first..first + count).map(|it| format!("'__b{it}")).join(", ");
        Some(if count == 0 { text? } else { format!("for<{names}> {}", text?) })
    }

    /// `(A, B) -> C`.
    fn signature(
        &mut self,
        inputs: &[GenericArg],
        output: Option<Ty>,
        is_variadic: bool,
    ) -> Option<String> {
        // Inference does not tell `fn(&u8)` from `fn(&'static u8)`, so its choice is not forced on
        // rustc without need.
        let types = term::list(inputs.iter().copied().chain(output.map(term::arg)));
        let has_lifetimes = term::has(&types, TypeFlags::ESCAPING)
            || term::with_static_lifetimes(types) != types
            || term::replace_erased(types, &mut term::static_lifetime) != types;
        if has_lifetimes && self.reach == Reach::Hint {
            return None;
        }
        let outer = std::mem::replace(&mut self.is_in_signature, true);
        let inputs =
            self.list(inputs).into_iter().chain(is_variadic.then(|| "...".to_owned())).join(", ");
        let output = match output.filter(|it| *it != term::unit()) {
            Some(output) if *output.kind(Ir) == TyKind::Never => " -> !".to_owned(),
            Some(output) => format!(" -> {}", operand(self.arg(term::arg(output)))),
            None => String::new(),
        };
        self.is_in_signature = outer;
        Some(format!("({inputs}){output}"))
    }

    fn fn_pointer(&mut self, pointer: &FnPointer) -> Option<String> {
        let (output, inputs) = pointer.substitution.0.as_slice(Ir).split_last()?;
        self.under_binder(pointer.num_binders, |this| {
            let signature = this.signature(inputs, output.ty(Ir).copied(), pointer.sig.variadic)?;
            let safety = if pointer.sig.safety == Safety::Unsafe { "unsafe " } else { "" };
            Some(match pointer.sig.abi {
                "Rust" => format!("{safety}fn{signature}"),
                abi => format!("{safety}extern {abi:?} fn{signature}"),
            })
        })
    }

    fn is_callable(&self, id: TraitId) -> bool {
        TraitSignature::of(self.db, id).flags.contains(TraitFlags::RUSTC_PAREN_SUGAR)
    }

    fn object(&mut self, object: &DynTy, has_lifetime: bool) -> Option<String> {
        let bounds = object.bounds.skip_binders().as_slice(Ir);
        let mut bindings = bounds.iter().filter_map(|bound| match bound.skip_binders() {
            WhereClause::AliasEq(chalk_ir::AliasEq { alias: AliasTy::Projection(it), ty }) => {
                Some((term::type_alias_of(it.associated_ty_id), *ty))
            }
            _ => None,
        });
        // The binder of the object's `Self`.
        self.binders.push(0);
        let traits = bounds.iter().filter_map(|bound| {
            let WhereClause::Implemented(trait_ref) = *bound.skip_binders() else { return None };
            Some(self.under_binder(bound.binders.len(Ir), |this| {
                let id = term::trait_of(&trait_ref)?;
                let path = this.path(id)?;
                if this.is_callable(id)
                    && let TyKind::Tuple(_, inputs) =
                        trait_ref.substitution.at(Ir, 1).ty(Ir)?.kind(Ir)
                {
                    let output = bindings.next().map(|(_, it)| it);
                    return Some(path + &this.signature(inputs.as_slice(Ir), output, false)?);
                }
                let named = bindings.by_ref().map(|(item, ty)| {
                    format!("{} = {}", item_name(this.db, item.into()), this.arg(term::arg(ty)))
                });
                let named = named.sorted().collect_vec();
                Some(this.trait_path(trait_ref, &named))
            }))
        });
        let traits: Option<Vec<_>> = traits.collect();
        self.binders.pop();
        let mut parts = traits?;
        // In edition 2015, `dyn ::a::B` is a path that starts with a crate called `dyn`.
        if self.writer.site.krate(self.db).data(self.db).edition == Edition::Edition2015
            && parts[0].starts_with("::")
        {
            parts[0] = format!("({})", parts[0]);
        }
        parts.extend(has_lifetime.then(|| self.arg(term::arg(object.lifetime))));
        Some(format!("dyn {}", parts.join(" + ")))
    }

    fn trait_path(&mut self, trait_ref: TraitRef, bindings: &[String]) -> String {
        let args = trait_ref.substitution.as_slice(Ir);
        let id = term::trait_of(&trait_ref).filter(|it| !self.is_callable(*it));
        let Some((id, path)) = id.and_then(|id| Some((id, self.path(id)?))) else {
            return self.blank(term::arg(term::unknown()));
        };
        let written = self.args_of(id.into(), args, 1).into_iter().chain(bindings.iter().cloned());
        path + &angled(written.collect())
    }

    fn qualifier(&mut self, trait_ref: TraitRef) -> String {
        let self_ty = self.arg(*trait_ref.substitution.at(Ir, 0));
        format!("<{self_ty} as {}>", self.trait_path(trait_ref, &[]))
    }

    fn projection(&mut self, projection: ProjectionTy) -> Option<String> {
        let item = term::type_alias_of(projection.associated_ty_id);
        let trait_ref = sinopia_rules::projection_trait_ref(self.db, projection)?;
        let id = term::trait_of(&trait_ref).filter(|it| !self.is_callable(*it))?;
        self.path(id)?;
        let own = &projection.substitution.as_slice(Ir)[trait_ref.substitution.len(Ir)..];
        let (qualifier, own) = (self.qualifier(trait_ref), angled(self.list(own)));
        Some(format!("{qualifier}::{}{own}", item_name(self.db, item.into())))
    }
}

/// The type `text`, in parentheses if its `+` would otherwise end the type around it.
fn operand(text: String) -> String {
    if text.starts_with("dyn ") && text.contains(" + ") { format!("({text})") } else { text }
}

/// `<A, B>`, or nothing if there are no `parts`.
pub(crate) fn angled(parts: Vec<String>) -> String {
    if parts.is_empty() { String::new() } else { format!("<{}>", parts.join(", ")) }
}
