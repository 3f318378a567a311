//! The parser's errors, in the user's terms.

use base_db::EditionedFileId;
use syntax::SyntaxKind;

use crate::db::{Db, File, Span};
use crate::preprocess::groups;

/// The groups of `file` that the parser sees as markers, and so reports as errors.
#[salsa::tracked(returns(deref))]
pub fn group_delimiters(db: &dyn Db, file: File) -> Vec<groups::Delimiters> {
    groups::delimiters(file.text(db))
}

/// The syntax errors of a file, at most one for each offset.
pub fn syntax_errors(db: &dyn Db, file: EditionedFileId) -> Vec<(Span, String)> {
    let Some(errors) = file.parse_errors(db) else { return Vec::new() };
    let id = file.file_id(db);
    let text = File::of(db, id).text(db);
    let delimiters = group_delimiters(db, File::of(db, id)).iter();
    let mut markers: Vec<_> =
        delimiters.flat_map(|it| [it.keyword.start(), it.close.start()]).collect();
    markers.sort_unstable();
    // The parser reports a group's marker at the end of the token before it.
    let is_at_marker = |offset: syntax::TextSize| {
        let next = markers.get(markers.partition_point(|it| *it < offset));
        next.is_some_and(|it| groups::is_trivia(&text[offset.into()..(*it).into()]))
    };
    let mut found: Vec<(Span, String)> = Vec::new();
    for error in errors {
        let message = error.to_string();
        let is_repeat = found.iter().any(|(span, _)| span.range.start() == error.range().start());
        let is_legal_in_2015 = is_unnamed_parameter(db, file, error.range().start());
        let is_group =
            message.starts_with("expected an item") && is_at_marker(error.range().start());
        // `ast_validation` reports this one, with rustc's code.
        let is_visibility = message == "Unnecessary visibility qualifier";
        if !(is_repeat || is_visibility || is_legal_in_2015 || is_group) {
            found.push((Span { file: id, range: error.range() }, syntax_message(&message)));
        }
    }
    found
}

/// Whether `offset` lies among the parameters of a trait's method in edition 2015, which may leave
/// out their names. The parser knows only some of those forms.
fn is_unnamed_parameter(db: &dyn Db, file: EditionedFileId, offset: syntax::TextSize) -> bool {
    let is_trait_method = |node: syntax::SyntaxNode| {
        node.kind() == SyntaxKind::PARAM_LIST
            && node.ancestors().nth(3).is_some_and(|it| it.kind() == SyntaxKind::TRAIT)
    };
    file.edition(db) == span::Edition::Edition2015
        && file
            .parse(db)
            .syntax_node()
            .token_at_offset(offset)
            .flat_map(|it| it.parent_ancestors())
            .any(is_trait_method)
}

/// Rewords a parser message for the user, replacing a token kind such as `SEMICOLON` with the token
/// itself.
pub fn syntax_message(message: &str) -> String {
    const TOKENS: [(&str, &str); 15] = [
        ("SEMICOLON", "`;`"),
        ("COMMA", "`,`"),
        ("COLON", "`:`"),
        ("L_PAREN", "`(`"),
        ("R_PAREN", "`)`"),
        ("L_CURLY", "`{`"),
        ("R_CURLY", "`}`"),
        ("L_BRACK", "`[`"),
        ("R_BRACK", "`]`"),
        ("L_ANGLE", "`<`"),
        ("R_ANGLE", "`>`"),
        ("FAT_ARROW", "`=>`"),
        ("EQ", "`=`"),
        ("BANG", "`!`"),
        ("IDENT", "a name"),
    ];
    let spell = |word: &str| match (
        TOKENS.iter().find(|(kind, _)| *kind == word),
        word.strip_suffix("_KW"),
    ) {
        (Some((_, text)), _) => (*text).to_owned(),
        (None, Some(keyword)) => format!("`{}`", keyword.to_lowercase()),
        (None, None) => word.to_owned(),
    };
    message.lines().next().unwrap_or_default().split(' ').map(spell).collect::<Vec<_>>().join(" ")
}
