//! Writes the tokens of a file or of an expansion as text, with their edits.

use base_db::Crate;
use hir_def::nameres::crate_def_map;
use hir_expand::mod_path::resolve_crate_root;
use hir_expand::{HirFileId, InFile};
use sinopia_lower::locate;
use sinopia_source::{Db, Span};
use span::{Edition, SyntaxContext};
use syntax::ast::{self, IsString};
use syntax::{AstNode, AstToken, SyntaxKind, SyntaxNode, SyntaxToken, T};

use super::edit::{Edit, Edits, Side, in_order};
use super::hygiene::{Clash, Hygiene};
use super::tree;
use crate::refusal::{Refusal, Result};

/// The path by which `user` names the root of `krate`. `None` if that is no direct dependency.
pub(crate) fn extern_path(db: &dyn Db, user: Crate, krate: Crate) -> Option<String> {
    if user == krate {
        return Some("crate".to_owned());
    }
    let (data, map) = (user.data(db), crate_def_map(db, user));
    let dependency = data.dependencies.iter().find(|it| it.crate_id == krate)?;
    let root = crate_def_map(db, krate).root_module_id();
    let mut declared = map[map.root_module_id()].scope.types();
    let declared = declared.find(|(_, it)| it.def == root.into()).map(|(name, _)| name.as_str());
    let name = dependency.name.symbol().as_str();
    let is_removed = map.is_no_std() && dependency.is_sysroot() && name == "std";
    match declared {
        Some(declared) if declared != name => Some(format!("crate::{declared}")),
        None if is_removed || !dependency.is_prelude() => None,
        // In edition 2015 a leading `::` means the root of the crate.
        None if data.edition == Edition::Edition2015 => Some(name.to_owned()),
        _ => Some(format!("::{name}")),
    }
}

/// Prints code on one line, without its comments.
pub(crate) struct TokenPrinter<'a> {
    db: &'a dyn Db,
    /// The crate that the text is for. With `None`, tokens are printed as the parser saw them.
    krate: Option<Crate>,
    hygiene: Option<&'a Hygiene>,
    /// The macro call that the text replaces. Its arguments then keep their lines.
    call: Option<Span>,
}

/// A token, and where it was written.
struct Token {
    syntax: SyntaxToken,
    origin: Span,
    context: Option<SyntaxContext>,
}

impl<'a> TokenPrinter<'a> {
    pub(crate) fn new(db: &'a dyn Db, krate: Crate) -> Self {
        TokenPrinter { krate: Some(krate), ..TokenPrinter::verbatim(db) }
    }

    pub(super) fn verbatim(db: &'a dyn Db) -> Self {
        TokenPrinter { db, krate: None, hygiene: None, call: None }
    }

    /// Prints the expansion that is to replace `call`.
    pub(super) fn in_place_of(self, call: Span, hygiene: &'a Hygiene) -> Self {
        TokenPrinter { call: Some(call), hygiene: Some(hygiene), ..self }
    }

    pub(crate) fn print(
        &self,
        file: HirFileId,
        node: &SyntaxNode,
        edits: &Edits,
    ) -> Result<String> {
        self.print_with(file, node, edits.of(file))
    }

