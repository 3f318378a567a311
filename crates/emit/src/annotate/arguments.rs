//! Writes the generic arguments that rustc would otherwise lack or get wrong.

use hir_def::hir::generics::{GenericParams, TypeOrConstParamData, TypeParamProvenance};
use hir_def::{GenericDefId, HasModule};
use indexmap::IndexMap;
use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::{BodyLocation, Instantiation};
use sinopia_ir::print::{item_name, param_name};
use sinopia_ir::{GenericArg, Ir, term};
use sinopia_lower::{generics, locate, param_default, trait_data};
use sinopia_source::{Db, FallbackDesign};
use syntax::{AstNode, SyntaxKind, ast};

use super::code::{Code, Segment};
use super::pins::{Pins, is_anonymous, mentions_params};
use crate::names::{Reach, TypeWriter, is_default_arg};
use crate::refusal::Result;
use crate::text::Edits;

/// What a segment has for one parameter.
pub(super) enum Slot {
    Written(ast::GenericArg),
    Omitted,
}

pub(super) fn is_placeholder(arg: &ast::GenericArg) -> bool {
    arg.syntax().first_token().is_some_and(|it| it.text() == "_")
}

/// The positions of the type and const parameters of `def` that a segment can give arguments for.
pub(super) fn explicit_params(db: &dyn Db, def: GenericDefId) -> Vec<usize> {
    let all = generics(db, def);
    let is_explicit = |index: &usize| {
        all.params[*index].type_or_const().is_some_and(|id| {
            match &GenericParams::of(db, id.parent)[id.local_id] {
                TypeOrConstParamData::TypeParamData(it) => {
                    it.provenance == TypeParamProvenance::TypeParamList
                }
                TypeOrConstParamData::ConstParamData(_) => true,
            }
        })
    };
    (all.parent_count..all.params.len()).filter(is_explicit).collect()
}

/// `None` if parameter `index` cannot be given an argument.
pub(super) fn slot(
    db: &dyn Db,
    def: GenericDefId,
    segment: &Segment,
    index: usize,
) -> Option<Slot> {
    let position = explicit_params(db, def).iter().position(|it| *it == index)?;
    Some(segment.written().into_iter().nth(position).map_or(Slot::Omitted, Slot::Written))
}

/// Writes the pinned arguments. Also writes those that Sinopia infers or defaults where rustc would
/// not, and the associated types that a trait object takes from their defaults.
pub(super) fn complete(code: &Code<'_>, pins: &Pins, edits: &mut Edits) -> Result<()> {
    let db = code.db;
    let mut additions = IndexMap::new();
    // Code that inference lowered twice has its final types the second time.
    let all = code
        .implicit
        .instantiations
        .iter()
        .enumerate()
        .rev()
        .unique_by(|(_, it)| (it.at, it.def, &it.segment));
    for (n, instantiation) in all {
        let pinned = |index: usize| pins.args.get(&(n, index)).copied();
        if !may_need_arguments(code, instantiation, &pinned) {
            continue;
        }
        let Some(segment) = code.segment(instantiation) else { continue };
        let completion = Completion {
            code,
            writer: code.writer(segment.node()),
            instantiation,
            segment: &segment,
        };
        completion.replace_placeholders(&pinned, edits)?;
        let omitted = completion.omitted(&pinned)?;
        additions.insert(segment.node(), (segment, omitted));
    }
    for &(at, item, default) in code.implicit.object_defaults.iter().unique_by(|it| (it.0, it.1)) {
        let Some(segment) = principal(code, BodyLocation::Type(at)) else { continue };
        let name = item_name(db, item.into());
        let construct = format!("this trait object, whose `{name}` has a default");
        let binding = format!(
            "{name} = {}",
            code.writer(segment.node()).exact(term::arg(default), &construct)?
        );
        additions.entry(segment.node()).or_insert((segment, Vec::new())).1.push(binding);
    }
    for (segment, args) in additions.into_values().filter(|(_, it)| !it.is_empty()) {
        let (mut editor, args) = (edits.in_file(db, segment.file), args.join(", "));
        let Some(list) = segment.list else {
            editor.after(
                segment.name.syntax().clone(),
                format!("{}<{args}>", if segment.is_value { "::" } else { "" }),
            );
            continue;
        };
        let (bindings, others): (Vec<_>, Vec<_>) =
            list.generic_args().partition(|it| it.syntax().kind() == SyntaxKind::ASSOC_TYPE_ARG);
        match (others.last(), list.l_angle_token()) {
            (Some(last), _) => editor.after(last.syntax().clone(), format!(", {args}")),
            (None, Some(open)) => {
                editor.after(open, args + if bindings.is_empty() { "" } else { ", " })
            }
            (None, None) => {}
        }
    }
    Ok(())
}

/// Whether rustc may be left to fill in argument `index`. For an unknown one it is: `undecided` has
/// refused the code if the default is not one that today's Rust would use in the same way.
fn keeps_default(db: &dyn Db, def: GenericDefId, args: &[GenericArg], index: usize) -> bool {
    is_default_arg(db, def, args, index)
        || (param_default(db, def, index).is_some() && term::has(&args[index], TypeFlags::ERRORS))
}

/// A quick test, which spares most paths the search for their syntax.
fn may_need_arguments(
    code: &Code<'_>,
    instantiation: &Instantiation,
    pinned: &dyn Fn(usize) -> Option<Reach>,
) -> bool {
    let (db, Instantiation { def, args, .. }) = (code.db, instantiation);
    let is_kept = |index| {
        code.inference.is_some()
            && !matches!(def, GenericDefId::FunctionId(_))
            && keeps_default(db, *def, args.as_slice(Ir), index)
    };
    let mut own = generics(db, *def).parent_count..args.len(Ir);
    instantiation.segment.is_some()
        && own.any(|it| {
            pinned(it).is_some() || (param_default(db, *def, it).is_some() && !is_kept(it))
        })
}

/// The segment that names the main trait of the trait object at `at`.
fn principal(code: &Code<'_>, at: BodyLocation) -> Option<Segment> {
    let object = code.node(at)?;
    code.implicit.instantiations.iter().find_map(|instantiation| {
        let GenericDefId::TraitId(id) = instantiation.def else { return None };
        let path = code.node(instantiation.at).filter(|it| it.file_id == object.file_id)?.value;
        // The path of a bound is three levels below its object. A bare trait is the object itself.
        let is_own =
            path == object.value || path.ancestors().nth(3).is_some_and(|it| it == object.value);
        (is_own && !trait_data(code.db, id).is_auto).then(|| code.segment(instantiation))?
    })
}

struct Completion<'a> {
    code: &'a Code<'a>,
    writer: TypeWriter<'a>,
    instantiation: &'a Instantiation,
    segment: &'a Segment,
}

impl Completion<'_> {
    /// Argument `index` in full.
    fn exact(&self, index: usize) -> Result<String> {
        let (db, Instantiation { def, args, .. }) = (self.code.db, self.instantiation);
        let param = param_name(&generics(db, *def).params[index]);
        self.writer.exact(
            *args.at(Ir, index),
            &format!("the default of `{param}` in `{}`", locate::name(db, *def)),
        )
    }

    fn partial(&self, index: usize, reach: Reach) -> String {
        self.writer.partial(*self.instantiation.args.at(Ir, index), reach).text
    }

    /// Outside bodies, a `_` stands for the default, which rustc does not allow.
    fn replace_placeholders(
        &self,
        pinned: &dyn Fn(usize) -> Option<Reach>,
        edits: &mut Edits,
    ) -> Result<()> {
        let params = explicit_params(self.code.db, self.instantiation.def);
        for (index, arg) in params.into_iter().zip(self.segment.written()) {
            let text = match pinned(index) {
                _ if !is_placeholder(&arg) => continue,
                _ if self.code.inference.is_none() => self.exact(index)?,
                Some(reach) => self.partial(index, reach),
                None => continue,
            };
            if text != "_" {
                edits.in_file(self.code.db, self.segment.file).replace(arg.syntax().clone(), text);
            }
        }
        Ok(())
    }

    /// The arguments to add after those that are written.
    fn omitted(&self, pinned: &dyn Fn(usize) -> Option<Reach>) -> Result<Vec<String>> {
        let (db, Instantiation { def, args, .. }) = (self.code.db, self.instantiation);
        let params = explicit_params(db, *def);
        let omitted = params.get(self.segment.written().len()..).unwrap_or_default();
        let infers = self.segment.infers_omitted();
        if self.code.inference.is_none()
            || (infers && omitted.iter().all(|it| pinned(*it).is_none()))
        {
            return Ok(Vec::new());
        }
        // The defaults of functions are deleted, so a function's list cannot be short.
        let may_omit = |index: usize| {
            let has_name =
                || self.writer.partial(*args.at(Ir, index), Reach::Existing).unnameable.is_empty();
            let is_worth_writing = || (infers || mentions_params(db, *def, index)) && has_name();
            !matches!(def, GenericDefId::FunctionId(_))
                && keeps_default(db, *def, args.as_slice(Ir), index)
                && !(pinned(index) == Some(Reach::Export) && is_worth_writing())
        };
        // An empty list would leave all arguments to inference.
        let count =
            omitted.iter().rposition(|it| !may_omit(*it)).map_or(usize::from(infers), |it| it + 1);
        let text = |&index: &usize| match pinned(index) {
            Some(reach) => Ok(self.partial(index, reach)),
            None if infers || self.is_inferred(index) => Ok("_".to_owned()),
            None if args.at(Ir, index).ty(Ir).is_some() && self.has_anonymous_part(index) => {
                self.exact(index)
            }
            None => Ok(self.partial(index, Reach::Export)),
        };
        let texts: Vec<_> = omitted[..count].iter().map(text).try_collect()?;
        let says_nothing = infers && count == omitted.len() && texts.iter().all(|it| it == "_");
        Ok(if says_nothing { Vec::new() } else { texts })
    }

    fn has_anonymous_part(&self, index: usize) -> bool {
        let arg = *self.instantiation.args.at(Ir, index);
        self.writer.partial(arg, Reach::Existing).unnameable.into_iter().any(is_anonymous)
    }

    /// Whether omitting argument `index` left it to inference, and did not fill in its default.
    fn is_inferred(&self, index: usize) -> bool {
        let (db, def) = (self.code.db, self.instantiation.def);
        let fills_in = |design| {
            design == FallbackDesign::TakeTwo && matches!(def, GenericDefId::TypeAliasId(_))
        };
        generics(db, def).params[index].kind == term::TYPE
            && FallbackDesign::of(db, self.code.def.krate(db)).is_some_and(|it| !fills_in(it))
    }
}