    pub(super) fn print_with(
        &self,
        file: HirFileId,
        node: &SyntaxNode,
        edits: &[Edit],
    ) -> Result<String> {
        let own = edits.iter().filter(|it| node.text_range().contains_range(it.anchor));
        let mut edits = in_order(own.cloned().collect()).into_iter().peekable();
        let (mut text, mut previous) = (String::new(), None::<Token>);
        let mut line = self.call.map_or(0, |it| it.line(self.db));
        let mut replaced_until = node.text_range().start();
        for syntax in tree::tokens(node) {
            let (range, token) = (syntax.text_range(), self.locate(file, syntax));
            let is_in_place = self.line_of(&token).is_some_and(|it| it >= line);
            let mut add = |text: &mut String, line: &mut u32, is_due: &dyn Fn(&Edit) -> bool| {
                let mut end = None;
                while let Some(edit) = edits.next_if(is_due) {
                    let part =
                        if is_in_place { edit.text.clone() } else { edit.text.replace('\n', " ") };
                    *line += part.matches('\n').map(|_| 1).sum::<u32>();
                    text.push_str(&part);
                    end = end.max(Some(edit.range().end()));
                }
                end
            };
            if range.start() >= replaced_until {
                let breaks = self.line_of(&token).map_or(0, |it| it.saturating_sub(line));
                line += breaks;
                text.extend((0..breaks).map(|_| '\n'));
                if breaks == 0 && previous.is_some_and(|it| self.needs_space(&it, &token)) {
                    text.push(' ');
                }
                let end = add(&mut text, &mut line, &|it| it.range().start() <= range.start());
                replaced_until = replaced_until.max(end.unwrap_or_default());
                if range.start() >= replaced_until {
                    text.push_str(&self.text_of(file, &token)?);
                }
            }
            add(&mut text, &mut line, &|it| {
                matches!(it.side, Side::After | Side::NewItem) && it.anchor.end() <= range.end()
            });
            previous = Some(token);
        }
        Ok(text)
    }

    fn locate(&self, file: HirFileId, syntax: SyntaxToken) -> Token {
        let (db, range) = (self.db, syntax.text_range());
        let span = file.macro_file().map(|it| it.expansion_span_map(db).span_at(range.start()));
        let written = span.map(|it| hir_expand::resolve_span(db, it));
        let (file, range) =
            written.map_or((file.original_file(db), range), |it| (it.file_id, it.range));
        Token {
            syntax,
            origin: Span { file: file.file_id(db), range },
            context: span.map(|it| it.ctx),
        }
    }

    /// The line of a token that is an argument of the call.
    fn line_of(&self, Token { origin, .. }: &Token) -> Option<u32> {
        let call = self.call?;
        (call.file == origin.file && call.range.contains_range(origin.range))
            .then(|| origin.line(self.db))
    }

    /// Tokens that were neighbours in the source keep their spacing, which `stringify!` shows.
    fn needs_space(&self, left: &Token, right: &Token) -> bool {
        let (kinds, [first, second]) =
            ([left, right].map(|it| it.syntax.kind()), [left.origin, right.origin]);
        if kinds.iter().all(|it| it.is_punct())
            && !is_delimiter(kinds[0])
            && !is_delimiter(kinds[1])
        {
            // The front end puts whitespace between two symbols unless they form one operator.
            let is_joint = left.syntax.text_range().end() == right.syntax.text_range().start();
            if !is_joint || left.syntax.parent() == right.syntax.parent() {
                return !is_joint;
            }
        }
        if first.file == second.file && first.range.end() == second.range.start() {
            return false;
        }
        let opens = matches!(kinds[0], T!['('] | T!['['] | T![.] | T![::]);
        let closes = matches!(kinds[1], T![')'] | T![']'] | T![,] | T![;] | T![::]);
        let is_call = matches!(kinds, [SyntaxKind::IDENT | T![')'], T!['('] | T![.]]);
        !(opens || is_call || (closes && kinds[1] != T![::])) || kinds == [T![.], T![.]]
    }

    fn text_of(&self, file: HirFileId, token: &Token) -> Result<String> {
        let (db, syntax, text) = (self.db, &token.syntax, token.syntax.text());
        let Some(krate) = self.krate else { return Ok(text.to_owned()) };
        let written = token.origin.text(db);
        match (syntax.kind(), token.context) {
            (_, Some(context)) if text == "$crate" => {
                let home = resolve_crate_root(db, context).unwrap_or(krate);
                extern_path(db, krate, home).ok_or_else(|| {
                    let name = locate::crate_name(db, home);
                    let reason =
                        format!("its expansion names `{name}`, which is no direct dependency");
                    self.refusal(file, token, reason)
                        .help(format!("add `{name}` to the dependencies"))
                })
            }
            (T!['('] | T![')'], Some(_)) if is_needless_parenthesis(syntax, written) => {
                Ok(String::new())
            }
            (SyntaxKind::IDENT, _) if is_respelled_macro(syntax, written) => Ok(written.to_owned()),
            (SyntaxKind::IDENT, Some(context)) => match self.clash(text, context) {
                Some(Clash::Rename(number)) => Ok(rename_variable(syntax, number)),
                Some(Clash::Hidden) if may_be_variable(syntax) => {
                    let reason =
                        format!("where it is called, a variable hides the `{text}` that it names");
                    Err(self.refusal(file, token, reason).help("rename that variable"))
                }
                Some(Clash::Hidden) | None => Ok(text.to_owned()),
            },
            (SyntaxKind::LIFETIME_IDENT, Some(_)) if self.hygiene.is_some() => {
                Ok(self.label_of_macro(file, syntax).unwrap_or_else(|| text.to_owned()))
            }
            (kind, context) if kind.is_literal() => {
                let text = on_one_line(syntax);
                Ok(context.map_or(text.clone(), |it| self.rename_captures(syntax, text, it)))
            }
            _ => Ok(text.to_owned()),
        }
    }

    fn refusal(&self, file: HirFileId, token: &Token, reason: String) -> Refusal {
        let span =
            self.call.unwrap_or_else(|| Span::of_range(self.db, file, token.syntax.text_range()));
        Refusal::new(span, "this macro call", reason)
    }

    fn clash(&self, name: &str, context: SyntaxContext) -> Option<Clash> {
        self.hygiene?.clash(self.db, name.trim_start_matches("r#"), context)
    }

    /// The new name of `token`, if it is a loop label that a macro's definition declares.
    fn label_of_macro(&self, file: HirFileId, token: &SyntaxToken) -> Option<String> {
        let call = tree::author(self.db, file, token)?;
        let expansion = HirFileId::from(call);
        let labels = expansion.parse_or_expand(self.db).descendants().filter_map(ast::Label::cast);
        let mut names = labels.filter_map(|it| it.syntax().first_token());
        let is_declared = names.any(|it| {
            it.text() == token.text() && tree::author(self.db, expansion, &it) == Some(call)
        });
        is_declared.then(|| format!("{}_macro{}", token.text(), call.expansion_level(self.db)))
    }

    /// Renames the variables in a format string, such as the `x` of `"{x:?}"`.
    fn rename_captures(&self, token: &SyntaxToken, text: String, context: SyntaxContext) -> String {
        let is_argument = token.parent().is_some_and(|it| it.kind() == SyntaxKind::TOKEN_TREE);
        if token.kind() != SyntaxKind::STRING || !is_argument {
            return text;
        }
        let mut renamed = String::new();
        let mut rest = text.as_str();
        while let Some((before, after)) = rest.split_once('{') {
            let length = after.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(0);
            let taken = if after.starts_with('{') { 1 } else { length };
            renamed.extend([before, "{", &after[..taken]]);
            if let Some(Clash::Rename(number)) = self.clash(&after[..length], context) {
                renamed.push_str(&format!("_macro{number}"));
            }
            rest = &after[taken..];
        }
        renamed + rest
    }
}

fn is_delimiter(kind: SyntaxKind) -> bool {
    matches!(kind, T!['('] | T![')'] | T!['['] | T![']'] | T!['{'] | T!['}'])
}

/// Whether `token` is a macro's name that was changed before parsing, from what is `written`.
fn is_respelled_macro(token: &SyntaxToken, written: &str) -> bool {
    let is_bang = |it: SyntaxToken| it.kind() == T![!];
    written != token.text()
        && written.len() == token.text().len()
        && !token.text().is_ascii()
        && (tree::next(token).is_some_and(is_bang) || tree::previous(token).is_some_and(is_bang))
}

/// Whether `token` is one of the parentheses that the front end puts around an `expr` fragment, in
/// the arguments of another macro that does not need them. `stringify!` would show them.
fn is_needless_parenthesis(token: &SyntaxToken, written: &str) -> bool {
    let Some(group) = token.parent().filter(|it| it.kind() == SyntaxKind::TOKEN_TREE) else {
        return false;
    };
    let is_nested = group.parent().is_some_and(|it| it.kind() == SyntaxKind::TOKEN_TREE);
    if written == token.text()
        || !is_nested
        || !written.starts_with(|it: char| it == '$' || it == '_' || it.is_alphabetic())
    {
        return false;
    }
    let before = group.first_token().and_then(|it| tree::previous(&it)).map(|it| it.kind());
    let after = group.last_token().and_then(|it| tree::next(&it)).map(|it| it.kind());
    let is_delimited = matches!(before, Some(T!['('] | T!['['] | T![,] | T![;]))
        && matches!(after, Some(T![')'] | T![']'] | T![,] | T![;]));
    let is_stringified = group.ancestors().any(|arguments| {
        let bang = arguments.first_token().and_then(|it| tree::previous(&it));
        let name = bang.filter(|it| it.kind() == T![!]).and_then(|it| tree::previous(&it));
        name.is_some_and(|it| it.text() == "stringify")
    });
    is_delimited || is_stringified
}

/// Whether the identifier `token` may be a variable, and is not a field, a method or a part of a
/// path. In a macro's arguments only the tokens around it can tell.
fn may_be_variable(token: &SyntaxToken) -> bool {
    let (before, after) = (tree::previous(token), tree::next(token));
    let text =
        |it: &Option<SyntaxToken>| it.as_ref().map_or(String::new(), |it| it.text().to_owned());
    let around = [text(&before.as_ref().and_then(tree::previous)), text(&before), text(&after)];
    let beyond = text(&after.as_ref().and_then(tree::next));
    let parent = token.parent().filter(|it| it.kind() != SyntaxKind::TOKEN_TREE);
    if let Some(owner) = parent.and_then(|it| it.parent()) {
        let path = ast::PathSegment::cast(owner.clone()).map(|it| it.parent_path());
        let is_whole = path.is_some_and(|path| {
            path.qualifier().is_none()
                && path.syntax().parent().is_some_and(|it| it.kind() == SyntaxKind::PATH_EXPR)
        });
        return is_whole || owner.kind() == SyntaxKind::IDENT_PAT;
    }
    let is_in_braces =
        token.parent().and_then(|it| it.first_token()).is_some_and(|it| it.kind() == T!['{']);
    match (around.each_ref().map(String::as_str), beyond.as_str()) {
        ([".", ".", _], _) => true,
        ([_, ".", _] | [":", ":", _], _) | ([_, _, ":"], ":") => false,
        ([_, _, "!"], beyond) => beyond == "=",
        ([_, "{" | ",", ":"], _) => !is_in_braces,
        _ => true,
    }
}

fn rename_variable(token: &SyntaxToken, number: usize) -> String {
    let name = token.text();
    let is_field = |it: &SyntaxNode| {
        matches!(it.kind(), SyntaxKind::RECORD_EXPR_FIELD | SyntaxKind::RECORD_PAT_FIELD)
    };
    let field = token.parent_ancestors().find(is_field);
    match field.is_some_and(|it| it.text_range() == token.text_range()) {
        _ if !may_be_variable(token) => name.to_owned(),
        true => format!("{name}: {name}_macro{number}"),
        false => format!("{name}_macro{number}"),
    }
}

/// A literal with its line breaks escaped.
fn on_one_line(token: &SyntaxToken) -> String {
    let escaped = || match token.kind() {
        SyntaxKind::STRING => {
            Some(format!("{:?}", ast::String::cast(token.clone())?.value().ok()?))
        }
        SyntaxKind::BYTE_STRING => {
            let literal = ast::ByteString::cast(token.clone())?;
            Some(format!("b\"{}\"", literal.value().ok()?.escape_ascii()))
        }
        _ => {
            let literal = ast::CString::cast(token.clone())?;
            let _ = literal.quote_offsets()?;
            Some(format!("c\"{}\"", literal.value().ok()?.escape_ascii()))
        }
    };
    token.text().contains('\n').then(escaped).flatten().unwrap_or_else(|| token.text().to_owned())
}

impl TokenPrinter<'_> {
    /// `node` as it is written.
    pub(crate) fn print_unedited(&self, node: InFile<&SyntaxNode>) -> Result<String> {
        self.print_with(node.file_id, node.value, &[])
    }
}
